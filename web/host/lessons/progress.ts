// Which exercises the reader has solved. They are kept in the browser, unless the page keeps its own
// record and hands it over in the element's `solved` attribute.
import type { Lesson, Step } from './course.ts';

const KEY = 'frustum-lab-solved';

export const exercisesOf = (step: Step): string[] =>
  step.blocks.flatMap((block) => (block.kind === 'exercise' ? block.id : []));

export class Progress {
  /** Storage may be refused. Then these ticks last for this visit. */
  readonly #justSolved = new Set<string>();

  constructor(private readonly element: Element) {}

  isSolved(lesson: Lesson, exercise: string): boolean {
    return this.#all().has(`${lesson.id}/${exercise}`);
  }

  record(lesson: Lesson, exercise: string): void {
    this.#justSolved.add(`${lesson.id}/${exercise}`);
    if (this.element.hasAttribute('solved')) return;
    try {
      localStorage.setItem(KEY, [...this.#all()].join(' '));
    } catch {
      // See above.
    }
  }

  #all(): Set<string> {
    let kept = this.element.getAttribute('solved');
    try {
      kept ??= localStorage.getItem(KEY);
    } catch {
      // See above.
    }
    return new Set([...(kept?.match(/\S+/g) ?? []), ...this.#justSolved]);
  }
}
