// Measures the page and decides when to draw: once for each change, and only where it can be seen.
import { Graphics } from './graphics.ts';
import type { Presence } from './presence.ts';
import { CURSORS, Frame, type Caller, type LabModule, type Methods } from '../protocol.ts';
import { Sheet, type Pixels } from './sheet.ts';
import type { Shell } from './shell.ts';
import { paintStill, type Size } from './still.ts';

const NARROW_BELOW = 640;
const NO_WEBGL =
  'Frustum Lab needs WebGL2, which this browser lacks or has switched off. ' +
  'Turn on hardware acceleration, or try another browser.';
const NO_SHADER =
  'Frustum Lab cannot draw, because the graphics driver refused a shader. ' +
  'Try another browser, or a newer driver. Its log follows.';

/** What the display needs of the playground that it draws. It fires `resize` there. */
export interface DisplayOwner extends EventTarget, Caller<Methods> {
  readonly module: LabModule;
  readonly shell: Shell;
  readonly signal: AbortSignal;
  readonly embedded: boolean;
  readonly afterFrame: Iterable<() => void>;
  engage(engaged: boolean): void;
  noticeChange(redraw: boolean): void;
  takeReport(): void;
  /** Tells the module of the screen that it is on, or else that it draws for paper. */
  tellEnvironment(printing: boolean): void;
}

export class Display {
  dragging = false;
  readonly #graphics: Graphics;
  readonly #sheet: Sheet;
  #size: Size = { width: 0, height: 0, ratio: 1 };
  #measured = false;
  #dirty = true;
  #request = 0;
  #cursor = '';
  #naturalHeight = 0;

  constructor(
    private readonly lab: DisplayOwner,
    private readonly presence: Presence,
  ) {
    const { module, shell, signal } = lab;
    const invalidate = (): void => this.invalidate();
    const keepPicture = (): void => this.#sheet.keepPicture();
    this.#graphics = new Graphics(module, { invalidate, keepPicture });
    this.#sheet = new Sheet(module, this.#graphics, shell, invalidate, signal);
    const resizes = new ResizeObserver(() => this.remeasure());
    resizes.observe(shell.scroller);
    this.#watchPixelRatio();
    presence.onchange = () => this.followPresence();
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      cancelAnimationFrame(this.#request);
      this.#letGo();
    });
  }

  /** The height that suits the shown panes and the side panel, at the present width. */
  get naturalHeight(): number {
    const { root, panel, scroller } = this.lab.shell;
    // A sequence's bar lies under the panes.
    const below = (scroller.parentElement?.offsetHeight ?? 0) - scroller.offsetHeight;
    return this.#naturalHeight + below + (root.matches('.narrow') ? panel.offsetHeight : 0);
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

  /** The same, and leaves a picture wherever the element may be on screen. */
  ensurePicture(): void {
    this.flush();
    if (!this.#sheet.isEmpty || !this.presence.inDoubt) return;
    this.#draw();
    this.followPresence();
  }

  followPresence(): void {
    if (!this.presence.visible) this.lab.engage(false);
    if (!this.presence.near) this.#letGo({ keepPicture: this.presence.inDoubt });
    else if (this.#sheet.isEmpty) this.#draw();
    else if (this.#dirty) this.invalidate();
  }

  /** One view alone, on a canvas of its own, laid out at this size and drawn at `ratio` times it. */
  picture(view: string, width: number, height: number, ratio: number): HTMLCanvasElement {
    return this.#paintAside({ width, height, ratio }, () => this.lab.call('picture', view));
  }

  /**
   * The same for all the shown panes, as they should look on paper. `around` may do more while the
   * module has that size.
   */
  still(
    width: number,
    height: number,
    ratio: number,
    around = (draw: () => void): void => draw(),
  ): HTMLCanvasElement {
    return this.#paintAside({ width, height, ratio }, () => {
      this.lab.tellEnvironment(true);
      around(() => this.lab.module._lab_frame(performance.now()));
      this.lab.tellEnvironment(false);
    });
  }

  #paintAside(size: Size, layOut: () => void): HTMLCanvasElement {
    try {
      return paintStill(this.lab.module, this.#graphics, size, layOut);
    } finally {
      this.#sheet.clear();
      this.#sizeModule();
      if (this.presence.near) this.#draw();
      else this.#letGo();
    }
  }

  #letGo({ keepPicture = false } = {}): void {
    if (keepPicture) this.#sheet.keepPicture();
    else this.#sheet.clear();
    this.#graphics.release();
    this.#dirty = true;
  }

  #draw(): void {
    const { module, shell } = this.lab;
    this.#measure();
    if (this.#size.width < 1 || this.#size.height < 1) return;
    if (!this.#graphics.acquire()) {
      if (!this.#graphics.lost) shell.showStatus(NO_WEBGL, () => this.invalidate());
      return;
    }
    this.#dirty = false;
    const bits = module._lab_frame(performance.now());
    this.dragging = (bits & Frame.dragging) !== 0;
    this.#sheet.paint(this.#pixels, this.dragging);
    const cursor = CURSORS[bits >> Frame.cursorShift] ?? '';
    if (cursor !== this.#cursor) shell.surface.style.cursor = this.#cursor = cursor;
    this.#tellOfShaders();
    this.lab.noticeChange(false);
    if (bits & Frame.report) this.lab.takeReport();
    for (const follow of this.lab.afterFrame) follow();
    if (bits & Frame.again) this.invalidate();
  }

  #tellOfShaders(): void {
    const { shell } = this.lab;
    const { failure } = this.#graphics;
    if (!failure) return shell.hideStatus();
    if (shell.status.textContent?.includes(failure)) return;
    const startAfresh = (): void => {
      this.#letGo();
      this.invalidate();
    };
    shell.showStatus(NO_SHADER, startAfresh, failure);
  }

  get #pixels(): Pixels {
    const { width, height, ratio } = this.#size;
    const pixels = (length: number): number => Math.max(1, Math.round(length * ratio));
    return { width: pixels(width), height: pixels(height), ratio };
  }

  #sizeModule(): void {
    const { width, height } = this.#pixels;
    this.lab.module._lab_resize(this.#size.width, this.#size.height, width, height);
  }

  #heights(width: number): { least: number; natural: number } {
    return this.lab.call('heights', String(Math.max(width, 1)));
  }

  #wantedSize(): Size {
    const { clientWidth: width, clientHeight, offsetWidth } = this.lab.shell.scroller;
    // With and without a scroll bar, so that one cannot come and go for ever.
    const least = Math.max(this.#heights(width).least, this.#heights(offsetWidth).least);
    const height = Math.max(clientHeight, Math.ceil(least));
    // Slide decks enlarge their slides with a transform.
    const zoom = this.lab.shell.scroller.getBoundingClientRect().width / offsetWidth;
    return { width, height, ratio: devicePixelRatio * (zoom > 1.05 ? zoom : 1) };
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
    // A phone on its side has no height for a panel above the display.
    const isLow = !this.lab.embedded && innerWidth > 1.5 * innerHeight && innerWidth >= 640;
    root.classList.toggle('narrow', root.offsetWidth < NARROW_BELOW && !isLow);
    this.#naturalHeight = Math.ceil(this.#heights(scroller.offsetWidth).natural);
    this.lab.shell.askForHeight(this.#naturalHeight);
    // The first pass may add or remove the scroll bar, which changes the width.
    for (let pass = 0; pass < 2; ++pass) {
      this.#size = this.#wantedSize();
      const overflows = this.#size.height > scroller.clientHeight;
      surface.style.height = overflows ? `${this.#size.height}px` : '';
    }
    this.#sizeModule();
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
