// The dialog behind a pane's copy button: each of its matrices as TeX, plain text, SVG or PNG.
import { copyButton, openDialog } from '../dialog.ts';
import { button, create, messageOf, setAttributes } from '../dom.ts';
import type { OfferedMatrix } from '../protocol.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { pngOf, saveFile } from '../save.ts';
import { asCanvas, asSvg } from './pictures.ts';
import styles from './styles.css';
import { asPlainText, asTex } from './text.ts';

// Pixels to a unit of the drawing: enough for a slide, and a size for the dialog.
const PNG_SCALE = 4;
const PREVIEW_SCALE = 0.8;

const nameOf = ({ title, form }: OfferedMatrix): string =>
  `${title.charAt(0).toUpperCase()}${title.slice(1)}, as ${form === 'formula' ? 'a formula' : form}`;

const fileNameOf = ({ title, form }: OfferedMatrix): string =>
  `${title} ${form}`.toLowerCase().replace(/\W+/g, '-');

function textBox(label: string): { node: HTMLElement; field: HTMLTextAreaElement } {
  const field = create('textarea', { readonly: true, rows: 6, wrap: 'off', 'aria-label': label });
  return { field, node: create('div', {}, field, copyButton(field, `Copy ${label}`)) };
}

function open(lab: Lab, pane?: string): void {
  const matrices = lab.call('matrices').filter((matrix) => matrix.pane === pane);
  const choice = create(
    'select',
    { 'aria-label': 'Matrix', autofocus: true },
    ...matrices.map((matrix) => create('option', {}, nameOf(matrix))),
  );
  // A tab may show vectors too, and those are less often wanted.
  choice.selectedIndex = Math.max(
    0,
    matrices.findIndex(({ columns }) => columns > 1),
  );
  const [tex, plain] = [textBox('TeX'), textBox('plain text')];
  const result = create('span', { class: 'muted', role: 'status' });
  let preview = create('canvas', { height: 0 });

  async function show(): Promise<void> {
    const matrix = matrices[choice.selectedIndex];
    if (!matrix) return;
    tex.field.value = asTex(matrix);
    plain.field.value = asPlainText(matrix);
    // At the screen's own pixels, since shrinking a larger picture would lose its minus signs.
    const canvas = await asCanvas(lab, matrix, PREVIEW_SCALE * devicePixelRatio);
    canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    setAttributes(canvas, { role: 'img', 'aria-label': nameOf(matrix) });
    preview.replaceWith((preview = canvas));
  }

  const saver = (format: string, make: (matrix: OfferedMatrix) => Blob | Promise<Blob>): Node =>
    button(`Save ${format}`, async () => {
      const matrix = matrices[choice.selectedIndex];
      if (!matrix) return;
      const name = `${fileNameOf(matrix)}.${format.toLowerCase()}`;
      try {
        result.textContent = saveFile(name, await make(matrix));
      } catch (error) {
        result.textContent = `${name} was not saved. ${messageOf(error)}`;
      }
    });

  const savers = [
    saver('SVG', (matrix) => asSvg(lab, matrix)),
    saver('PNG', async (matrix) => pngOf(await asCanvas(lab, matrix, PNG_SCALE))),
  ];
  const content = create(
    'div',
    { class: 'matrices' },
    create('div', { class: 'row' }, choice, ...savers, result),
    preview,
    create('div', { class: 'texts' }, tex.node, plain.node),
  );
  if (matrices.length > 0) openDialog(lab, 'Copy or save a matrix', content);
  else lab.shell.notices.show('This matrix is singular, so it has no inverse to copy.');
  choice.onchange = () => show().catch((error) => (result.textContent = messageOf(error)));
  choice.dispatchEvent(new Event('change'));
}

export function start(lab: Lab): Feature {
  lab.addStyles(styles);
  return { open: (pane) => open(lab, pane) };
}
