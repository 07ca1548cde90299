// The element's shadow tree, and the words that stand in for the picture when there is none.
import { addStyles, button, create } from '../dom.ts';
import controlStyles from '../controls/controls.css';
import { Notices } from './notices.ts';
import styles from './shell.css';

const UNANNOUNCED_MS = 700;

export class Shell {
  readonly notices = new Notices();
  /** Holds the DOM controls that lie over the canvas. */
  readonly overlay = create('div', { class: 'overlay' });
  /** As large as the page. Holds its canvases, and takes the pointer. */
  readonly surface = create('div', { class: 'surface', tabindex: -1 }, this.overlay);
  readonly scroller = create('div', { class: 'scroller' }, this.surface);
  /** Beside the display, or above it when narrow. It takes no room while it is empty or hidden. */
  readonly panel = create('div', { class: 'panel' });
  // It takes the focus, so that Tab finds a figure that has not started yet.
  readonly status = create('div', { class: 'status', role: 'status', tabindex: 0 });
  readonly progress = create('progress', { 'aria-label': 'Loading', value: 0 });
  /** Carries the theme's variables, and the classes `dark`, `narrow` and `engaged`. */
  readonly root = create(
    'div',
    { class: 'root', lang: 'en' },
    this.panel,
    create('div', { class: 'display' }, this.scroller, this.status, this.notices.node),
  );

  constructor(readonly shadow: ShadowRoot) {
    addStyles(shadow, styles + controlStyles);
    shadow.append(this.root);
    this.setDark(matchMedia('(prefers-color-scheme: dark)').matches);
  }

  setDark(dark: boolean): void {
    this.root.classList.toggle('dark', dark);
  }

  /** The display takes this height, unless the page gives it another. */
  askForHeight(height: number): void {
    this.root.style.setProperty('--natural-height', `${Math.ceil(height)}px`);
  }

  /** The picture that is printed in the display's place. */
  get still(): HTMLCanvasElement | undefined {
    return this.root.querySelector<HTMLCanvasElement>('.still') ?? undefined;
  }

  set still(canvas: HTMLCanvasElement | undefined) {
    this.still?.remove();
    if (!canvas) return;
    canvas.className = 'still';
    // A narrow figure is not blown up to the paper's width.
    if (this.scroller.offsetWidth) canvas.style.maxWidth = `${this.scroller.offsetWidth}px`;
    this.scroller.before(canvas);
  }

  showLoading(): void {
    this.showStatus('Loading Frustum Lab…');
    this.status.append(this.progress);
    // Most loads are over before the words could be read, and painting them holds up the picture.
    this.status.classList.add('early');
    setTimeout(() => this.status.classList.remove('early'), UNANNOUNCED_MS);
  }

  showStatus(words: string, retry?: () => void, log?: string): void {
    this.status.hidden = false;
    this.status.classList.remove('early');
    this.status.replaceChildren(create('p', {}, words));
    if (log) this.status.append(create('pre', {}, log));
    if (retry) this.status.append(button('Retry', retry));
  }

  hideStatus(): void {
    if (this.status.hidden) return;
    if (this.status.matches(':focus-within')) this.surface.focus({ preventScroll: true });
    this.status.hidden = true;
    this.status.replaceChildren();
  }
}
