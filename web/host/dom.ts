// Nothing in the host parses markup: strings become text nodes or attribute values.

type Attributes = Record<string, string | number | boolean | undefined>;

/** `false` and `undefined` remove an attribute, and `true` sets it empty. */
export function setAttributes(node: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) node.removeAttribute(name);
    else node.setAttribute(name, value === true ? '' : String(value));
  }
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  setAttributes(node, attributes);
  node.append(...children);
  return node;
}

export function button(
  label: string,
  act: () => unknown,
  attributes: Attributes = {},
): HTMLButtonElement {
  const node = create('button', { type: 'button', ...attributes }, label);
  node.onclick = act;
  return node;
}

/** Like `replaceChildren`, but nodes that stay are not moved, so they keep the focus. */
export function arrange(parent: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

const sheets = new Map<string, CSSStyleSheet>();

/** Adds a style sheet once. Unlike a `<style>` element, it passes any content security policy. */
export function addStyles(root: ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheets.set(css, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/** Keeps a key or a wheel turn from the browser and from the host page, such as a slide deck. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** False where the browser refuses, as it often does in a frame. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
