// The two snippets for a course page, with the choice of panes and locks, and a preview.
import { copyButton } from '../dialog.ts';
import { create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Address } from './address.ts';
import { Choices } from './choices.ts';

const USUAL_HEIGHT = 480;
// A course page's column, and what a laptop's window shows of the page at once.
const COLUMN_WIDTH = 720;
const LAPTOP_HEIGHT = 600;

const ENTITIES: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
const quoted = (text: string): string => `"${text.replace(/[&"<>]/g, (c) => ENTITIES[c] ?? c)}"`;

const iframeSnippet = (url: string, height: number): string =>
  `<iframe src=${quoted(url)} title="Frustum Lab: an interactive figure of a camera's frustum" ` +
  `width="100%" height="${height}" style="border: 0" allow="clipboard-write; fullscreen" loading="lazy"></iframe>`;

const scriptSnippet = (script: string, link: string): string =>
  `<script src=${quoted(script)} async></script>\n<frustum-lab params=${quoted(link)}></frustum-lab>`;

function snippet(label: string, use: string, field: HTMLTextAreaElement): HTMLElement {
  const caption = create(
    'label',
    {},
    `${label} snippet `,
    create('span', { class: 'muted' }, use),
    field,
  );
  return create('div', {}, caption, copyButton(field, `Copy ${label.toLowerCase()} snippet`));
}

/** `link` gives the state with the panes and locks as they are now chosen. */
export function embedSection(lab: Lab, address: Address): { nodes: Node[]; link: () => string } {
  const choices = new Choices(lab);
  const iframe = create('textarea', { readonly: true, rows: 4 });
  const script = create('textarea', { readonly: true, rows: 4 });
  const preview = create('frustum-lab');
  const size = create('p', { class: 'muted', role: 'status' });
  let height = USUAL_HEIGHT;

  const link = (): string => choices.link();
  const write = (): void => {
    iframe.value = iframeSnippet(address.of(link()), height);
    script.value = scriptSnippet(address.script, link());
  };
  const measure = (): void => {
    // The height is for the readers' column, however wide this dialog is.
    preview.style.width = `${COLUMN_WIDTH}px`;
    preview.layout();
    height = preview.offsetHeight || height;
    preview.style.width = '';
    preview.layout();
    size.textContent =
      `In a page's column it is ${height} px high.` +
      (height > LAPTOP_HEIGHT ? " That is more than a laptop's screen: try fewer panes." : '');
    write();
  };
  const follow = (): void => {
    write();
    preview.setAttribute('params', link());
    // If it fails, the preview itself says why, and the snippet keeps a usual height.
    preview.ready.then(measure).catch(() => {});
  };
  address.followers.push(write);
  write();
  // By then the preview is in the document.
  queueMicrotask(follow);

  choices.onchange = follow;
  const nodes = [
    choices.node,
    create('div', { class: 'preview', role: 'group', 'aria-label': 'Preview' }, preview),
    size,
    create(
      'div',
      { class: 'snippets' },
      snippet('Iframe', 'for Canvas, Moodle or any site', iframe),
      snippet('Script', 'for pages that you write', script),
    ),
  ];
  return { nodes, link };
}
