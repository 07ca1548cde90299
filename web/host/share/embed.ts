// The two snippets for a course page, with the choice of panes and locks, and a preview.
import { copyButton } from '../dialog.ts';
import { create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Address } from './address.ts';

const USUAL_HEIGHT = 560;

const ENTITIES: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
const quoted = (text: string): string => `"${text.replace(/[&"<>]/g, (c) => ENTITIES[c] ?? c)}"`;

const iframeSnippet = (url: string, height: number): string =>
  `<iframe src=${quoted(url)} title="Frustum Lab: an interactive figure of a camera's frustum" ` +
  `width="100%" height="${height}" style="border: 0" allow="clipboard-write" loading="lazy"></iframe>`;

const scriptSnippet = (script: string, link: string): string =>
  `<script src=${quoted(script)} async></script>\n<frustum-lab params=${quoted(link)}></frustum-lab>`;

/** A checkbox for each name. It keeps `chosen` up to date, and never lets it fall below `fewest`. */
function checkboxes(
  legend: string,
  names: string[],
  chosen: Set<string>,
  fewest: number,
): HTMLElement {
  const boxes = names.map((name) => {
    const box = create('input', { type: 'checkbox', checked: chosen.has(name) });
    box.oninput = () => {
      if (box.checked) chosen.add(name);
      else if (chosen.size > fewest) chosen.delete(name);
      else box.checked = true;
    };
    return create('label', {}, box, name);
  });
  return create('fieldset', {}, create('legend', {}, legend), ...boxes);
}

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
  const parameters = lab.call('parameters');
  const panes = parameters.find(({ key }) => key === 'show')?.choices ?? [];
  const state = lab.call('get') as { show?: string[]; lock?: string[] };
  // Locking a number of the form that is not in use would lock nothing.
  const unused = 'fovy' in state ? ['left', 'right', 'bottom', 'top'] : ['fovy', 'aspect'];
  const keys = parameters
    .filter(({ key, presentation }) => !presentation && !unused.includes(key))
    .map(({ key }) => key);
  const shown = new Set(state.show ?? panes);
  const locked = new Set(state.lock);

  const iframe = create('textarea', { readonly: true, rows: 4 });
  const script = create('textarea', { readonly: true, rows: 4 });
  const preview = create('frustum-lab');
  let height = USUAL_HEIGHT;

  const link = (): string =>
    lab.call('linkWith', `show=${[...shown].join()}`, `lock=${[...locked].join()}`);
  const write = (): void => {
    iframe.value = iframeSnippet(address.of(link()), height);
    script.value = scriptSnippet(address.script, link());
  };
  // The dialog is about as wide as a course page's column, so the preview's height suits the frame.
  const measure = (): void => {
    preview.layout();
    height = preview.offsetHeight || height;
    write();
  };
  const follow = (): void => {
    write();
    preview.setAttribute('params', link());
    // It fails only if the dialog has closed in the meantime.
    preview.ready.then(measure).catch(() => {});
  };
  address.followers.push(write);
  write();
  // By then the preview is in the document.
  queueMicrotask(follow);

  const choices = create(
    'div',
    { class: 'choices' },
    checkboxes('Panes to show', panes, shown, 1),
    checkboxes('Keys to lock', keys, locked, 0),
  );
  choices.oninput = follow;
  const nodes = [
    choices,
    create(
      'div',
      { class: 'snippets' },
      snippet('Iframe', 'for Canvas, Moodle or any site', iframe),
      snippet('Script', 'for pages that you write', script),
    ),
    create('p', {}, 'Preview'),
    create('div', { class: 'preview', role: 'group', 'aria-label': 'Preview' }, preview),
  ];
  return { nodes, link };
}
