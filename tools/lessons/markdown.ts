// A lesson's prose: Markdown with $TeX$, where a link to #key=value is a button that sets it.
import { Marked, type TokenizerAndRendererExtension } from 'marked';
import type { Markup, MarkupElement, Settings } from '../../web/host/lessons/course.ts';
import { Mistake, blaming } from './mistake.ts';
import { typeset, typesetDisplay, type Printed } from './tex.ts';
import { editElements, editSiblings, isElement, toTree } from './tree.ts';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** `near=2 & matrix={P2 P1} & viewport`. Line ends separate too. */
export function readSettings(text: string): Settings {
  const settings: Settings = {};
  for (const piece of text.split(/[&\n]/).filter((piece) => piece.trim())) {
    const [, key, value] = /^\s*([a-z]+)\s*(?:=\s*(\S.*?))?\s*$/.exec(piece) ?? [];
    if (!key) throw new Mistake(`"${piece.trim()}" is neither key=value nor a key`, piece);
    settings[key] = value ?? null;
  }
  return settings;
}

/** Punctuation after a formula or a button must not wrap onto a line of its own. */
function withPunctuationAttached(siblings: Markup): Markup {
  const result: Markup = [];
  for (const node of siblings) {
    const last = result.at(-1);
    const attaches = isElement(last, 'math') || isElement(last, 'button');
    if (attaches && typeof node === 'string' && /^[.,:;?]/.test(node)) {
      result.splice(-1, 1, ['span', { class: 'whole' }, [last, node.charAt(0)]]);
      if (node.length > 1) result.push(node.slice(1));
    } else result.push(node);
  }
  return result;
}

/** A table gets a box to scroll in, and a link becomes a button or opens beside the lesson. */
function forThePanel(element: MarkupElement): MarkupElement {
  const [tag, attributes, children] = element;
  if (tag === 'table') return ['div', { class: 'table' }, [element]];
  if (tag !== 'a') return element;
  const { href = '' } = attributes;
  if (!href.startsWith('#')) return [tag, { href, target: '_blank', rel: 'noopener' }, children];
  const settings = JSON.stringify(readSettings(href.slice(1)));
  return ['button', { type: 'button', class: 'action', 'data-set': settings }, children];
}

export class Typesetter {
  /** All that has been printed with \is or as a matrix, for check.ts to evaluate. */
  readonly printed: Printed[] = [];
  private readonly marked: Marked;

  constructor() {
    // Marked only marks where the TeX stands. It is set once the HTML has become a tree.
    const formula = (
      name: 'displayed' | 'inline',
      start: RegExp,
      whole: RegExp,
    ): TokenizerAndRendererExtension => ({
      name,
      level: name === 'inline' ? 'inline' : 'block',
      start: (text) => start.exec(text)?.index,
      tokenizer(text) {
        const [raw, tex] = whole.exec(text) ?? [];
        return raw ? { type: name, raw, tex } : undefined;
      },
      renderer: ({ tex }) => `<span data-${name}="${escapeHtml(String(tex))}"></span>`,
    });
    this.marked = new Marked({
      extensions: [
        formula('displayed', /^\$\$/m, /^\$\$([^]+?)\$\$/),
        formula('inline', /\$/, /^\$([^$]+)\$/),
      ],
      renderer: {
        html: ({ text }) => escapeHtml(text),
        // Marked's own would percent-encode the braces of an expression.
        link({ href, tokens }) {
          return `<a href="${escapeHtml(href)}">${this.parser.parseInline(tokens)}</a>`;
        },
        text(token) {
          // Markdown leaves a link with a space in its address as text.
          const [link] = 'tokens' in token ? [] : (/\]\(#.*/.exec(token.text) ?? []);
          if (link) throw new Mistake(`a button's settings may hold no spaces: "${link}"`, link);
          return false;
        },
      },
    });
  }

  tex(source: string): Markup {
    return blaming(source, () => typeset(source, false, this.printed));
  }

  paragraphs(markdown: string): Markup {
    return this.#finish(this.marked.parse(markdown, { async: false }).trim());
  }

  line(markdown = ''): Markup {
    return this.#finish(this.marked.parseInline(markdown, { async: false }));
  }

  #finish(html: string): Markup {
    const tree = editElements(toTree(html), (element) => {
      const { 'data-inline': inline, 'data-displayed': displayed } = element[1];
      if (inline) return this.tex(inline)[0] as MarkupElement;
      if (displayed) return blaming(displayed, () => typesetDisplay(displayed, this.printed));
      return forThePanel(element);
    });
    return editSiblings(tree, withPunctuationAttached);
  }
}
