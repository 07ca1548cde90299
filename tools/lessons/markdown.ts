// A lesson's prose: Markdown with $TeX$, where a link to #key=value is a button that sets it.
import { Marked, type TokenizerAndRendererExtension } from 'marked';
import type { Markup, Settings } from '../../web/host/lessons/course.ts';
import { escapeHtml, typeset, typesetDisplay, type Printed } from './tex.ts';
import { toTree } from './tree.ts';

/** `near=2 & matrix={P2 P1} & viewport`. Line ends separate too. */
export function readSettings(text: string): Settings {
  const settings: Settings = {};
  for (const piece of text.split(/[&\n]/).filter((piece) => piece.trim())) {
    const [, key, value] = /^\s*([a-z]+)\s*(?:=\s*(\S.*?))?\s*$/.exec(piece) ?? [];
    if (!key) throw new Error(`"${piece.trim()}" is neither key=value nor a key`);
    settings[key] = value ?? null;
  }
  return settings;
}

export class Typesetter {
  /** All that has been printed with \is or as a matrix, for the tests to evaluate. */
  readonly printed: Printed[] = [];
  private readonly marked: Marked;

  constructor() {
    const displayed: TokenizerAndRendererExtension = {
      name: 'displayed',
      level: 'block',
      start: (text) => /^\$\$/m.exec(text)?.index,
      tokenizer(text) {
        const [raw, tex] = /^\$\$([^]+?)\$\$/.exec(text) ?? [];
        return raw ? { type: 'displayed', raw, tex } : undefined;
      },
      renderer: (token) => typesetDisplay(String(token['tex']), this.printed),
    };
    // Punctuation after a formula must not wrap onto a line of its own.
    const inline: TokenizerAndRendererExtension = {
      name: 'inline',
      level: 'inline',
      start: (text) => text.indexOf('$'),
      tokenizer(text) {
        const [raw, tex, after] = /^\$([^$]+)\$([.,:;?]?)/.exec(text) ?? [];
        return raw ? { type: 'inline', raw, tex, after } : undefined;
      },
      renderer: ({ tex, after }) =>
        after
          ? `<span class="whole">${typeset(String(tex), false, this.printed)}${after}</span>`
          : typeset(String(tex), false, this.printed),
    };
    this.marked = new Marked({
      extensions: [displayed, inline],
      renderer: {
        html: ({ text }) => escapeHtml(text),
        text(token) {
          // Markdown leaves a link with a space in its address as text.
          const [link] = 'tokens' in token ? [] : (/\]\(#.*/.exec(token.text) ?? []);
          if (link) throw new Error(`a button's settings may hold no spaces: "${link}"`);
          return false;
        },
        link({ href, tokens }) {
          const label = this.parser.parseInline(tokens);
          if (!href.startsWith('#')) {
            return `<a href="${escapeHtml(href)}" target="_blank" rel="noopener">${label}</a>`;
          }
          const settings = escapeHtml(JSON.stringify(readSettings(href.slice(1))));
          return `<button type="button" class="action" data-set="${settings}">${label}</button>`;
        },
      },
    });
  }

  tex(source: string): Markup {
    return toTree(typeset(source, false, this.printed));
  }

  paragraphs(markdown: string): Markup {
    const html = this.marked
      .parse(markdown, { async: false })
      .replace(/<table>[^]*?<\/table>/g, '<div class="table">$&</div>')
      .replace(
        /<button [^>]*>(?:(?!<\/button>)[^])*<\/button>[.,:;]/g,
        '<span class="whole">$&</span>',
      );
    return toTree(html.trim());
  }

  line(markdown = ''): Markup {
    return toTree(this.marked.parseInline(markdown, { async: false }));
  }
}
