// Builds the nodes of a lesson's compiled text.
import { create, setAttributes } from '../dom.ts';
import type { Markup } from './course.ts';

export function math(tag: string, ...children: (Node | string)[]): MathMLElement {
  const node = document.createElementNS('http://www.w3.org/1998/Math/MathML', tag);
  node.append(...children);
  return node;
}

function nodesOf(content: Markup, inMath: boolean): (Node | string)[] {
  return content.map((item) => {
    if (typeof item === 'string') return item;
    const [tag, attributes, children] = item;
    const isMath = inMath || tag === 'math';
    const node = isMath ? math(tag) : document.createElement(tag);
    setAttributes(node, attributes);
    node.append(...nodesOf(children, isMath));
    return node;
  });
}

export const markup = (tag: 'div' | 'span', content: Markup, className?: string): HTMLElement =>
  create(tag, { class: className }, ...nodesOf(content, false));
