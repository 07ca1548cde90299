// Fits Temml's MathML to ordinary text fonts. Without a font made for MathML, browsers neither
// stretch brackets and roots nor find the italic letters of Unicode's mathematical block. So those
// become classes, and web/host/lessons/math.css draws them.
import type { Markup, MarkupElement } from '../../web/host/lessons/course.ts';
import { editElements, editSiblings, isElement, textOf } from './tree.ts';

const PLANE_PAIRS: Record<string, string> = { l: 'x', r: 'x', b: 'y', t: 'y', n: 'z', f: 'z' };
const FENCES: Record<string, string> = { '[': 'brackets', '(': 'round', '|': 'bars', '{': 'cases' };
const CLOSING_FENCES = [']', ')', '|', ''];
// What \Big, \bigg and \Bigg ask for.
const TALL_SIZES = ['1.8em', '2.4em', '3em'];

/** An opening fence, a table and a closing fence become one row, whose class names the fence. */
function withDrawnFences(siblings: Markup): Markup {
  const result: Markup = [];
  for (const node of siblings) {
    const [opening, table] = [result.at(-2), result.at(-1)];
    const fence = isElement(opening, 'mo') && FENCES[textOf([opening])];
    const closes = isElement(node, 'mo') && CLOSING_FENCES.includes(textOf([node]));
    if (fence && closes && isElement(table, 'mtable')) {
      result.splice(-2, 2, ['mrow', { class: fence }, [table]]);
    } else result.push(node);
  }
  return result;
}

function identifier(letter: string): MarkupElement | undefined {
  const upright = { mathvariant: 'normal' };
  if (/^[\u{1d400}-\u{1d433}]$/u.test(letter)) {
    return ['mi', { class: 'vector', ...upright }, [letter.normalize('NFKC')]];
  }
  if (!/^\p{L}$/u.test(letter)) return undefined;
  const pair = PLANE_PAIRS[letter];
  return ['mi', { class: pair ? `letter pair-${pair}` : 'letter', ...upright }, [letter]];
}

/** A letter with a subscript is no plane: f_x is a focal length. */
function withoutPlaneColours(children: Markup): Markup {
  return editElements(children, ([tag, attributes, text]) =>
    attributes['class']?.startsWith('letter ')
      ? [tag, { ...attributes, class: 'letter' }, text]
      : [tag, attributes, text],
  );
}

function adapted([tag, given, children]: MarkupElement): MarkupElement {
  const attributes = { ...given };
  delete attributes['style'];
  const plain: MarkupElement = [tag, attributes, children];
  switch (tag) {
    case 'mroot':
    case 'menclose':
      throw new Error('\\sqrt[n], \\overline, \\underline and \\cancel would lose their strokes');
    case 'msqrt':
      return ['mrow', { class: 'radicand' }, [['mtext', { class: 'sign' }, ['√']], ...children]];
    case 'mo':
      if (!attributes['minsize']) return plain;
      return TALL_SIZES.includes(attributes['minsize'])
        ? ['mtext', { class: 'tall' }, children]
        : ['mo', { stretchy: 'false' }, children];
    case 'mi':
      return (Object.keys(attributes).length === 0 && identifier(textOf(children))) || plain;
    case 'msub':
      return [tag, attributes, withoutPlaneColours(children)];
    case 'msup':
      if (textOf(children.slice(1)) !== '∘') return plain;
      return ['mrow', {}, [...children.slice(0, 1), ['mtext', {}, ['°']]]];
    default:
      return plain;
  }
}

export const forTextFonts = (mathml: Markup): Markup =>
  editElements(editSiblings(mathml, withDrawnFences), adapted);
