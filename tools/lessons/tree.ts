// The HTML that marked and Temml write, as a tree of plain values: the host never parses markup.
import type { Markup, MarkupElement } from '../../web/host/lessons/course.ts';

const EMPTY_TAGS = ['br', 'hr', 'img', 'input'];
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

const decode = (text: string): string =>
  text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (NAMED[String(name)] ?? whole),
  );

export function toTree(html: string): Markup {
  const top: Markup = [];
  const open = [top];
  for (const [token, closing, tag, rest = ''] of html.matchAll(/<(\/?)(\w+)([^>]*)>|[^<]+/g)) {
    if (!tag) open.at(-1)?.push(decode(token));
    else if (closing) open.pop();
    else {
      const pairs = [...rest.matchAll(/([\w-]+)="([^"]*)"/g)];
      const attributes = pairs.map(([, name = '', value = '']) => [name, decode(value)] as const);
      const element: MarkupElement = [tag, Object.fromEntries(attributes), []];
      open.at(-1)?.push(element);
      if (!EMPTY_TAGS.includes(tag) && !rest.endsWith('/')) open.push(element[2]);
    }
  }
  return top;
}
