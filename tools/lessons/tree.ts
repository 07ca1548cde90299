// The HTML that marked and Temml write, as a tree of plain values: the host never parses markup.
import { parseFragment, type DefaultTreeAdapterMap } from 'parse5';
import type { Markup, MarkupElement } from '../../web/host/lessons/course.ts';

function fromNodes(nodes: DefaultTreeAdapterMap['childNode'][]): Markup {
  return nodes.flatMap((node): Markup => {
    if ('value' in node) return [node.value];
    if (!('tagName' in node)) return [];
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    return [[node.tagName, attributes, fromNodes(node.childNodes)]];
  });
}

export const toTree = (html: string): Markup => fromNodes(parseFragment(html).childNodes);

export const isElement = (node: Markup[number] | undefined, tag: string): node is MarkupElement =>
  Array.isArray(node) && node[0] === tag;

export const textOf = (content: Markup): string =>
  content.map((node) => (typeof node === 'string' ? node : textOf(node[2]))).join('');

/** Gives each run of siblings to `edit`, the innermost first, and keeps what it returns. */
export function editSiblings(content: Markup, edit: (siblings: Markup) => Markup): Markup {
  return edit(
    content.map((node) =>
      typeof node === 'string' ? node : [node[0], node[1], editSiblings(node[2], edit)],
    ),
  );
}

/** Replaces each element, the innermost first, by what `edit` makes of it. */
export const editElements = (
  content: Markup,
  edit: (element: MarkupElement) => MarkupElement,
): Markup =>
  editSiblings(content, (siblings) =>
    siblings.map((node) => (typeof node === 'string' ? node : edit(node))),
  );
