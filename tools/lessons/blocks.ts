// The ::: blocks of a step. docs/writing-lessons.md describes each.
import type { Block, Exercise, Prediction, Product, Task } from '../../web/host/lessons/course.ts';
import { readSettings, type Typesetter } from './markdown.ts';
import { toExpression } from './tex.ts';

/** A block's text: Markdown, then `name: value` lines. An indented line continues a value. */
export class Fields {
  readonly body: string;
  private readonly entries: { name: string; argument: string; value: string }[] = [];

  constructor(text: string, names: string[]) {
    const body: string[] = [];
    for (const line of text.split('\n')) {
      const [, name = '', argument = '', value = ''] =
        /^([a-z]+)(?:(?<=if|when) ([^:]+))?:(?: (.*))?$/.exec(line) ?? [];
      const last = this.entries.at(-1);
      if (names.includes(name)) this.entries.push({ name, argument, value });
      else if (!last) body.push(line);
      else if (/^(\s|$)/.test(line)) last.value += `\n${line.trim()}`;
      else throw new Error(`"${line}" starts with none of ${names.join(', ')}`);
    }
    this.body = body.join('\n').trim();
  }

  all(name: string): { argument: string; value: string }[] {
    return this.entries.filter((entry) => entry.name === name);
  }

  get(name: string): string | undefined {
    return this.all(name)[0]?.value.trim();
  }

  need(name: string): string {
    const value = this.get(name);
    if (!value) throw new Error(`"${name}:" is missing`);
    return value;
  }
}

function prediction(text: string, typesetter: Typesetter): Prediction {
  const fields = new Fields(text, ['then']);
  const [question = '', ...items] = fields.body.split(/^- (?=\[[ x]\])/m);
  const choices = items.map((item) => {
    const [label, reply] = item.slice(3).trim().split(' | ');
    return {
      content: typesetter.line(label),
      right: item[1] === 'x',
      reply: typesetter.line(reply),
    };
  });
  if (choices.length < 2 || choices.filter((choice) => choice.right).length !== 1) {
    throw new Error('a prediction needs one "- [x]" choice, and at least one "- [ ]"');
  }
  const then = readSettings(fields.get('then') ?? '');
  return { kind: 'predict', content: typesetter.paragraphs(question), choices, then };
}

function product(text: string, typesetter: Typesetter): Product {
  const fields = new Fields(text, ['factor', 'draw']);
  fields.need('factor');
  const factors = fields.all('factor').map(({ value }) => {
    const [name = '', expression, purpose] = value.trim().split(' | ');
    if (!expression || !purpose) throw new Error('a factor is "name | expression | purpose"');
    return { name: typesetter.tex(name), expression, purpose: typesetter.line(purpose) };
  });
  return { kind: 'product', factors, draw: fields.get('draw') ?? 'product' };
}

const TASKS = ['answer', 'formula', 'goal', 'slip'];
const DETAILS = ['label', 'printed', 'symmetric', 'solution', 'tolerance'];

function task(fields: Fields, typesetter: Typesetter): [Task, expected: string] {
  const [name, ...others] = TASKS.filter((task) => fields.get(task));
  if (!name || others.length > 0) throw new Error(`an exercise needs one of ${TASKS.join(', ')}`);
  const expected = fields.need(name);
  const letters = fields.get('symmetric') === 'yes' ? 'symmetric' : 'formula';
  if (name === 'goal') {
    const [measure = '', target = '1'] = expected.split(/\s*=\s*/);
    return [{ form: 'goal', measure, solution: readSettings(fields.need('solution')) }, target];
  }
  if (name === 'slip') {
    const cells = fields
      .need('printed')
      .split(/\\\\|&/)
      .map((tex) => ({ content: typesetter.tex(tex), expression: toExpression(tex) }));
    if (cells.length !== 16) throw new Error(`"printed:" has ${cells.length} entries, not 16`);
    return [{ form: 'slip', kind: letters, cells }, expected];
  }
  const label = fields.get('label');
  const kind = name === 'answer' ? 'numbers' : letters;
  return [{ form: 'typed', kind, label: label ? typesetter.tex(label) : [] }, expected];
}

function exercise(id: string, text: string, typesetter: Typesetter): Exercise {
  if (!/^[a-z0-9-]+$/.test(id)) throw new Error('an exercise needs an id: "::: exercise my-id"');
  const fields = new Fields(text, [...TASKS, ...DETAILS, 'if', 'when', 'hint', 'then', 'solved']);
  const [given, expected] = task(fields, typesetter);
  const [used, unused] = given.form === 'goal' ? ['when', 'if'] : ['if', 'when'];
  if (fields.get(unused)) throw new Error(`this kind of exercise takes "${used}", not "${unused}"`);
  const tolerance = Number(fields.get('tolerance') ?? 0.01);
  if (!(tolerance > 0 && tolerance < 1)) throw new Error('"tolerance:" must be between 0 and 1');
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
  };
}

export function readBlock(opening: string, text: string, typesetter: Typesetter): Block {
  const [kind, id = ''] = opening.split(/\s+/);
  if (kind === 'try') return { kind, content: typesetter.paragraphs(text) };
  if (kind === 'predict') return prediction(text, typesetter);
  if (kind === 'product') return product(text, typesetter);
  if (kind === 'exercise') return exercise(id, text, typesetter);
  throw new Error(`"::: ${opening}" is none of state, try, predict, product and exercise`);
}
