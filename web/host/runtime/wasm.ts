// Downloads and compiles the wasm once for the whole page. Each element gets an instance of it.
import { WASM_BYTES, createModule } from 'generated:wasm';
import { SCRIPT_URL, besideScript, loadChunk } from './chunks.ts';
import type { LabModule } from '../protocol.ts';

const FILE = 'frustum-lab.wasm';

/** Fires `progress` as `fraction` grows, and `retry` when every waiting element should start anew. */
export const download = Object.assign(new EventTarget(), { fraction: 0 });

let compiled: Promise<WebAssembly.Module> | undefined;
let attempt = new AbortController();
let cache: RequestCache = 'default';

async function compileChunk(): Promise<WebAssembly.Module> {
  const text = atob(await loadChunk<string>('wasm'));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return WebAssembly.compile(bytes);
}

async function compileBody(body: ReadableStream<Uint8Array>): Promise<WebAssembly.Module> {
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      received += piece.length;
      download.fraction = received / WASM_BYTES;
      download.dispatchEvent(new Event('progress'));
      output.enqueue(piece);
    },
  });
  // A response of our own, because course systems serve wasm under the wrong type.
  const headers = { 'Content-Type': 'application/wasm' };
  try {
    const module = await WebAssembly.compileStreaming(
      new Response(body.pipeThrough(counter), { headers }),
    );
    if (received === WASM_BYTES) return module;
  } catch (error) {
    if (/content.security|CSP/i.test(String(error))) {
      throw new Error("This site's content security policy lacks 'wasm-unsafe-eval'.");
    }
  }
  throw new Error(`${FILE} arrived cut short or damaged, or is of another version.`);
}

async function compile(signal: AbortSignal): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== 'object') {
    throw new Error('This browser has no WebAssembly, or has it switched off.');
  }
  const url = besideScript(FILE);
  if (!SCRIPT_URL || url.protocol === 'file:') return compileChunk();
  const response = await fetch(url, { signal, cache }).catch(() => undefined);
  // Without CORS headers, another origin's bytes can come only as a script.
  if (!response && !signal.aborted && url.origin !== origin) return compileChunk();
  if (!response) throw new Error(`${FILE} could not be downloaded. Check the connection.`);
  if (!response.ok || !response.body) {
    throw new Error(`${FILE} is missing: the server answered ${response.status}.`);
  }
  return compileBody(response.body);
}

export const compileOnce = (): Promise<WebAssembly.Module> =>
  (compiled ??= compile(attempt.signal));

export function retryDownload(): void {
  attempt.abort();
  attempt = new AbortController();
  compiled = undefined;
  cache = 'reload';
  download.fraction = 0;
  download.dispatchEvent(new Event('retry'));
}

export async function instantiate(): Promise<LabModule> {
  const module = await compileOnce();
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
