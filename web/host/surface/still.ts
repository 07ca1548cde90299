// Pictures that are not for the screen: for paper, or to be saved.
import { create } from '../dom.ts';
import type { Caller, LabModule, Methods } from '../protocol.ts';
import type { Graphics } from './graphics.ts';

// Paper is narrower than most screens, and a wider layout would shrink its words too far.
const WIDEST_ON_PAPER = 1000;
// For an element that only the printed page shows.
const UNSEEN_WIDTH = 720;
// 300 dots an inch across a sheet of A4 or Letter.
const PIXELS_ACROSS_PAPER = 2200;

/** In CSS pixels, and the device pixels to one of them. */
export interface Size {
  width: number;
  height: number;
  ratio: number;
}

/** How to lay out, for paper, what stands in `box` on the screen. */
export function sizeOnPaper(module: Caller<Methods>, box: HTMLElement): Size {
  const width = Math.min(box.offsetWidth || UNSEEN_WIDTH, WIDEST_ON_PAPER);
  const { least, natural } = module.call('heights', String(width));
  const height = box.offsetWidth ? (box.offsetHeight * width) / box.offsetWidth : natural;
  return {
    width,
    height: Math.ceil(Math.max(height, least)),
    ratio: Math.min(3, PIXELS_ACROSS_PAPER / width),
  };
}

/**
 * Gives the module this size, has `layOut` make a frame, and paints that onto a new canvas. The
 * ratio is lowered if the GL's limit calls for it. The caller must size the module back.
 */
export function paintStill(
  module: LabModule,
  graphics: Graphics,
  size: Size,
  layOut: () => void,
): HTMLCanvasElement {
  if (!graphics.acquire()) throw new Error('The picture needs WebGL2, which is not available now.');
  const ratio = Math.min(size.ratio, graphics.longestSide / Math.max(size.width, size.height));
  const pixels = (length: number): number => Math.max(1, Math.round(length * ratio));
  const [width, height] = [pixels(size.width), pixels(size.height)];
  graphics.resize(width, height);
  module._lab_resize(size.width, size.height, width, height);
  layOut();

  const still = create('canvas', { width, height });
  // In ordinary memory, where a printer can read it after the context has gone.
  still.getContext('2d', { alpha: false, willReadFrequently: true });
  graphics.paintOnto(still, 0, 0, true);
  if (graphics.failure) throw new Error(graphics.failure);
  return still;
}
