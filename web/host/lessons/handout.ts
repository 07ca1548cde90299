// A lesson on paper: each step's text with its figure. A prediction is followed by what it reveals,
// and an exercise leaves room for the answer.
import { create } from '../dom.ts';
import type { Places } from '../protocol.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Lesson, Marks } from './course.ts';
import { detachedPlayground } from './detached.ts';
import { Director, parseLink, writeLink } from './director.ts';
import { fitWideBlocks } from './fit.ts';
import { MarkLayer } from './mark-layer.ts';
import { openStep } from './opening.ts';
import { StepView } from './step-view.ts';

// A figure is laid out this wide, and handout.css shrinks it to fit A4 and Letter.
const FIGURE_WIDTH = 860;
const FIGURE_HEIGHT = 400;
const PIXEL_RATIO = 2;
const LONGEST_WAIT_MS = 2000;

/** What is being read. */
export interface Reading {
  lesson: Lesson;
  seed: string | null;
  view: StepView;
  director: Director;
}

export class Handout {
  /** It is a root of its own, and so has the light theme's colours. */
  readonly #sheet = create('div', { class: 'lessons' });
  readonly #node = create('div', { class: 'root handout', lang: 'en' }, this.#sheet);
  #isAskedFor = false;
  #hasBegun = false;

  constructor(
    private readonly lab: Lab,
    private readonly reading: () => Reading | undefined,
  ) {
    const { signal } = lab;
    const before = (): void => this.#layOut();
    const after = (): void => this.#clear();
    addEventListener('beforeprint', before, { signal });
    addEventListener('afterprint', after, { signal });
    // Some ways of making a PDF only switch the media.
    const onPaper = matchMedia('print');
    onPaper.addEventListener('change', () => (onPaper.matches ? before() : after()), { signal });
  }

  print(): void {
    this.#isAskedFor = true;
    this.#hasBegun = false;
    window.print();
    // A sandboxed frame ignores the call, and says nothing.
    setTimeout(() => {
      if (this.#hasBegun) return;
      this.#isAskedFor = false;
      this.lab.shell.notices.showSelected(
        'This frame may not print. Open this address, and print there:',
        this.lab.url(),
      );
    }, LONGEST_WAIT_MS);
  }

  /** In a course's own page, a figure prints only its present step, unless Print was pressed. */
  #layOut(): void {
    this.#hasBegun = true;
    const reading = this.reading();
    if (!reading || this.#node.isConnected) return;
    const { root, shadow } = this.lab.shell;
    shadow.append(this.#node);
    try {
      if (this.#isAskedFor || this.lab.element.hasAttribute('page')) this.#addLesson(reading);
      else this.#addText(reading.view, 0, reading.director);
      fitWideBlocks(this.#sheet);
      root.classList.add('has-handout');
    } catch {
      // There is no WebGL2 for the figures, as the element already says. The page prints as it is.
      this.#clear();
    }
  }

  #clear(): void {
    this.#isAskedFor = false;
    this.#node.remove();
    this.#sheet.replaceChildren();
    this.lab.shell.root.classList.remove('has-handout');
  }

  #addLesson({ lesson, seed }: Reading): void {
    const { tools } = this.lab;
    const numbers = seed === null ? '' : ` The exercises have the numbers of seed ${seed}.`;
    this.#sheet.append(create('h1', {}, lesson.title), create('p', {}, lesson.summary + numbers));
    const director = new Director(detachedPlayground(tools), () => {}, tools.call('subject-keys'));
    for (let step = 1; step <= lesson.steps.length; step++) {
      const view = new StepView(openStep(director, { lesson, step }, { seed }), director, {
        solved() {},
      });
      view.heading.prepend(`${step}. `);
      let printed = this.#addText(view, 0, director);
      for (
        let choice;
        (choice = view.node.querySelector<HTMLElement>('.choice:not([aria-disabled])'));

      ) {
        const [link, marks] = [director.playground.link(), view.marks.length];
        choice.click();
        const changes = director.playground.link() !== link || view.marks.length > marks;
        printed = this.#addText(view, printed, changes ? director : undefined);
      }
    }
  }

  /**
   * Copies the step's text from this block on, so that its numbers stay as they are now. With a
   * director, its figure comes first. Gives the count of blocks that have been printed.
   */
  #addText(view: StepView, from: number, director?: Director): number {
    const blocks = [...view.node.children].slice(from).map((block) => block.cloneNode(true));
    // A heading stays on the same sheet as its figure.
    const opening = create('div', { class: 'opening' }, ...blocks.splice(0, from === 0 ? 1 : 0));
    this.#sheet.append(create('article', {}, opening, ...blocks));
    if (director) this.#addFigure(opening, view.marks, director);
    return view.node.children.length;
  }

  #addFigure(parent: HTMLElement, marks: Marks[], director: Director): void {
    const { lab } = this;
    const state = parseLink(director.playground.link());
    const show = state['show']?.replace('toolbar,', '') ?? null;
    const link = writeLink({ ...state, show, lesson: null, step: null, present: null });

    // The page's module has one state, so it borrows the step's for as long as it takes to draw.
    const borrowing = <Result>(work: () => Result): Result => {
      const own = lab.call('link');
      lab.call('load', link);
      try {
        return work();
      } finally {
        lab.call('load', own);
      }
    };
    const { least } = borrowing(() => lab.call('heights', String(FIGURE_WIDTH)));
    const height = Math.ceil(Math.max(least, FIGURE_HEIGHT));
    let places: Places | undefined;
    const picture = lab.display.still(FIGURE_WIDTH, height, PIXEL_RATIO, (draw) =>
      borrowing(() => {
        places = lab.call('places', 'controls');
        draw();
      }),
    );

    const layer = new MarkLayer(lab.tools, director);
    const figure = create('figure', {}, create('div', {}, picture, layer.node));
    figure.style.cssText = `--width: ${FIGURE_WIDTH}px; --height: ${height}px`;
    parent.append(figure);
    if (places) layer.draw(marks, places);
  }
}
