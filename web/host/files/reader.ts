// Feeds files to the readers' module and runs it, a slice of time at a turn, so that the page stays
// alive. A worker would be simpler, but file:// and many content security policies allow none.
import type { ImageSize } from '../api.ts';
import type { Lab } from '../runtime/lab.ts';
import type { FileMethods, Report, Source } from './types.ts';

const SLICE_BYTES = 4 << 20;
const TURN_MS = 12;
// Of the progress bar.
const SHARE_OF_LOADING = 0.1;

export interface Watcher {
  /** From 0 to 1. */
  progress(share: number): void;
  signal: AbortSignal;
}

/** Lets the browser take input and paint. Unlike a timer, a message is not delayed in a hidden tab. */
function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => (port1.onmessage = () => resume(port1.close())));
}

/** Rejects with the signal's reason if it is cancelled. `scene` is there if the files opened. */
export async function readSources(
  lab: Lab,
  sources: Source[],
  size: Partial<ImageSize>,
  watcher: Watcher,
): Promise<{ report: Report; scene?: Uint8Array }> {
  const module = await lab.startModule<FileMethods>('files');
  module.call('begin', String(size.width ?? ''), String(size.height ?? ''));
  const wanted = sources.filter(({ name, blob }) =>
    module.call('announce', name, String(blob.size)),
  );
  const refused = module.call('report').problems.length > 0;

  const total = wanted.reduce((sum, { blob }) => sum + blob.size, 0);
  let loaded = 0;
  for (const { name, blob } of refused ? [] : wanted) {
    for (let start = 0; start < blob.size; start += SLICE_BYTES) {
      const slice = await blob
        .slice(start, start + SLICE_BYTES)
        .arrayBuffer()
        .catch(() => {
          throw new Error(`${name} could not be read. It may have been moved or changed.`);
        });
      watcher.signal.throwIfAborted();
      module.call('append', new Uint8Array(slice), String(blob.size));
      watcher.progress((SHARE_OF_LOADING * (loaded += slice.byteLength)) / total);
    }
    module.call('end', name);
  }

  for (let share = 0; share < 1; ) {
    const stop = performance.now() + TURN_MS;
    while (share < 1 && performance.now() < stop) share = module.call('step');
    watcher.progress(SHARE_OF_LOADING + (1 - SHARE_OF_LOADING) * share);
    await nextTurn();
    watcher.signal.throwIfAborted();
  }
  const report = module.call('report');
  return { report, scene: report.opened ? module.call('scene') : undefined };
}
