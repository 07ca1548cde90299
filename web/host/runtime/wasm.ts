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

const instantiate = <Module>(loader: Loader<Module>, module: WebAssembly.Module): Promise<Module> =>
  new Promise((resolve, reject) => {
    loader({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      },
    }).then(resolve, reject);
  });

export const instantiatePage = async (): Promise<LabModule> =>
  instantiate(pageLoader, await pageWasm.compiled());

/** A failure is not remembered, so asking again tries again. */
export async function instantiateLate(name: string): Promise<BridgedModule> {
  const file = lateWasm.get(name);
  if (!file) throw new Error(`There is no module called ${name}.`);
  const [loader, module] = await Promise.all([
    loadChunk<Loader<BridgedModule>>(`${name}-loader`),
    file.compiled().catch((error: unknown) => {
      file.retry();
      throw error;
    }),
  ]);
  return instantiate(loader, module);
}

/** Drops a download that is under way, and begins it again. */
export const restartLate = (name: string): void => lateWasm.get(name)?.retry();
