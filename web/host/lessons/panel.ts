// The frame round the lessons' pages: a bar of buttons, the page, and the row of steps.
import { button, consume, create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import { copyWithMathematics } from './copying.ts';
import { fitWideBlocks } from './fit.ts';
import { asOneTabStop } from './tab-stop.ts';

// In a narrower element, the text leaves the figure no room for the toolbar or for spare panes.
const ROOMY_WIDTH = 900;

interface PanelOwner {
  close(): void;
  /** Says whether there was a step to turn from. */
  turn(by: 'previous' | 'next'): boolean;
}

export class Panel {
  readonly #bar = create('div', { class: 'bar', role: 'toolbar', 'aria-label': 'Lesson' });
  readonly #problems = create('div', { class: 'problems', role: 'alert' });
  readonly #page = create('div', {
    class: 'page',
    tabindex: 0,
    role: 'group',
    'aria-label': 'Text',
  });
  readonly #steps = create('nav', { 'aria-label': 'Steps' });
  /** Where the text is above the figure, this gives either of them nearly all of the height. */
  readonly #shares = create('div', { class: 'shares', role: 'toolbar', 'aria-label': 'Room for' });
  readonly #node = create(
    'section',
    { class: 'lessons', 'aria-label': 'Lessons' },
    this.#bar,
    this.#page,
    this.#problems,
    this.#steps,
    this.#shares,
  );
  readonly #close: HTMLElement;

  constructor(
    private readonly lab: Lab,
    owner: PanelOwner,
  ) {
    const close = { class: 'close', 'aria-label': 'Close the lessons' };
    this.#close = button('×', () => owner.close(), close);
    const shares = ['Text', 'Both', 'Figure'].map((name) => button(name, () => this.#share(name)));
    this.#shares.append(...shares);
    this.#share('Both');
    asOneTabStop(this.#shares);

    const fit = (): void => fitWideBlocks(this.#page);
    new ResizeObserver(fit).observe(this.#node);
    document.fonts.addEventListener('loadingdone', fit, { signal: lab.signal });
    this.#node.addEventListener('copy', (event) => copyWithMathematics(event, lab.shell.shadow));

    // A clicker sends these. In somebody else's page they are that page's.
    const turn = (event: KeyboardEvent): void => {
      const by = ({ PageUp: 'previous', PageDown: 'next' } as const)[event.key];
      const held = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      const isTaken = event.defaultPrevented || lab.shell.shadow.querySelector('dialog[open]');
      if (by && !held && !isTaken && owner.turn(by)) consume(event);
    };
    if (!lab.embedded) addEventListener('keydown', turn, { signal: lab.signal });
    this.#node.addEventListener('keydown', (event) => {
      if (lab.element.hasAttribute('page')) turn(event);
      // Typing an answer must not turn the pages of a slide deck round the element.
      if (event.target instanceof HTMLInputElement) event.stopPropagation();
    });
  }

  get leavesRoom(): boolean {
    return this.lab.shell.root.offsetWidth >= ROOMY_WIDTH;
  }

  /** Without a page, the panel is only its bar, above the playground. */
  show(bar: Node[], page?: Node[], steps: Node[] = []): void {
    const { root, panel } = this.lab.shell;
    const focused = this.#node.matches(':focus-within');
    this.#bar.replaceChildren(...bar, this.#close);
    asOneTabStop(this.#bar);
    this.#page.replaceChildren(...(page ?? []));
    this.showSteps(steps);
    root.classList.toggle('lesson-aside', !page);
    if (!this.#node.parentNode) panel.append(this.#node);
    fitWideBlocks(this.#page);
    this.#page.scrollTop = 0;
    if (focused) this.focus();
  }

  showSteps(steps: Node[]): void {
    this.#steps.replaceChildren(...steps);
  }

  focus(): void {
    const first = this.#page.querySelector('h2') ?? this.#bar.querySelector('button');
    first?.focus({ preventScroll: true });
  }

  hide(): void {
    const { root, surface } = this.lab.shell;
    if (this.#node.matches(':focus-within')) surface.focus({ preventScroll: true });
    root.classList.remove('lesson-aside');
    this.#node.remove();
  }

  report(problem: string): void {
    const known = [...this.#problems.children].some((line) => line.textContent === problem);
    if (!known) this.#problems.append(create('p', {}, problem));
  }

  /** Something to know, which is nobody's mistake. */
  note(words: string): void {
    this.#page.prepend(create('p', { class: 'note' }, words));
  }

  clearProblems(): void {
    this.#problems.replaceChildren();
  }

  #share(name: string): void {
    this.#node.dataset['room'] = name.toLowerCase();
    for (const each of this.#shares.children) {
      each.setAttribute('aria-pressed', String(each.textContent === name));
    }
  }
}
