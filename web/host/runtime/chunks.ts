// Parts that load on demand. Each is a classic script, dist/chunks/<name>.js, which needs neither
// CORS nor an inline script. The single file holds them all, and a bundler gets them as modules.
import { CHUNK_IMPORTS } from 'generated:imports';
import { create } from '../dom.ts';

type ChunkScript = HTMLScriptElement & { frustumLabChunk?: () => unknown };

const script = document.currentScript as HTMLScriptElement | null;

/** The site's own bundler has taken the script in, so none of its files lie beside it. */
export const IS_BUNDLED = CHUNK_IMPORTS !== undefined;

/** Where frustum-lab.js came from. Empty in the single file, and under a bundler. */
export const SCRIPT_URL = IS_BUNDLED ? '' : (script?.src ?? '');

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

/** The function that gives a chunk's exports, if the chunk can be had. */
async function findChunk(name: string): Promise<(() => unknown) | undefined> {
  if (!CHUNK_IMPORTS) return (await fetchChunk(name)).frustumLabChunk;
  return (await CHUNK_IMPORTS[name]?.().catch(() => undefined))?.default;
}

const chunks = new Map<string, Promise<unknown>>();

/** The chunk's exports. A failure is not remembered, so asking again tries again. */
export function loadChunk<Exports>(name: string): Promise<Exports> {
  const chunk =
    chunks.get(name) ??
    findChunk(name).then((exportsOf) => {
      if (exportsOf) return exportsOf();
      chunks.delete(name);
      throw new Error(`chunks/${name}.js could not be loaded.`);
    });
  chunks.set(name, chunk);
  return chunk as Promise<Exports>;
}
