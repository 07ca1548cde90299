// Puts the page's pixels on the screen. A page that is about the window's size is the GL's own
// canvas. A larger one is a grid of plain canvases, which the browser scrolls by itself; the GL's
// canvas is then unseen, has the size of one tile, and paints each in turn.
import { create } from '../dom.ts';
import type { LabModule } from '../protocol.ts';
import type { Graphics } from './graphics.ts';
import type { Shell } from './shell.ts';

// kCellSide in web/render/damage.hpp. Tiles meet between the cells that the renderer keeps track of.
const CELL = 32;
// Past this, a drawing buffer is slow to fill or is refused.
const MOST_PIXELS = 16e6;
// In windows: how far beyond the screen the tiles are painted ready, and how far they are kept.
const READY_WITHIN = 0.5;
const KEPT_WITHIN = 1.5;

/** The page's size in device pixels, and how many of those make a CSS pixel. */
export interface Pixels {
  width: number;
  height: number;
  ratio: number;
}

/** In device pixels, from the page's top left. */
interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface Tile extends Box {
  canvas: HTMLCanvasElement;
  /** It does not show the latest frame. */
  stale: boolean;
}

/** The side of the fewest equal tiles, none longer than `most`, that cover `length`. */
function tileSide(length: number, most: number): number {
  if (length <= most) return length;
  const count = Math.ceil(length / Math.max(CELL, Math.floor(most / CELL) * CELL));
  return Math.ceil(length / count / CELL) * CELL;
}

function place(canvas: HTMLCanvasElement, { left, top, width, height }: Box, ratio: number): void {
  // Whole device pixels, or the browser would blur the picture to fit.
  for (const [name, pixels] of Object.entries({ left, top, width, height }))
    canvas.style.setProperty(name, `${pixels / ratio}px`);
}

export class Sheet {
  #page: Pixels = { width: 0, height: 0, ratio: 1 };
  #tileSize = { width: 0, height: 0 };
  #tiles: Tile[] = [];
  /** The one canvas that shows the whole page: the GL's, or a copy of its last picture. */
  #whole?: HTMLCanvasElement;
  readonly #watcher: IntersectionObserver;

  /** `invalidate` asks for a frame. */
  constructor(
    private readonly module: LabModule,
    private readonly graphics: Graphics,
    private readonly shell: Shell,
    invalidate: () => void,
    signal: AbortSignal,
  ) {
    const follow = (): void => {
      const distance = this.#tiles.some((tile) => tile.stale) && this.#distances();
      if (distance && this.#tiles.some((tile) => tile.stale && distance(tile) <= READY_WITHIN))
        invalidate();
    };
    shell.scroller.addEventListener('scroll', follow, { signal });
    addEventListener('scroll', follow, { signal, capture: true });
    addEventListener('resize', follow, { signal });
    // For whatever else moves a tile into view, such as a scroller in another shadow tree.
    this.#watcher = new IntersectionObserver(follow);
  }

  get isEmpty(): boolean {
    return !this.#whole && this.#tiles.length === 0;
  }

  /** Paints the module's latest frame. In motion, only what is on the screen. */
  paint(page: Pixels, inMotion: boolean): void {
    const { canvas, longestSide } = this.graphics;
    if (!canvas) return;
    if (this.#whole === canvas && this.#hasSize(page)) return this.#paintWhole(canvas, page);
    // A frame's own height says nothing of the screen's.
    const windowHeight = (parent === window ? innerHeight : screen.height) * page.ratio;
    const fitsOneCanvas =
      page.width <= longestSide &&
      page.height <= Math.min(longestSide, (1 + READY_WITHIN) * windowHeight) &&
      page.width * page.height <= MOST_PIXELS;
    if (fitsOneCanvas) return this.#paintWhole(canvas, page);

    const width = tileSide(page.width, longestSide);
    const most = Math.min(longestSide, windowHeight / 2, MOST_PIXELS / width);
    // A phone's window changes height as its address bar slides away. That needs no new tiles.
    if (!this.#hasSize(page) || this.#tiles.length === 0 || this.#tileSize.height > longestSide)
      this.#cutTiles(page, width, tileSide(page.height, most));
    this.#paintTiles(inMotion);
  }

  /** Swaps the GL's canvas for a copy, which stays until something changes. Tiles stay anyway. */
  keepPicture(): void {
    const live = this.#whole;
    if (!live || live !== this.graphics.canvas) return;
    this.#whole = create('canvas', {
      'aria-hidden': 'true',
      width: live.width,
      height: live.height,
    });
    place(this.#whole, { left: 0, top: 0, ...this.#page }, this.#page.ratio);
    this.#whole.getContext('2d')?.drawImage(live, 0, 0);
    live.replaceWith(this.#whole);
  }

  clear(): void {
    this.#watcher.disconnect();
    this.#whole?.remove();
    for (const { canvas } of this.#tiles) {
      canvas.remove();
      // Safari counts a canvas's memory until it is collected.
      canvas.width = 0;
    }
    this.#whole = undefined;
    this.#tiles = [];
  }

  #hasSize({ width, height, ratio }: Pixels): boolean {
    return this.#page.width === width && this.#page.height === height && this.#page.ratio === ratio;
  }

  #paintWhole(canvas: HTMLCanvasElement, page: Pixels): void {
    const isNew = this.#whole !== canvas;
    if (isNew) {
      this.clear();
      this.shell.surface.prepend((this.#whole = canvas));
    }
    if (isNew || !this.#hasSize(page)) place(canvas, { left: 0, top: 0, ...page }, page.ratio);
    this.#page = page;
    const isBlank = this.graphics.resize(page.width, page.height) || isNew;
    this.module._lab_paint(0, 0, page.width, page.height, isBlank, false);
  }

  #cutTiles(page: Pixels, width: number, height: number): void {
    this.clear();
    this.#page = page;
    this.#tileSize = { width, height };
    for (let top = 0; top < page.height; top += height) {
      for (let left = 0; left < page.width; left += width) {
        const tile = {
          left,
          top,
          width: Math.min(width, page.width - left),
          height: Math.min(height, page.height - top),
          // With no width, it has no memory yet.
          canvas: create('canvas', { 'aria-hidden': 'true', width: 0, height: 0 }),
          stale: true,
        };
        place(tile.canvas, tile, page.ratio);
        this.#watcher.observe(tile.canvas);
        this.#tiles.push(tile);
      }
    }
    this.shell.surface.prepend(...this.#tiles.map(({ canvas }) => canvas));
  }

  #paintTiles(inMotion: boolean): void {
    this.graphics.resize(this.#tileSize.width, this.#tileSize.height);
    const distance = this.#distances();
    for (const tile of this.#tiles) {
      const { canvas } = tile;
      const isBlank = canvas.width === 0;
      tile.stale = distance(tile) > (inMotion ? 0 : READY_WITHIN);
      if (!isBlank && distance(tile) > KEPT_WITHIN) canvas.width = 0;
      if (tile.stale) continue;
      if (isBlank) Object.assign(canvas, { width: tile.width, height: tile.height });
      this.graphics.paintOnto(canvas, tile.left, tile.top, isBlank);
    }
  }

  /** Measures how far a tile is above or below what can be seen, in windows. Negative if it shows. */
  #distances(): (tile: Box) => number {
    const surface = this.shell.surface.getBoundingClientRect();
    const scroller = this.shell.scroller.getBoundingClientRect();
    const [top, bottom] = [Math.max(0, scroller.top), Math.min(innerHeight, scroller.bottom)];
    const onScreen = (y: number): number => surface.top + (y / this.#page.height) * surface.height;
    return (tile) =>
      Math.max(onScreen(tile.top) - bottom, top - onScreen(tile.top + tile.height)) / innerHeight;
  }
}
