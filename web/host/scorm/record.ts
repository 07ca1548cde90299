// What a student has done in a SCORM package, in the few characters that a course system keeps.
import { hashOf } from '../lessons/chance.ts';

/** The package's lessons. `frustum-lab scorm` writes it into the launch page. */
export type Syllabus = { id: string; steps: number; exercises: string[] }[];

/** `cmi.suspend_data` holds 4096 characters, and an exercise takes 9 at most. */
export const MOST_EXERCISES = 450;

// By its name and not its place, so that a record outlasts a change to the package.
const codeOf = (name: string): string => hashOf(name).toString(36);

export class StudentRecord {
  /** Each is `lesson/exercise`. */
  readonly exercises: string[];
  /** For each solved exercise, whether it was ever solved without a look at the answer. */
  readonly #solved = new Map<string, boolean>();

  constructor(syllabus: Syllabus, kept: string) {
    this.exercises = syllabus.flatMap(({ id, exercises }) =>
      exercises.map((each) => `${id}/${each}`),
    );
    const words = kept.split(',');
    for (const name of this.exercises) {
      if (words.includes(codeOf(name))) this.#solved.set(name, true);
      else if (words.includes(`-${codeOf(name)}`)) this.#solved.set(name, false);
    }
  }

  add(name: string, unaided: boolean): void {
    if (this.exercises.includes(name)) this.#solved.set(name, unaided || !!this.#solved.get(name));
  }

  get solved(): string[] {
    return [...this.#solved.keys()];
  }

  get unaided(): number {
    return [...this.#solved.values()].filter(Boolean).length;
  }

  /** From 0 to 100. */
  get score(): number {
    return Math.round((100 * this.unaided) / this.exercises.length);
  }

  toString(): string {
    return String([...this.#solved].map(([name, unaided]) => (unaided ? '' : '-') + codeOf(name)));
  }
}
