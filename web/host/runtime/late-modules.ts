// Loads the wasm modules that the first frame does not wait for, and says so when that is slow.
import { button } from '../dom.ts';
import type { Caller, LabModule, MethodTable, ToolMethods } from '../protocol.ts';
import type { Notices } from '../surface/notices.ts';
import { callerOf } from './request.ts';
import { SLOW_MS, addDeferredCode, instantiateLate, restartLate } from './wasm.ts';

async function sayingIfSlow<Result>(
  name: string,
  notices: Notices,
  load: () => Promise<Result>,
): Promise<Result> {
  const retry = button('Retry', () => restartLate(name));
  const slow = setTimeout(() => {
    notices.show('A part of Frustum Lab is still loading. The connection seems slow. ', retry);
  }, SLOW_MS);
  try {
    return await load();
  } finally {
    clearTimeout(slow);
    if (retry.isConnected) notices.clear();
  }
}

/** A new instance of web/<name>/. Its memory is freed when the caller is dropped. */
export const startModule = <Table extends MethodTable<Table>>(
  name: string,
  notices: Notices,
): Promise<Caller<Table>> =>
  sayingIfSlow(name, notices, async () => callerOf<Table>(await instantiateLate(name)));

export const loadDeferredCode = (module: LabModule, notices: Notices): Promise<void> =>
  sayingIfSlow('deferred', notices, () => addDeferredCode(module));

// The tools have no state, so one instance serves every element of the page.
let tools: Caller<ToolMethods> | undefined;
let loading: Promise<void> | undefined;

export const loadedTools = (): Caller<ToolMethods> | undefined => tools;

export const loadTools = (notices: Notices): Promise<void> =>
  (loading ??= startModule<ToolMethods>('tools', notices).then(
    (started) => {
      tools = started;
    },
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
