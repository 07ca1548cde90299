// Links to each pane. They come first in the Tab order, and show only while one has the focus.
import { consume, create } from '../dom.ts';
import { moveFocus } from './keys.ts';

// With fewer, the panes themselves are as near.
const LEAST_PANES = 2;
const TAB_STOP = ':is(button, input, select, [tabindex]):not([tabindex="-1"], :disabled)';

export class SkipLinks {
  readonly node = create('nav', { class: 'skip-links', 'aria-label': 'Panes' });
  #panes: HTMLElement[] = [];

  /** `panes` are landmarks with an `aria-label`. */
  update(panes: HTMLElement[]): void {
    const same = panes.length === this.#panes.length && panes.every((p, i) => p === this.#panes[i]);
    if (same) return;
    this.#panes = panes;
    const links = panes.map((pane) => {
      const link = create('a', { href: '#' }, `Skip to ${pane.ariaLabel?.toLowerCase()}`);
      link.onclick = (event) => {
        consume(event);
        pane.querySelector<HTMLElement>(TAB_STOP)?.focus();
      };
      return link;
    });
    this.node.replaceChildren(...links);
    this.node.hidden = panes.length < LEAST_PANES;
    this.node.onkeydown = (event) => moveFocus(event, links);
  }
}
