// Files to keep: pictures for slides, drawings for print, and the whole playground for offline use.
import { button, create, messageOf } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import { pngOf, saveFile } from '../save.ts';

// Laid out at half of 1920 × 1080 and drawn at twice that, so that lines read from the back row.
const SLIDE = [960, 540, 2] as const;

const VIEWS = { World: 'world', Perspective: 'perspective', Orthographic: 'orthographic' };
const DRAWINGS = { Frustum: 'frustum', 'Top diagram': 'top', 'Side diagram': 'side' };

const png = (lab: Lab, view: string): Promise<Blob> => pngOf(lab.display.picture(view, ...SLIDE));

const svg = (lab: Lab, figure: string): Blob =>
  new Blob([lab.call('svg', figure)], { type: 'image/svg+xml' });

async function offlinePage(lab: Lab, link: string): Promise<Blob> {
  const isSingleFile = document.querySelector('script#frustum-lab-wasm') !== null;
  const source = isSingleFile
    ? document.documentElement.outerHTML
    : await lab.loadChunk<string>('offline');
  const page = new DOMParser().parseFromString(source, 'text/html');
  page.querySelector('frustum-lab')?.setAttribute('params', link);
  return new Blob(['<!doctype html>\n', page.documentElement.outerHTML], { type: 'text/html' });
}

/** `figureLink` gives the state with the panes and locks that are chosen for embedding. */
export function downloadsSection(lab: Lab, figureLink: () => string): Node[] {
  const result = create('p', { class: 'muted', role: 'status' });

  function saver(
    label: string,
    format: string,
    name: string,
    make: () => Blob | Promise<Blob>,
  ): HTMLElement {
    const save = async (): Promise<void> => {
      try {
        result.textContent = saveFile(name, await make());
      } catch (error) {
        result.textContent = `${name} was not saved. ${messageOf(error)}`;
      }
    };
    return button(label, save, { 'aria-label': `${label} as ${format}` });
  }

  const row = (caption: string, ...buttons: HTMLElement[]): HTMLElement =>
    create('div', { class: 'row' }, create('span', { class: 'caption' }, caption), ...buttons);

  return [
    row(
      'PNG, 1920 × 1080',
      ...Object.entries(VIEWS).map(([label, view]) =>
        saver(label, 'PNG', `frustum-lab-${view}.png`, () => png(lab, view)),
      ),
    ),
    row(
      'SVG, for print',
      ...Object.entries(DRAWINGS).map(([label, figure]) =>
        saver(label, 'SVG', `frustum-lab-${figure}.svg`, () => svg(lab, figure)),
      ),
    ),
    row(
      'HTML, works offline',
      saver('Whole playground', 'HTML', 'frustum-lab.html', () => offlinePage(lab, lab.link)),
      saver('Figure as set above', 'HTML', 'frustum-lab-figure.html', () =>
        offlinePage(lab, figureLink()),
      ),
    ),
    result,
  ];
}
