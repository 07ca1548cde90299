// Has the core mark an attempt, and picks the reply that fits the mistake.
import type { FrustumLabElement, Mark } from '../api.ts';
import type { Exercise, Markup } from './course.ts';

export interface Feedback extends Mark {
  /** The lesson's own words, to follow the core's message. */
  advice: Markup;
}

const SOLVED: Feedback = { verdict: 'right', message: '', advice: [] };

/** What readers write round an answer, and the core does not read: "x = 1 and y = 2 px". */
const tidied = (typed: string): string =>
  typed
    .replace(/\band\b/g, ',')
    .replace(/(^|[,;])\s*[a-z]+['′]?\s*=/gi, '$1')
    .replace(/(\d)\s*(?:px|pixels|degrees)\b/g, '$1')
    .replace(/(\d)\s+(?=\d)/g, '$1, ')
    .replaceAll('arctan', 'atan')
    .replaceAll('÷', '/');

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
  const given = task.form === 'goal' ? task.measure : tidied(attempt);
  const mark = lab.check(given, expected, options);
  if (mark.verdict !== 'wrong') return { ...mark, advice: [] };
  if (task.form === 'goal') {
    // Of a goal that is a condition, the core can say only that it is false.
    return wrong(expected === '1' ? '' : mark.message, (mistake) => Boolean(lab.evaluate(mistake)));
  }
  return wrong(mark.message, (mistake) => lab.check(given, mistake, options).verdict === 'right');
}
