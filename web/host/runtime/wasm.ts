// The wasm modules: the page's, of which each element gets an instance, and those that load later.
import pageLoader from 'generated:loader';
import { LATE_BYTES, PAGE_BYTES } from 'generated:sizes';
import type { BridgedModule, LabModule, Loader } from '../protocol.ts';
import { loadChunk } from './chunks.ts';
import { WasmFile } from './wasm-file.ts';

/** After this long, the reader is told that a download is slow. */
export const SLOW_MS = 5000;

export const pageWasm = new WasmFile('frustum-lab.wasm', PAGE_BYTES, 'wasm');

const lateWasm = new Map(
  Object.entries(LATE_BYTES).map(([name, length]) => [
    name,
    new WasmFile(`chunks/${name}.wasm`, length, `${name}-wasm`),
  ]),
);

/** Stands for each function of the deferred part, until that part puts the real one in its place. */
const placeholder = new Proxy(
  {},
  {
    get: () => () => {
      throw new Error('this part of Frustum Lab is not loaded yet: await its `ready` first');
    },
  },
);
const exportsOf = new WeakMap<object, WebAssembly.Exports>();

async function instantiate<Module extends object>(
  loader: Loader<Module>,
  compiled: WebAssembly.Module,
): Promise<Module> {
  let exports: WebAssembly.Exports = {};
  const module = await new Promise<Module>((resolve, reject) => {
    loader({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, { ...imports, placeholder }).then((instance) => {
          exports = instance.exports;
          receive(instance);
        }, reject);
        return {};
      },
    }).then(resolve, reject);
  });
  exportsOf.set(module, exports);
  return module;
}

export const instantiatePage = async (): Promise<LabModule> =>
  instantiate(pageLoader, await pageWasm.compiled());

/** A failure is not remembered, so asking again tries again. */
async function compileLate(name: string): Promise<WebAssembly.Module> {
  const file = lateWasm.get(name);
  if (!file) throw new Error(`There is no module called ${name}.`);
  return file.compiled().catch((error: unknown) => {
    file.retry();
    throw error;
  });
}

export async function instantiateLate(name: string): Promise<BridgedModule> {
  const [loader, compiled] = await Promise.all([
    loadChunk<Loader<BridgedModule>>(`${name}-loader`),
    compileLate(name),
  ]);
  return instantiate(loader, compiled);
}

/** Gives an instance of the page's module its deferred part, which shares its memory. */
export async function addDeferredCode(module: LabModule): Promise<void> {
  await WebAssembly.instantiate(await compileLate('deferred'), {
    primary: exportsOf.get(module) ?? {},
  });
}

/** Drops a download that is under way, and begins it again. */
export const restartLate = (name: string): void => lateWasm.get(name)?.retry();
