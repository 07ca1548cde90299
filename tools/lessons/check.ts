// Works through a lesson as a reader would, in each of its versions, with the real core: every
// setting is applied, every expression computed, and every exercise solved.
import { messageOf } from '../../web/host/dom.ts';
import { wordsOf } from '../../web/host/expressions.ts';
import type { Block, Exercise, Marks, Settings } from '../../web/host/lessons/course.ts';
import { detachedPlayground } from '../../web/host/lessons/detached.ts';
import { Director } from '../../web/host/lessons/director.ts';
import { markAttempt } from '../../web/host/lessons/marking.ts';
import { openStep } from '../../web/host/lessons/opening.ts';
import { anotherSeed, countOfVersions, stepAt, versionOf } from '../../web/host/lessons/version.ts';
import type { Place } from '../../web/host/lessons/version.ts';
import type { CompiledLesson } from './compile.ts';
import type { Tools } from './headless.ts';
import { lineOf } from './mistake.ts';
import type { Printed } from './tex.ts';
import { elementsOf } from './walk.ts';

const MOST_VERSIONS = 60;
const ANY_VIEW = '1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,0,1, 0,0,1,1';

export interface Finding {
  /** `file:line: cause` */
  report: string;
  /** The lesson works, but an exercise may not be the one that was meant. */
  isWarning: boolean;
}

/** No seed, and then a seed for each other version of the step. */
export function seedsFor(place: Place, most = MOST_VERSIONS): (string | null)[] {
  const seeds: (string | null)[] = [null];
  const seen = new Set<string>();
  while (seeds.length < Math.min(most, countOfVersions(stepAt(place)))) {
    seeds.push(anotherSeed(place, seeds.at(-1) ?? null, seen));
  }
  return seeds;
}

class StepCheck {
  readonly director: Director;
  /** By culprit, so that one mistake is reported once, with the first seed that shows it. */
  readonly found = new Map<string, { cause: string; culprit: string; isWarning: boolean }>();
  #seed: string | null = null;
  /** The settings that are being applied. */
  #settings: Settings = {};

  constructor(
    private readonly tools: Tools,
    private readonly place: Place,
    private readonly printed: Printed[],
  ) {
    const report = (cause: string, culprit: string): void => {
      const value = this.#settings[culprit];
      this.#fault(cause, value ? `${culprit}=${value}` : culprit);
    };
    this.director = new Director(detachedPlayground(tools), report, tools.call('subject-keys'));
  }

  run(seed: string | null): void {
    this.#seed = seed;
    const { blocks, definitions } = this.#open();
    // A bad definition would be blamed on everything that uses it.
    const known = this.found.size;
    for (const expression of Object.values(definitions)) this.director.evaluate(expression);
    if (this.found.size > known) return;
    if (seed === null) this.printed.forEach((claim) => this.#checkClaim(claim));
    for (const block of blocks) this.#checkBlock(block);
  }

  #open() {
    this.#settings = versionOf(this.place, this.#seed).settings;
    return openStep(this.director, this.place, { seed: this.#seed });
  }

  #set(settings: Settings): void {
    this.director.set((this.#settings = settings));
  }

  #fault(cause: string, culprit: string, isWarning = false): void {
    const where = this.#seed === null ? '' : ` (with seed=${this.#seed})`;
    if (!this.found.has(culprit))
      this.found.set(culprit, { cause: cause + where, culprit, isWarning });
  }

  #trying(culprit: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#fault(`${culprit}: ${messageOf(error)}`, culprit);
    }
  }

  /** A formula must hold for any volume. One in the step's own names is tried with their values. */
  #checkClaim({ expression, equals }: Printed): void {
    if (!equals) return;
    const { director } = this;
    const holds = (kind: 'formula' | 'symmetric' | 'state'): boolean =>
      director.check(expression, equals, { kind, tolerance: 1e-9 }).verdict === 'right';
    const isSymmetric =
      director.evaluate('abs(l + r) + abs(b + t)') === 0 && !/[lb]/.test(expression);
    const hasOwnNames = Object.keys(director.definitions).some((name) => expression.includes(name));
    this.#trying(equals, () => {
      if (holds(isSymmetric ? 'symmetric' : 'formula') || (hasOwnNames && holds('state'))) return;
      this.#fault(`\\is prints ${expression}, which is not ${equals}`, equals);
    });
  }

  #checkBlock(block: Block): void {
    if (block.kind === 'exercise') this.#checkExercise(block);
    if (block.kind === 'marks') this.#checkMarks(block);
    if (block.kind === 'predict') this.#set(block.then);
    if (block.kind === 'product') {
      const factors = block.factors.map(({ expression }) => expression);
      if (factors.every((factor) => this.director.evaluate(factor) !== undefined)) {
        this.#set({
          matrix: `{${block.draw.replaceAll('product', `((${factors.join(')*(')}))`)}}`,
        });
      }
    }
    for (const [, attributes] of elementsOf({ ...block, others: [] })) {
      const { 'data-live': live, 'data-column': column, 'data-set': settings } = attributes;
      const expression = live ?? column;
      if (expression !== undefined) this.director.evaluate(expression);
      if (settings) this.#set(JSON.parse(settings) as Settings);
    }
  }

  #checkMarks({ marks, condition, space }: Marks): void {
    const { playground, definitions } = this.director;
    this.director.evaluate(condition);
    for (const { shape, at } of marks) {
      if (shape === 'control' || shape === 'entry') continue;
      this.#trying(at, () => {
        const words = [shape, at, space, '', ANY_VIEW] as const;
        this.tools.call('outline', playground.link(), ...words, ...wordsOf(definitions));
      });
    }
  }

  #checkExercise(exercise: Exercise): void {
    const { director } = this;
    const { id, task, expected, mistakes, tolerance } = exercise;
    const warn = (cause: string, culprit = `exercise ${id}`): void =>
      this.#fault(cause, culprit, true);
    const measured = task.form === 'goal' ? [task.measure] : [];
    const expressions = [expected, ...measured, ...mistakes.map(({ expression }) => expression)];
    if (expressions.map((each) => director.evaluate(each)).includes(undefined)) return;

    const verdictOf = (attempt?: string) => markAttempt(director, exercise, attempt).verdict;
    if (task.form === 'goal') {
      if (verdictOf() === 'right') warn(`the goal of "${id}" is met from the start`);
      this.#set(task.solution);
      if (verdictOf() !== 'right')
        this.#fault(`this does not meet the goal of "${id}"`, 'solution:');
    } else if (task.form === 'slip') {
      this.#trying(expected, () => {
        const verdicts = task.cells.map((_, index) => verdictOf(String(index)));
        const unread = task.cells[verdicts.indexOf('unreadable')];
        if (unread) this.#fault(`the entry ${unread.expression} cannot be computed`, 'printed:');
        else if (!verdicts.includes('right'))
          this.#fault(`"${id}" prints no wrong entry`, 'printed:');
      });
    } else {
      if (![director.evaluate(expected)].flat(2).every(Number.isFinite)) {
        this.#fault(`the answer to "${id}" is not finite`, expected);
      }
      for (const { expression } of task.kind === 'numbers' ? mistakes : []) {
        const { verdict } = director.check(expression, expected, { kind: 'state', tolerance });
        if (verdict !== 'wrong')
          warn(`${expression} is listed as a mistake, but cannot be one`, expression);
      }
    }
    this.#set(exercise.then);
  }
}

/** A step's own lines are searched first, and then those that all steps share. */
function lineIn({ passages }: CompiledLesson, step: number, culprit: string): number {
  const spellings = [
    `{${culprit}}`,
    `: ${culprit}`,
    ` ${culprit}:`,
    `= ${culprit}`,
    `| ${culprit}`,
    culprit,
  ];
  const places = [passages[step], passages[0]].flatMap((passage) => passage ?? []);
  const lines = spellings.flatMap((each) => places.map((passage) => lineOf(each, passage)));
  return lines.find(Boolean) ?? passages[step]?.line ?? 1;
}

export function checkLesson(tools: Tools, lesson: CompiledLesson): Finding[] {
  const findings = lesson.steps.flatMap((_, index) => {
    const place = { lesson, step: index + 1 };
    const check = new StepCheck(tools, place, lesson.printed[index] ?? []);
    for (const seed of seedsFor(place)) check.run(seed);
    return [...check.found.values()].map(({ cause, culprit, isWarning }) => ({
      report: `${lesson.file}:${lineIn(lesson, place.step, culprit)}: ${cause}`,
      isWarning,
    }));
  });
  // A mistake in the lines that all steps share is found in each of them.
  return [...new Map(findings.map((finding) => [finding.report, finding])).values()];
}
