// One element's canvas and WebGL context, which the browser may take away and the page must ration.
import { create } from '../dom.ts';
import type { LabModule } from '../protocol.ts';

// Some browsers allow eight contexts a page, and drop the oldest for a ninth.
const MOST_CONTEXTS = 8;
const RESTORE_WAIT_MS = 1500;

/** Those that hold a context, the longest unused first. */
const holders = new Set<Graphics>();

export interface Painter {
  /** Draws into the canvas at once. */
  paint(): void;
  /** Asks for a frame. */
  invalidate(): void;
}

export class Graphics {
  /** The live canvas, or a still copy of its last picture. */
  canvas?: HTMLCanvasElement;
  #state: 'none' | 'live' | 'lost' = 'none';
  #waiting = 0;

  constructor(
    private readonly module: LabModule,
    private readonly parent: HTMLElement,
    private readonly painter: Painter,
  ) {}

  get lost(): boolean {
    return this.#state === 'lost';
  }

  /** Makes sure of a context. False if there is none to be had now. */
  acquire(): boolean {
    if (this.#state === 'none') this.#start();
    if (this.#state !== 'live') return false;
    holders.delete(this);
    holders.add(this);
    return true;
  }

  release(): void {
    clearTimeout(this.#waiting);
    holders.delete(this);
    const { canvas } = this;
    const state = this.#state;
    this.#state = 'none';
    this.canvas = this.module.canvas = undefined;
    canvas?.remove();
    if (state !== 'live') return;
    this.module._lab_stop_graphics();
    canvas?.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  #start(): void {
    const [oldest] = holders;
    if (oldest && holders.size >= MOST_CONTEXTS) oldest.#freeze();
    const canvas = create('canvas', { 'aria-hidden': 'true', width: 1, height: 1 });
    this.module.canvas = canvas;
    if (!this.module._lab_start_graphics()) return;
    this.#state = 'live';
    this.#show(canvas);

    canvas.addEventListener('webglcontextlost', (event) => {
      if (canvas !== this.canvas) return;
      event.preventDefault();
      this.#state = 'lost';
      this.module._lab_stop_graphics();
      this.#waiting = window.setTimeout(() => this.#startAfresh(), RESTORE_WAIT_MS);
    });
    canvas.addEventListener('webglcontextrestored', () => {
      if (canvas !== this.canvas) return;
      clearTimeout(this.#waiting);
      if (this.module._lab_start_graphics()) this.#state = 'live';
      else this.release();
      this.painter.invalidate();
    });
  }

  #startAfresh(): void {
    this.release();
    this.painter.invalidate();
  }

  /** Gives up the context but keeps the picture, until something changes. */
  #freeze(): void {
    const { canvas } = this;
    if (!canvas || this.#state !== 'live') return this.#startAfresh();
    this.painter.paint();
    const still = canvas.cloneNode() as HTMLCanvasElement;
    still.getContext('2d')?.drawImage(canvas, 0, 0);
    this.release();
    this.#show(still);
  }

  #show(canvas: HTMLCanvasElement): void {
    this.canvas?.remove();
    this.parent.prepend((this.canvas = canvas));
  }
}
