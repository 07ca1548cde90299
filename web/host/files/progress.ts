// The progress bar and its Cancel button, for whichever opening is the latest.
import { button, create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Watcher } from './reader.ts';

// A small file is open before this, and a bar would only flash.
const DELAY_MS = 120;

export class Progress implements Watcher {
  readonly #cancelled = new AbortController();
  readonly signal = this.#cancelled.signal;
  readonly #bar = create('progress', { value: 0, 'aria-label': 'Opening' });
  readonly #timer: number;

  constructor(private readonly lab: Lab) {
    const cancel = button('Cancel', () => this.cancel());
    this.#timer = window.setTimeout(() => {
      lab.shell.notices.show(create('div', { class: 'opening' }, 'Opening…', this.#bar, cancel));
    }, DELAY_MS);
    lab.signal.addEventListener('abort', () => this.cancel(), { signal: this.signal });
  }

  progress(share: number): void {
    this.#bar.value = share;
  }

  /** Stops the work, if it is still going, and takes the bar away. */
  cancel(): void {
    clearTimeout(this.#timer);
    if (this.#bar.isConnected) this.lab.shell.notices.clear();
    this.#cancelled.abort(new Error('Opening was cancelled.'));
  }
}
