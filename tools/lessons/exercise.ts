// The `exercise` block, and the `another` blocks that vary it.
import type { Exercise, Task } from '../../web/host/lessons/course.ts';
import { Fields } from './fields.ts';
import { readSettings, type Typesetter } from './markdown.ts';
import { Mistake } from './mistake.ts';
import { toExpression } from './tex.ts';

const TASKS = ['answer', 'formula', 'goal', 'slip'];
const DETAILS = ['label', 'letters', 'printed', 'symmetric', 'solution', 'tolerance'];
const NAMES = [...TASKS, ...DETAILS, 'if', 'when', 'hint', 'state', 'then', 'solved'];

const namesIn = (tex = ''): string[] => toExpression(tex).match(/[a-z][a-z\d]*/gi) ?? [];

function task(fields: Fields, typesetter: Typesetter): [Task, expected: string] {
  const [name, ...others] = TASKS.filter((task) => fields.get(task));
  if (!name || others.length > 0) throw new Error(`an exercise needs one of ${TASKS.join(', ')}`);
  const expected = fields.need(name);
  if (name === 'goal') {
    const [measure = '', target = '1'] = expected.split(/\s*=\s*/);
    return [{ form: 'goal', measure, solution: readSettings(fields.need('solution')) }, target];
  }
  const letters = namesIn(fields.get('letters'));
  const formula = fields.get('symmetric') === 'yes' ? 'symmetric' : 'formula';
  if (name === 'slip') {
    const cells = fields
      .need('printed')
      .split(/\\\\|&/)
      .map((tex) => ({ content: typesetter.tex(tex), expression: toExpression(tex) }));
    if (cells.length !== 16) {
      throw new Mistake(`"printed:" has ${cells.length} entries, not 16`, 'printed:');
    }
    return [{ form: 'slip', kind: formula, letters, cells }, expected];
  }
  const label = fields.get('label');
  const kind = name === 'answer' ? 'numbers' : formula;
  const shown = label ? typesetter.tex(label) : [];
  return [{ form: 'typed', kind, letters, label: shown, names: namesIn(label) }, expected];
}

/** With `first`, the text of the exercise that this one varies, it need only say what differs. */
export function readExercise(
  id: string,
  text: string,
  typesetter: Typesetter,
  first = '',
): Exercise {
  if (!/^[a-z0-9-]+$/.test(id)) throw new Error('an exercise needs an id: "::: exercise my-id"');
  const fields = new Fields(text, NAMES).inherit(new Fields(first, NAMES));
  const [given, expected] = task(fields, typesetter);
  const [used, unused] = given.form === 'goal' ? ['when', 'if'] : ['if', 'when'];
  if (fields.get(unused)) throw new Error(`this kind of exercise takes "${used}", not "${unused}"`);
  const tolerance = Number(fields.get('tolerance') ?? 0.01);
  if (!(tolerance > 0 && tolerance < 1)) {
    throw new Mistake('"tolerance:" must be between 0 and 1', 'tolerance:');
  }
  return {
    kind: 'exercise',
    id,
    content: typesetter.paragraphs(fields.body),
    task: given,
    expected,
    tolerance,
    mistakes: fields
      .all(used)
      .map(({ argument, value }) => ({ expression: argument, reply: typesetter.line(value) })),
    hint: typesetter.line(fields.get('hint')),
    solved: typesetter.line(fields.need('solved')),
    then: readSettings(fields.get('then') ?? ''),
    start: readSettings(fields.get('state') ?? ''),
    others: [],
  };
}
