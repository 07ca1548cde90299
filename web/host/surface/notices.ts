// What the element says in words: notices to read, and a live region to hear.
import { button, create } from '../dom.ts';
import type { Problem } from '../protocol.ts';

const MOST_LINES = 5;
const BRIEF_MS = 2500;
// A held arrow key is announced once, when it is let go.
const QUIET_MS = 250;

export class Notices {
  readonly #box = create('div', { role: 'alert' });
  readonly #live = create('div', { class: 'unseen', role: 'status', 'aria-live': 'polite' });
  readonly node = create('div', { class: 'notices' }, this.#box, this.#live);
  #clearing = 0;
  #announcing = 0;

  /** Stays until it is dismissed or replaced. */
  show(...content: (Node | string)[]): void {
    this.clear();
    const dismiss = button('×', () => this.clear(), { class: 'close', 'aria-label': 'Dismiss' });
    this.#box.append(create('div', { class: 'notice' }, create('div', {}, ...content), dismiss));
  }

  showBriefly(words: string): void {
    this.show(words);
    this.#clearing = window.setTimeout(() => this.clear(), BRIEF_MS);
  }

  /** No problems clears the notice. */
  showProblems(problems: Problem[]): void {
    const lines = [...new Set(problems.map(({ message }) => message))];
    const more = lines.length - MOST_LINES;
    if (more > 1) lines.splice(MOST_LINES, more, `… and ${more} more problems`);
    if (lines.length > 0) this.show(...lines.map((line) => create('p', {}, line)));
    else this.clear();
  }

  /** For when the browser will not copy or open something: the text is there, selected. */
  showSelected(words: string, text: string): void {
    const field = create('input', { readonly: true, value: text });
    this.show(create('label', {}, words, field));
    field.focus({ preventScroll: true });
    field.select();
  }

  clear(): void {
    clearTimeout(this.#clearing);
    if (this.#box.matches(':focus-within')) {
      this.node.parentElement
        ?.querySelector<HTMLElement>('.surface')
        ?.focus({ preventScroll: true });
    }
    this.#box.replaceChildren();
  }

  announce(words: string): void {
    clearTimeout(this.#announcing);
    this.#announcing = window.setTimeout(() => (this.#live.textContent = words), QUIET_MS);
  }
}
