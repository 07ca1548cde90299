// TeX to MathML, with the lessons' own macros: \live, \column, \is and \mat.
import temml from 'temml';
import type { Markup, MarkupElement } from '../../web/host/lessons/course.ts';
import { forTextFonts } from './mathml.ts';
import { editElements, textOf, toTree } from './tree.ts';

/** Something that a lesson prints. With `equals`, it claims to be that expression of the core. */
export interface Printed {
  expression: string;
  equals?: string;
}

const MACROS = {
  '\\mat': '\\begin{bmatrix}#1\\end{bmatrix}',
  '\\fovy': '\\mathrm{fovy}',
  '\\aspect': '\\mathrm{aspect}',
};

/** The braced group that starts at `from`, and where it ends. */
function group(tex: string, from: number): [string, number] {
  let depth = 0;
  for (let i = from; tex[from] === '{' && i < tex.length; i++) {
    if (tex[i] === '\\') i++;
    else if (tex[i] === '{') depth++;
    else if (tex[i] === '}' && --depth === 0) return [tex.slice(from + 1, i), i + 1];
  }
  throw new Error(`a {…} group is missing or not closed in ${tex}`);
}

/** Replaces each use of a macro that takes `count` groups. What replaces it is read again. */
function expand(tex: string, name: string, count: number, by: (...groups: string[]) => string) {
  const pattern = new RegExp(`\\\\${name}(?![a-zA-Z])`);
  for (let found = pattern.exec(tex); found; found = pattern.exec(tex)) {
    let end = found.index + found[0].length;
    const groups = Array.from({ length: count }, () => {
      const [content, next] = group(tex, end);
      end = next;
      return content;
    });
    tex = tex.slice(0, found.index) + by(...groups) + tex.slice(end);
  }
  return tex;
}

/** The same arithmetic in the core's notation, so that what is printed can be evaluated. */
export function toExpression(tex: string): string {
  const flat = expand(tex, 'frac', 2, (above, below) => `((${above})/(${below}))`);
  return expand(flat, 'mat', 1, (cells) => `(${cells})`)
    .replace(/\\(begin|end)\{[bp]?matrix\}/g, (_, side) => (side === 'begin' ? '(' : ')'))
    .replace(/\\\\|&/g, ',')
    .replace(/\\mathbf\{(\w)\} *\\cdot *\\mathbf\{(\w)\}/g, 'dot($1, $2)')
    .replace(/\\cdot/g, '*')
    .replace(/\\arc(?=sin|cos|tan)/g, ' a')
    .replace(/_([a-z\d])/g, '$1')
    .replace(/\^\{(\d+)\}/g, '^$1')
    .replace(/\\([,;! ]|left|right|[Bb]igg?[lr]?)/g, ' ')
    .replace(/\\/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

export function typeset(source: string, display: boolean, printed: Printed[]): Markup {
  const matrices = (tex: string): string[] => {
    const found: string[] = [];
    expand(tex, 'mat', 1, (cells) => (found.push(`\\mat{${cells}}`), ''));
    return found.concat(tex.match(/\\begin\{bmatrix\}[^]*?\\end\{bmatrix\}/g) ?? []);
  };
  for (const unclaimed of matrices(expand(source, 'is', 2, () => ''))) {
    printed.push({ expression: toExpression(unclaimed) });
  }
  let tex = expand(source, 'is', 2, (equals, shown) => {
    printed.push({ expression: toExpression(shown), equals });
    return shown;
  });

  // Temml sets a numbered stand-in for each live value, which is then swapped for its place.
  const places = new Map<string, MarkupElement>();
  for (const name of ['live', 'column']) {
    tex = expand(tex, name, 1, (expression) => {
      const standIn = `@${places.size}`;
      places.set(standIn, ['mrow', { [`data-${name}`]: expression }, []]);
      return `{\\text{${standIn}}}`;
    });
  }
  // Temml would take "1,1" for one number with a decimal comma, and set it without the space.
  tex = tex.replace(/(?<=\d),(?=\d)/g, ', ');
  const options = { throwOnError: true, macros: { ...MACROS } };
  return editElements(forTextFonts(toTree(temml.renderToString(tex, options))), (element) => {
    const [tag, attributes, children] = element;
    if (tag === 'math' && display) return [tag, { ...attributes, displaystyle: 'true' }, children];
    return (tag === 'mtext' && places.get(textOf(children))) || element;
  });
}

/** A displayed equation. It may wrap at each \quad that is outside all braces. */
export function typesetDisplay(source: string, printed: Printed[]): MarkupElement {
  const pieces = [''];
  for (const part of source.split(/\\q?quad(?![a-zA-Z])/)) {
    const last = pieces.pop() ?? '';
    const open = last.split('{').length > last.split('}').length;
    pieces.push(...(open ? [`${last}\\quad ${part}`] : [last, part]));
  }
  const maths = pieces
    .filter((piece) => piece.trim())
    .flatMap((piece) => {
      const [math] = typeset(piece, true, printed) as [MarkupElement];
      // A piece that goes on from the last one stands close to it.
      if (/^\s*(=|\\to|\\sim)/.test(piece)) math[1]['class'] = 'goes-on';
      return [math];
    });
  return ['div', { class: 'equation' }, maths];
}
