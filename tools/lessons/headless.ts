// Starts the tools module in Node, so that lessons are tried in the real core before any browser
// sees them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BridgedModule, Caller, Loader, ToolMethods } from '../../web/host/protocol.ts';
import { callerOf } from '../../web/host/runtime/request.ts';
import { runChunk } from './site.ts';

export type Tools = Caller<ToolMethods>;

export async function startTools(dist: string): Promise<Tools> {
  const compiled = await WebAssembly.compile(readFileSync(join(dist, 'chunks/tools.wasm')));
  const loader = runChunk<Loader<BridgedModule>>(dist, 'tools-loader');
  const module = await loader({
    instantiateWasm(imports, receive) {
      void WebAssembly.instantiate(compiled, imports).then(receive);
      return {};
    },
  });
  return callerOf<ToolMethods>(module);
}
