// Has the core mark an attempt, and picks the reply that fits the mistake.
import type { Mark } from '../api.ts';
import type { Exercise, Markup } from './course.ts';
import type { Director } from './director.ts';

export interface Feedback extends Mark {
  /** The lesson's own words, to follow the core's message. */
  advice: Markup;
}

/** "3,4" for the twelfth of sixteen entries. */
export const placeOfEntry = (index: number): string =>
  `${Math.floor(index / 4) + 1},${(index % 4) + 1}`;

/** `attempt` is the typed text, or for a slip the cell's index. A goal has none. */
export function markAttempt(director: Director, exercise: Exercise, attempt = ''): Feedback {
  const { task, expected, tolerance, mistakes, hint } = exercise;
  const wrong = (mark: Mark, fits: (mistake: string) => boolean): Feedback => {
    const mistake = mistakes.find(({ expression }) => fits(expression));
    return { ...mark, message: mistake ? '' : mark.message, advice: mistake?.reply ?? hint };
  };

  if (task.form === 'slip') {
    const { kind, letters, cells } = task;
    const place = placeOfEntry(Number(attempt));
    const printed = cells[Number(attempt)]?.expression ?? '';
    const entry = director.check(printed, `(${expected})[${place}]`, { kind, letters });
    if (entry.verdict === 'unreadable') return { ...entry, advice: [] };
    if (entry.verdict === 'wrong') return { verdict: 'right', message: '', advice: [] };
    return wrong(
      { verdict: 'wrong', message: 'That entry is correct.' },
      (mistake) => String(director.evaluate(mistake)) === place,
    );
  }

  if (task.form === 'goal') {
    const mark = director.check(task.measure, expected, { kind: 'state', tolerance });
    if (mark.verdict !== 'wrong') return { ...mark, advice: [] };
    // Of a goal that is a condition, the core can say only that it is false.
    const message = expected === '1' ? '' : mark.message;
    return wrong({ ...mark, message }, (mistake) => Boolean(director.evaluate(mistake)));
  }

  const options = { kind: task.kind, letters: task.letters, names: task.names, tolerance };
  const mark = director.check(attempt, expected, options);
  if (mark.verdict !== 'wrong') return { ...mark, advice: [] };
  return wrong(mark, (mistake) => director.check(attempt, mistake, options).verdict === 'right');
}
