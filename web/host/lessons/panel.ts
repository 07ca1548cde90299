// The frame round the lessons' pages: a bar of buttons, the page, and the row of steps.
import { button, create } from '../dom.ts';
import type { Shell } from '../surface/shell.ts';
import { fitWideBlocks } from './fit.ts';

export class Panel {
  readonly #bar = create('div', { class: 'bar' });
  readonly #problems = create('div', { class: 'problems', role: 'alert' });
  readonly #page = create('div', {
    class: 'page',
    tabindex: 0,
    role: 'group',
    'aria-label': 'Text',
  });
  readonly steps = create('nav', { 'aria-label': 'Steps' });
  readonly #node = create(
    'section',
    { class: 'lessons', 'aria-label': 'Lessons' },
    this.#bar,
    this.#page,
    this.#problems,
    this.steps,
  );
  readonly #close: HTMLElement;

  constructor(
    private readonly shell: Shell,
    close: () => void,
  ) {
    this.#close = button('×', close, { class: 'close', 'aria-label': 'Close the lessons' });
    const fit = (): void => fitWideBlocks(this.#page);
    new ResizeObserver(fit).observe(this.#node);
    void document.fonts.ready.then(fit);
    // Typing an answer must not turn the pages of a slide deck round the element.
    this.#node.addEventListener('keydown', (event) => {
      if (event.target instanceof HTMLInputElement) event.stopPropagation();
    });
  }

  get isOpen(): boolean {
    return this.#node.parentNode !== null;
  }

  /** Without a page, the panel is only its bar, above the playground. */
  show(bar: Node[], page?: Node[], steps: Node[] = []): void {
    const focused = this.#node.matches(':focus-within');
    this.#bar.replaceChildren(...bar, this.#close);
    this.#page.replaceChildren(...(page ?? []));
    this.steps.replaceChildren(...steps);
    this.shell.root.classList.toggle('lesson-aside', !page);
    if (!this.isOpen) this.shell.panel.append(this.#node);
    fitWideBlocks(this.#page);
    this.#page.scrollTop = 0;
    if (focused) this.focus();
  }

  focus(): void {
    const first = this.#page.querySelector('h2') ?? this.#bar.querySelector('button');
    first?.focus({ preventScroll: true });
  }

  hide(): void {
    if (this.#node.matches(':focus-within')) this.shell.surface.focus({ preventScroll: true });
    this.shell.root.classList.remove('lesson-aside');
    this.#node.remove();
  }

  report(problem: string): void {
    const known = [...this.#problems.children].some((line) => line.textContent === problem);
    if (!known) this.#problems.append(create('p', {}, problem));
  }

  clearProblems(): void {
    this.#problems.replaceChildren();
  }
}
