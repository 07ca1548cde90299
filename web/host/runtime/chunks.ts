// Parts that load on demand. Each is a classic script, dist/chunks/<name>.js, which needs neither
// CORS nor an inline script. The single file holds them all.
import { create } from '../dom.ts';

type ChunkScript = HTMLScriptElement & { frustumLabChunk?: () => unknown };

const script = document.currentScript as HTMLScriptElement | null;

/** Where frustum-lab.js came from. Empty in the single file. */
export const SCRIPT_URL = script?.src ?? '';

export const besideScript = (path: string): URL => new URL(path, SCRIPT_URL || document.baseURI);

function fetchChunk(name: string): Promise<ChunkScript> {
  const inlined = document.querySelector<ChunkScript>(`script#frustum-lab-${name}`);
  if (inlined) return Promise.resolve(inlined);
  const tag = create('script', { src: besideScript(`chunks/${name}.js`).href });
  tag.nonce = script?.nonce;
  document.head.append(tag);
  return new Promise((resolve) => {
    tag.onload = tag.onerror = () => {
      tag.remove();
      resolve(tag);
    };
  });
}

const chunks = new Map<string, Promise<unknown>>();

/** The chunk's exports. A failure is not remembered, so asking again tries again. */
export function loadChunk<Exports>(name: string): Promise<Exports> {
  const chunk =
    chunks.get(name) ??
    fetchChunk(name).then(({ frustumLabChunk }) => {
      if (frustumLabChunk) return frustumLabChunk();
      chunks.delete(name);
      throw new Error(`chunks/${name}.js could not be loaded.`);
    });
  chunks.set(name, chunk);
  return chunk as Promise<Exports>;
}
