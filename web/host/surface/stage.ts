// Sizes the canvas and decides when to draw: once for each change, and only where it can be seen.
import { Graphics } from './graphics.ts';
import type { Presence } from './presence.ts';
import { CURSORS, Frame, type Caller, type LabModule, type Methods } from '../protocol.ts';
import type { Shell } from './shell.ts';

const NARROW_BELOW = 640;
// Past these, a drawing buffer is slow to fill or is refused.
const LONGEST_SIDE = 8192;
const MOST_PIXELS = 16e6;

/** What the stage needs of the playground that it draws. It fires `resize` there. */
export interface StageOwner extends EventTarget, Caller<Methods> {
  readonly module: LabModule;
  readonly shell: Shell;
  readonly signal: AbortSignal;
  readonly embedded: boolean;
  engage(engaged: boolean): void;
  noticeChange(redraw: boolean): void;
  takeReport(): void;
}

export class Stage {
  dragging = false;
  readonly #graphics: Graphics;
  #size = { width: 0, height: 0, ratio: 1 };
  #measured = false;
  #dirty = true;
  #request = 0;
  #naturalHeight = 0;

  constructor(
    private readonly lab: StageOwner,
    private readonly presence: Presence,
  ) {
    const { module, shell, signal } = lab;
    this.#graphics = new Graphics(module, shell.surface, this);
    const resizes = new ResizeObserver(() => this.remeasure());
    resizes.observe(shell.scroller);
    this.#watchPixelRatio();
    presence.onchange = () => this.followPresence();
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      cancelAnimationFrame(this.#request);
      this.#graphics.release();
    });
  }

  /** The height that suits the shown panes and the side panel, at the present width. */
  get naturalHeight(): number {
    const { root, panel } = this.lab.shell;
    return this.#naturalHeight + (root.matches('.narrow') ? panel.offsetHeight : 0);
  }

  invalidate(): void {
    this.#dirty = true;
    if (this.#request || this.lab.signal.aborted || !this.presence.visible) return;
    this.#request = requestAnimationFrame(() => {
      this.#request = 0;
      if (this.#dirty && this.presence.visible) this.#draw();
    });
  }

  /** The room, the pixel ratio or the set of panes may have changed. */
  remeasure(): void {
    if (this.#measured && !this.#measureWouldChange()) return;
    this.#measured = false;
    this.invalidate();
  }

  /** Brings the layout up to date now, for a caller that cannot wait for the next frame. */
  flush(): void {
    this.remeasure();
    if (this.#dirty && this.presence.near) this.#draw();
    else this.#measure();
  }

  followPresence(): void {
    if (!this.presence.visible) this.lab.engage(false);
    if (!this.presence.near) {
      this.#graphics.release();
      this.#dirty = true;
    } else if (!this.#graphics.canvas) this.#draw();
    else if (this.#dirty) this.invalidate();
  }

  /** Draws the canvas, and nothing else. Returns `Frame` bits. */
  paint(): number {
    const { width, height, ratio } = this.#size;
    const canvas = this.#sizeBuffer(width, height, ratio);
    // Whole device pixels, or the browser would blur the picture to fit.
    canvas?.style.setProperty('width', `${canvas.width / ratio}px`);
    return this.lab.module._lab_frame(performance.now());
  }

  /** One view alone, on a canvas of its own, laid out at this size and drawn at `ratio` times it. */
  picture(view: string, width: number, height: number, ratio: number): HTMLCanvasElement {
    const canvas = this.#graphics.acquire() && this.#sizeBuffer(width, height, ratio);
    if (!canvas) throw new Error('The picture needs WebGL2, which is not available now.');
    try {
      this.lab.call('picture', view);
      const copy = canvas.cloneNode() as HTMLCanvasElement;
      copy.getContext('2d')?.drawImage(canvas, 0, 0);
      return copy;
    } finally {
      this.#draw();
    }
  }

  #draw(): void {
    const { shell } = this.lab;
    this.#measure();
    if (this.#size.width < 1 || this.#size.height < 1) return;
    if (!this.#graphics.acquire()) {
      if (this.#graphics.lost) return;
      return shell.showStatus(
        'Frustum Lab needs WebGL2, which this browser lacks or has switched off. ' +
          'Turn on hardware acceleration, or try another browser.',
        () => this.invalidate(),
      );
    }
    this.#dirty = false;
    const bits = this.paint();
    this.dragging = (bits & Frame.dragging) !== 0;
    shell.surface.style.cursor = CURSORS[bits >> Frame.cursorShift] ?? '';
    shell.hideStatus();
    this.lab.noticeChange(false);
    if (bits & Frame.report) this.lab.takeReport();
    if (bits & Frame.again) this.invalidate();
  }

  #sizeBuffer(width: number, height: number, ratio: number): HTMLCanvasElement | undefined {
    const { canvas } = this.#graphics;
    const [across = 1, down = 1] = [width, height].map((n) => Math.max(1, Math.round(n * ratio)));
    if (canvas && (canvas.width !== across || canvas.height !== down)) {
      canvas.width = across;
      canvas.height = down;
    }
    this.lab.module._lab_resize(width, height, across, down);
    return canvas;
  }

  #heights(width: number): { least: number; natural: number } {
    return this.lab.call('heights', String(Math.max(width, 1)));
  }

  #wantedSize(): { width: number; height: number; ratio: number } {
    const { clientWidth: width, clientHeight, offsetWidth } = this.lab.shell.scroller;
    // With and without a scroll bar, so that one cannot come and go for ever.
    const least = Math.max(this.#heights(width).least, this.#heights(offsetWidth).least);
    const height = Math.max(clientHeight, Math.ceil(least));
    // Slide decks enlarge their slides with a transform.
    const zoom = this.lab.shell.scroller.getBoundingClientRect().width / offsetWidth;
    const ratio = Math.min(
      devicePixelRatio * (zoom > 1.05 ? zoom : 1),
      LONGEST_SIDE / Math.max(width, height),
      Math.sqrt(MOST_PIXELS / (width * height)),
    );
    return { width, height, ratio };
  }

  #measureWouldChange(): boolean {
    const { natural } = this.#heights(this.lab.shell.scroller.offsetWidth);
    const sameSize = JSON.stringify(this.#wantedSize()) === JSON.stringify(this.#size);
    return !sameSize || Math.ceil(natural) !== this.#naturalHeight;
  }

  #measure(): void {
    if (this.#measured) return;
    this.#measured = true;
    const { root, scroller, surface } = this.lab.shell;
    // A phone on its side has no height for a panel above the stage.
    const isLow = !this.lab.embedded && innerWidth > 1.5 * innerHeight && innerWidth >= 640;
    root.classList.toggle('narrow', root.offsetWidth < NARROW_BELOW && !isLow);
    this.#naturalHeight = Math.ceil(this.#heights(scroller.offsetWidth).natural);
    root.style.setProperty('--natural-height', `${this.#naturalHeight}px`);
    // The first pass may add or remove the scroll bar, which changes the width.
    for (let pass = 0; pass < 2; ++pass) {
      this.#size = this.#wantedSize();
      const overflows = this.#size.height > scroller.clientHeight;
      surface.style.height = overflows ? `${this.#size.height}px` : '';
    }
    const { width, height, ratio } = this.#size;
    if (width > 0) this.lab.module._lab_resize(width, height, width * ratio, height * ratio);
    this.lab.dispatchEvent(new Event('resize'));
  }

  #watchPixelRatio(): void {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => {
        this.remeasure();
        this.#watchPixelRatio();
      },
      { once: true, signal: this.lab.signal },
    );
  }
}
