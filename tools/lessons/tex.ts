// TeX to MathML, with the lessons' own macros: \live, \column, \is and \mat.
import temml from 'temml';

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

const PLANE_PAIRS: Record<string, string> = { l: 'x', r: 'x', b: 'y', t: 'y', n: 'z', f: 'z' };

const FENCES: Record<string, string> = { '[': 'brackets', '(': 'round', '|': 'bars', '{': 'cases' };

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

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
    .replace(/\\cdot/g, '*')
    .replace(/\^\{(\d+)\}/g, '^$1')
    .replace(/\\([,;! ]|left|right|[Bb]igg?[lr]?)/g, ' ')
    .replace(/\\/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

// Without a font made for MathML, browsers neither stretch brackets and roots nor find the italic letters of
// Unicode's mathematical block. So those become classes, and the style sheet draws them.
function forTextFonts(mathml: string): string {
  if (/<m(root|enclose)/.test(mathml)) {
    throw new Error('\\sqrt[n], \\overline, \\underline and \\cancel would lose their strokes');
  }
  return mathml
    .replace(/ style="[^"]*"/g, '')
    .replace(
      /<mo [^>]*>([[(|{])<\/mo>(<mtable.*?<\/mtable>)<mo [^>]*>[\])|]?<\/mo>/g,
      (_, fence: string, table: string) => `<mrow class="${FENCES[fence]}">${table}</mrow>`,
    )
    .replaceAll('<msqrt>', '<mrow class="radicand"><mtext class="sign">√</mtext>')
    .replaceAll('</msqrt>', '</mrow>')
    .replace(
      /<mo [^>]*minsize="(?:1\.8|2\.4|3)em"[^>]*>(.)<\/mo>/g,
      '<mtext class="tall">$1</mtext>',
    )
    .replace(/<mo [^>]*minsize[^>]*>(.)<\/mo>/g, '<mo stretchy="false">$1</mo>')
    .replace(/<mi>([\u{1d400}-\u{1d433}])<\/mi>/gu, (_, bold: string) => {
      return `<mi class="vector" mathvariant="normal">${bold.normalize('NFKC')}</mi>`;
    })
    .replace(/<mi>(\p{L})<\/mi>/gu, (_, letter: string) => {
      const pair = PLANE_PAIRS[letter];
      return `<mi class="letter${pair ? ` pair-${pair}` : ''}" mathvariant="normal">${letter}</mi>`;
    })
    .replace(
      /<msup>(<m\w+[^>]*>[^<]*<\/m\w+>)<mo>∘<\/mo><\/msup>/g,
      '<mrow>$1<mtext>°</mtext></mrow>',
    );
}

export function typeset(source: string, display: boolean, printed: Printed[]): string {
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

  const live: string[] = [];
  for (const name of ['live', 'column']) {
    tex = expand(tex, name, 1, (expression) => {
      live.push(`<mrow data-${name}="${escapeHtml(expression)}"></mrow>`);
      return `{\\text{@${live.length - 1}}}`;
    });
  }
  // Temml would take "1,1" for one number with a decimal comma, and set it without the space.
  tex = tex.replace(/(?<=\d),(?=\d)/g, ', ');
  const options = { throwOnError: true, macros: { ...MACROS } };
  return forTextFonts(temml.renderToString(tex, options))
    .replace(/<mtext>@(\d+)<\/mtext>/g, (_, index: string) => live[Number(index)] ?? '')
    .replace('<math>', display ? '<math displaystyle="true">' : '<math>');
}

/** A displayed equation. It may wrap at each \quad that is outside all braces. */
export function typesetDisplay(source: string, printed: Printed[]): string {
  const pieces = [''];
  for (const part of source.split(/\\q?quad(?![a-zA-Z])/)) {
    const last = pieces.pop() ?? '';
    const open = last.split('{').length > last.split('}').length;
    pieces.push(...(open ? [`${last}\\quad ${part}`] : [last, part]));
  }
  const maths = pieces
    .filter((piece) => piece.trim())
    .map((piece) => typeset(piece, true, printed));
  return `<div class="equation">${maths.join('')}</div>`;
}
