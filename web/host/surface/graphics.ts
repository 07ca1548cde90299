// One element's WebGL context, which the browser may take away and the page must ration.
import { create } from '../dom.ts';
import { textAt } from '../heap.ts';
import type { LabModule } from '../protocol.ts';
import { rehearse } from './rehearsal.ts';

// Some browsers allow eight contexts a page, and drop the oldest for a ninth.
const MOST_CONTEXTS = 8;
const RESTORE_WAIT_MS = 1500;

const ATTRIBUTES: WebGLContextAttributes = {
  // The views have buffers of their own, and ImGui smooths its own edges.
  depth: false,
  antialias: false,
  // Every pixel is opaque, but browsers fake a canvas without alpha, and that slows its clears.
  alpha: true,
  // A frame paints only what has changed.
  preserveDrawingBuffer: true,
};

/** Those that hold a context, the longest unused first. */
const holders = new Set<Graphics>();
let madeEarly: WebGL2RenderingContext | null = null;
let hasMadeOne = false;

const newContext = (width = 1, height = 1): WebGL2RenderingContext | null =>
  create('canvas', { 'aria-hidden': 'true', width, height }).getContext('webgl2', ATTRIBUTES);

/** A page's first context and first draws are slow, so they are made while the wasm downloads. */
export function makeContextEarly(box: HTMLElement): void {
  if (hasMadeOne) return;
  hasMadeOne = true;
  // A good guess at the size spares a second drawing buffer. Every GL can hold one this large.
  const size = [box.clientWidth, box.clientHeight].map((side) =>
    Math.round(side * devicePixelRatio),
  );
  madeEarly = size.every((side) => side > 0 && side <= 2048) ? newContext(...size) : newContext();
  if (madeEarly && !madeEarly.isContextLost()) rehearse(madeEarly);
}

function longestSideOf(gl: WebGL2RenderingContext): number {
  const limit = (name: GLenum): number => gl.getParameter(name) as number;
  const viewport = gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array;
  return Math.min(limit(gl.MAX_TEXTURE_SIZE), limit(gl.MAX_RENDERBUFFER_SIZE), ...viewport);
}

export interface GraphicsOwner {
  /** The context is about to go to another element. */
  keepPicture(): void;
  /** Asks for a frame. */
  invalidate(): void;
}

export class Graphics {
  canvas?: HTMLCanvasElement;
  /** The most pixels that this GL allows along a canvas, a texture or a renderbuffer. */
  longestSide = 0;
  #state: 'none' | 'live' | 'lost' = 'none';
  #waiting = 0;

  constructor(
    private readonly module: LabModule,
    private readonly owner?: GraphicsOwner,
  ) {}

  /** The browser has taken the context, and may give it back. */
  get lost(): boolean {
    return this.#state === 'lost' || this.#context?.isContextLost() === true;
  }

  /** The driver's log, if it has refused a shader. */
  get failure(): string {
    const start = this.module._lab_shader_failure();
    // A lost context refuses every shader.
    if (this.module.HEAPU8[start] === 0 || this.lost) return '';
    return textAt(this.module, start);
  }

  /** Makes sure of a context, and gives its canvas. Nothing if there is none to be had now. */
  acquire(): HTMLCanvasElement | undefined {
    if (this.#state === 'none') this.#start();
    if (this.#state !== 'live') return undefined;
    holders.delete(this);
    holders.add(this);
    return this.canvas;
  }

  release(): void {
    clearTimeout(this.#waiting);
    holders.delete(this);
    const context = this.#state === 'live' ? this.#context : undefined;
    this.#state = 'none';
    this.canvas?.remove();
    this.canvas = this.module.canvas = undefined;
    if (!context) return;
    this.module._lab_stop_graphics();
    context.getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** Says whether the size is a new one, which wipes the canvas. */
  resize(width: number, height: number): boolean {
    const { canvas } = this;
    if (!canvas || (canvas.width === width && canvas.height === height)) return false;
    canvas.width = width;
    canvas.height = height;
    return true;
  }

  /** Paints what has changed in this part of the page onto `target`, by way of the GL's canvas. */
  paintOnto(target: HTMLCanvasElement, left: number, top: number, isBlank: boolean): void {
    const { canvas, module } = this;
    if (!canvas) return;
    const address = module._lab_paint(left, top, canvas.width, canvas.height, isBlank, true);
    const [x = 0, y = 0, right = 0, bottom = 0] = new Int32Array(module.HEAPU8.buffer, address, 4);
    if (right <= x) return;
    const box = [x - left, y - top, right - x, bottom - y] as const;
    target.getContext('2d', { alpha: false })?.drawImage(canvas, ...box, ...box);
  }

  get #context(): WebGL2RenderingContext | null | undefined {
    return this.canvas?.getContext('webgl2');
  }

  #start(): void {
    const [oldest] = holders;
    if (oldest && holders.size >= MOST_CONTEXTS) {
      oldest.owner?.keepPicture();
      oldest.release();
    }
    const context = madeEarly && !madeEarly.isContextLost() ? madeEarly : newContext();
    madeEarly = null;
    hasMadeOne = true;
    if (!context || context.isContextLost()) return;
    const canvas = (this.module.canvas = context.canvas as HTMLCanvasElement);
    this.longestSide = longestSideOf(context);
    if (!this.module._lab_start_graphics(this.longestSide)) return;
    this.canvas = canvas;
    this.#state = 'live';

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
      if (this.module._lab_start_graphics(this.longestSide)) this.#state = 'live';
      else this.release();
      this.owner?.invalidate();
    });
  }

  #startAfresh(): void {
    this.release();
    this.owner?.invalidate();
  }
}
