// The playground with no page: a state, and the tools module to change and to measure it. Lessons
// are tried in it before any browser sees them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../../web/host/api.ts';
import { check, evaluate } from '../../web/host/expressions.ts';
import type { Playground } from '../../web/host/lessons/director.ts';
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

export function headlessPlayground(tools: Tools): Playground {
  let link = '';
  function apply(base: string, assignments: string[]): Outcome {
    const outcome = tools.call('apply', base, ...assignments);
    link = outcome.link;
    return outcome;
  }
  return {
    link: () => link,
    load: (text) => apply('', text.split('&').filter(Boolean)),
    set: (values) =>
      apply(
        link,
        Object.entries(values).map(([key, value]) =>
          value === null ? key : `${key}=${value as string}`,
        ),
      ),
    evaluate: (expression, definitions) => evaluate(tools, link, expression, definitions),
    check: (given, expected, options) => check(tools, link, given, expected, options),
  };
}
