// The `marks` block: what a step draws on the figure, and what it rings there.
import {
  MARK_COLORS,
  MARK_SHAPES,
  MARK_SIDES,
  MARK_VIEWS,
  type FigureMark,
  type Marks,
} from '../../web/host/lessons/course.ts';
import { Fields, type Field } from './fields.ts';
import type { Typesetter } from './markdown.ts';
import { Mistake } from './mistake.ts';

const KINDS = [...MARK_SHAPES, 'entry', 'control'] as const;
const SPACES = ['world', 'eye', 'model'] as const;

function wordsFrom<Word extends string>(text: string, known: readonly Word[]): Word[] {
  const words = text.split(/[\s,]+/).filter(Boolean) as Word[];
  const stranger = words.find((word) => !known.includes(word));
  if (stranger) throw new Mistake(`"${stranger}" is none of ${known.join(', ')}`, text);
  return words;
}

/** `shape: expression | label | looks`. The last two may be left out. */
function mark({ name, value }: Field, typesetter: Typesetter): FigureMark {
  const [at = '', label, looks = ''] = value.split(/(?<=\s)\|(?=\s)/).map((part) => part.trim());
  if (!at) throw new Mistake(`"${name}:" needs to be told where`, `${name}:`);
  if (name === 'entry' && !/^[1-4]\s*,\s*[1-4]$/.test(at)) {
    throw new Mistake('"entry:" takes a row and a column, such as 3, 4', value);
  }
  const words = wordsFrom(looks, [...MARK_COLORS, ...MARK_SIDES, 'dashed', 'kept']);
  return {
    shape: name as FigureMark['shape'],
    at,
    label: typesetter.line(label),
    color: MARK_COLORS.find((color) => words.includes(color)) ?? 'accent',
    side: MARK_SIDES.find((side) => words.includes(side)),
    dashed: words.includes('dashed'),
    kept: words.includes('kept'),
  };
}

export function readMarks(text: string, typesetter: Typesetter): Marks {
  const fields = new Fields(text, [...KINDS, 'in', 'space', 'while']);
  if (fields.body) throw new Mistake(`a mark starts with one of ${KINDS.join(', ')}`, fields.body);
  return {
    kind: 'marks',
    views: wordsFrom(fields.get('in') ?? 'world', MARK_VIEWS),
    space: wordsFrom(fields.get('space') ?? '', SPACES)[0] ?? 'world',
    condition: fields.get('while') ?? '1',
    marks: fields.entries
      .filter(({ name }) => KINDS.some((kind) => kind === name))
      .map((field) => mark(field, typesetter)),
  };
}
