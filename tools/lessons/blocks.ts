// The ::: blocks of a step. docs/writing-lessons.md describes each.
import type { Block, Definition, Prediction, Product } from '../../web/host/lessons/course.ts';
import { readExercise } from './exercise.ts';
import { Fields } from './fields.ts';
import { readSettings, type Typesetter } from './markdown.ts';
import { readMarks } from './marks.ts';
import { Mistake } from './mistake.ts';

/** Lines of `name = expression`, or of `name = first | second | third` for a seed to pick from. */
export function readDefinitions(text: string): Definition[] {
  const lines = text.split(/\n(?!\s*\|)/).filter((line) => line.trim());
  return lines.map((line) => {
    const [, name, rest = ''] = /^\s*([a-z][a-z\d]*)\s*=([^]*)$/i.exec(line) ?? [];
    const choices = rest.split('|').map((choice) => choice.trim());
    if (!name || choices.includes('')) {
      throw new Mistake(`"${line.trim()}" is not of the form name = expression`, line);
    }
    return { name, choices };
  });
}

function prediction(text: string, typesetter: Typesetter): Prediction {
  const fields = new Fields(text, ['then', 'order']);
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
  const order = fields.get('order') ?? 'shuffled';
  if (order !== 'shuffled' && order !== 'fixed') {
    throw new Mistake('"order:" is shuffled or fixed', 'order:');
  }
  const then = readSettings(fields.get('then') ?? '');
  return { kind: 'predict', content: typesetter.paragraphs(question), choices, order, then };
}

function product(text: string, typesetter: Typesetter): Product {
  const fields = new Fields(text, ['factor', 'draw']);
  fields.need('factor');
  const factors = fields.all('factor').map(({ value }) => {
    const [name = '', expression, purpose] = value.trim().split(' | ');
    if (!expression || !purpose) {
      throw new Mistake('a factor is "name | expression | purpose"', value);
    }
    return { name: typesetter.tex(name), expression, purpose: typesetter.line(purpose) };
  });
  return { kind: 'product', factors, draw: fields.get('draw') ?? 'product' };
}

export function readBlock(opening: string, text: string, typesetter: Typesetter): Block {
  const [kind, id = ''] = opening.split(/\s+/);
  if (kind === 'try') return { kind, content: typesetter.paragraphs(text) };
  if (kind === 'predict') return prediction(text, typesetter);
  if (kind === 'product') return product(text, typesetter);
  if (kind === 'exercise') return readExercise(id, text, typesetter);
  if (kind === 'marks') return readMarks(text, typesetter);
  throw new Error(
    `"::: ${opening}" is none of state, try, predict, product, exercise, another, let and marks`,
  );
}
