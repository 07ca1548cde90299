// Downloads and compiles one wasm file, once for the whole page, from wherever the script came.
import { SCRIPT_URL, besideScript, loadChunk } from './chunks.ts';

/** Fires `progress` as `fraction` grows, and `retry` when it starts anew. */
export class WasmFile extends EventTarget {
  fraction = 0;
  #compiled?: Promise<WebAssembly.Module>;
  #attempt = new AbortController();
  #cache: RequestCache = 'default';

  constructor(
    private readonly path: string,
    private readonly length: number,
    /** The chunk that holds the same bytes in base 64, for where they cannot be fetched. */
    private readonly chunk: string,
  ) {
    super();
  }

  /** A failure stands until `retry`. One who is waiting at a retry gets the new attempt's result. */
  compiled(): Promise<WebAssembly.Module> {
    const { signal } = this.#attempt;
    return (this.#compiled ??= this.#compile(signal).catch((error: unknown) => {
      if (signal.aborted) return this.compiled();
      throw error;
    }));
  }

  retry(): void {
    this.#attempt.abort();
    this.#attempt = new AbortController();
    this.#compiled = undefined;
    this.#cache = 'reload';
    this.fraction = 0;
    this.dispatchEvent(new Event('retry'));
  }

  async #compile(signal: AbortSignal): Promise<WebAssembly.Module> {
    if (typeof WebAssembly !== 'object') {
      throw new Error('This browser has no WebAssembly, or has it switched off.');
    }
    if (!SCRIPT_URL || SCRIPT_URL.startsWith('file:')) return this.#compileChunk();
    const url = besideScript(this.path);
    const response = await fetch(url, { signal, cache: this.#cache }).catch(() => undefined);
    if (!response) {
      const failure = new Error(`${this.path} could not be downloaded. Check the connection.`);
      if (signal.aborted || url.origin === origin) throw failure;
      // Without CORS headers, another origin's bytes can come only as a script.
      return this.#compileChunk();
    }
    if (!response.ok || !response.body) {
      throw new Error(`${this.path} is missing: the server answered ${response.status}.`);
    }
    return this.#compileBody(response.body);
  }

  async #compileChunk(): Promise<WebAssembly.Module> {
    const text = atob(await loadChunk<string>(this.chunk));
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
    return this.#judge(WebAssembly.compile(bytes), () => bytes.length);
  }

  #compileBody(body: ReadableStream<Uint8Array>): Promise<WebAssembly.Module> {
    let received = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform: (piece, output) => {
        received += piece.length;
        this.fraction = received / this.length;
        this.dispatchEvent(new Event('progress'));
        output.enqueue(piece);
      },
    });
    // A response of our own, because course systems serve wasm under the wrong type.
    const headers = { 'Content-Type': 'application/wasm' };
    const response = new Response(body.pipeThrough(counter), { headers });
    return this.#judge(WebAssembly.compileStreaming(response), () => received);
  }

  /** Gives the module if it is whole, and else says in plain words what went wrong. */
  async #judge(
    compiling: Promise<WebAssembly.Module>,
    received: () => number,
  ): Promise<WebAssembly.Module> {
    try {
      const module = await compiling;
      if (received() === this.length) return module;
    } catch (error) {
      if (/content.security|CSP/i.test(String(error))) {
        throw new Error("This site's content security policy lacks 'wasm-unsafe-eval'.");
      }
    }
    throw new Error(`${this.path} arrived cut short or damaged, or is of another version.`);
  }
}
