// Gives an element a still picture for as long as its page is being printed. The browser waits for
// nothing then, so an element that has not started borrows an instance that was made beforehand.
import { messageOf } from '../dom.ts';
import type { LabModule, Methods } from '../protocol.ts';
import type { Lab } from '../runtime/lab.ts';
import { callerOf } from '../runtime/request.ts';
import { addDeferredCode, instantiatePage } from '../runtime/wasm.ts';
import { Graphics } from '../surface/graphics.ts';
import type { Shell } from '../surface/shell.ts';
import { paintStill, sizeOnPaper } from '../surface/still.ts';

export interface Printable {
  readonly lab?: Lab;
  /** The state that it would start in. */
  firstLink(): string;
  readonly signal: AbortSignal;
}

/** One serves the whole page. */
let standIn: { module: LabModule; graphics: Graphics; hasDeferredCode: boolean } | undefined;
let preparations = Promise.resolve();

/** Makes the stand-in able to draw this link. */
export function prepareStandIn(link: string): void {
  const prepare = async (): Promise<void> => {
    const module = standIn?.module ?? (await instantiatePage());
    standIn ??= { module, graphics: new Graphics(module), hasDeferredCode: false };
    if (standIn.hasDeferredCode) return;
    const caller = callerOf<Methods>(module);
    caller.call('load', link);
    if (!caller.call('needsDeferredCode')) return;
    await addDeferredCode(module);
    standIn.hasDeferredCode = true;
  };
  // The element reports such a failure when it starts.
  preparations = preparations.then(prepare).catch(() => {});
}

function stillOf(figure: Printable, shell: Shell): HTMLCanvasElement | undefined {
  const { lab } = figure;
  if (lab) {
    const { width, height, ratio } = sizeOnPaper(lab, shell.scroller);
    return lab.display.still(width, height, ratio);
  }
  if (!standIn) return undefined;
  const { module, graphics, hasDeferredCode } = standIn;
  const caller = callerOf<Methods>(module);
  caller.call('environment', 'embedded', 'printing', ...(hasDeferredCode ? ['deferred-code'] : []));
  caller.call('load', figure.firstLink());
  // The height that it would ask for, had it started.
  shell.askForHeight(caller.call('heights', String(shell.scroller.offsetWidth || 1)).natural);
  const size = sizeOnPaper(caller, shell.scroller);
  return paintStill(module, graphics, size, () => module._lab_frame(performance.now()));
}

export function printWithPage(figure: Printable, shell: Shell): void {
  const { signal } = figure;
  const before = (): void => {
    if (shell.still) return;
    try {
      shell.still = stillOf(figure, shell);
    } catch (error) {
      // A running element has said so already.
      if (!figure.lab) shell.showStatus(messageOf(error));
    }
  };
  const after = (): void => {
    shell.still = undefined;
    standIn?.graphics.release();
  };
  addEventListener('beforeprint', before, { signal });
  addEventListener('afterprint', after, { signal });
  // Some ways of making a PDF only switch the media.
  const onPaper = matchMedia('print');
  onPaper.addEventListener('change', () => (onPaper.matches ? before() : after()), { signal });
}
