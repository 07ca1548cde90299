// Has the core mark an attempt, and picks the reply that fits the mistake.
import type { FrustumLabElement, Mark } from '../api.ts';
import type { Exercise, Markup } from './course.ts';

export interface Feedback extends Mark {
  /** The lesson's own words, to follow the core's message. */
  advice: Markup;
}

const SOLVED: Feedback = { verdict: 'right', message: '', advice: [] };

/** `attempt` is the typed text, or for a slip the cell's index. A goal has none. */
export function markAttempt(lab: FrustumLabElement, exercise: Exercise, attempt = ''): Feedback {
  const { task, expected, tolerance, mistakes, hint } = exercise;
  const wrong = (message: string, fits: (mistake: string) => boolean): Feedback => {
    const mistake = mistakes.find(({ expression }) => fits(expression));
    return { verdict: 'wrong', message: mistake ? '' : message, advice: mistake?.reply ?? hint };
  };

  if (task.form === 'slip') {
    const index = Number(attempt);
    const place = `${Math.floor(index / 4) + 1},${(index % 4) + 1}`;
    const printed = task.cells[index]?.expression ?? '';
    const entry = lab.check(printed, `(${expected})[${place}]`, { kind: task.kind });
    if (entry.verdict === 'unreadable') return { ...entry, advice: [] };
    if (entry.verdict === 'wrong') return SOLVED;
    return wrong('That entry is correct.', (mistake) => String(lab.evaluate(mistake)) === place);
  }

  const options = { kind: task.form === 'goal' ? 'state' : task.kind, tolerance } as const;
  const mark = lab.check(task.form === 'goal' ? task.measure : attempt, expected, options);
  if (mark.verdict !== 'wrong') return { ...mark, advice: [] };
  if (task.form === 'goal') {
    // Of a goal that is a condition, the core can say only that it is false.
    return wrong(expected === '1' ? '' : mark.message, (mistake) => Boolean(lab.evaluate(mistake)));
  }
  return wrong(mark.message, (mistake) => lab.check(attempt, mistake, options).verdict === 'right');
}
