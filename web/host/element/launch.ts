// Takes an element from its place in a page to a running Lab, and says so when that goes wrong.
import type { FrustumLabElement } from '../api.ts';
import { messageOf } from '../dom.ts';
import { acceptDrops } from '../runtime/drops.ts';
import { shareFonts } from '../runtime/fonts.ts';
import { Lab } from '../runtime/lab.ts';
import { forwardInput } from '../runtime/input.ts';
import { runCommand } from './commands.ts';
import { addressParameters, bindPage } from './page.ts';
import { prepareStandIn, printWithPage, type Printable } from './printing.ts';
import { makeContextEarly } from '../surface/graphics.ts';
import { Presence, windowHasSize } from '../surface/presence.ts';
import type { Shell } from '../surface/shell.ts';
import { SLOW_MS, instantiatePage, pageWasm } from '../runtime/wasm.ts';

const retryDownload = (): void => pageWasm.retry();

export class Launch implements Printable {
  lab?: Lab;
  readonly #life = new AbortController();
  readonly signal = this.#life.signal;
  readonly #presence: Presence;
  #started?: Promise<void>;
  #ready?: Promise<void>;
  #attempt = 0;
  #slow = 0;

  constructor(
    private readonly element: FrustumLabElement,
    private readonly shell: Shell,
    private readonly keptLink: () => string | undefined,
  ) {
    const { signal } = this;
    // An element that starts reports a failure; one that never does has nothing to say.
    pageWasm.compiled().then(
      () => this.#prepareForPaper(),
      () => {},
    );
    printWithPage(this, shell);
    shell.showLoading();
    pageWasm.addEventListener('progress', () => (shell.progress.value = pageWasm.fraction), {
      signal,
    });
    pageWasm.addEventListener('retry', () => this.#retry(), { signal });
    this.#presence = new Presence(element, signal);
    this.#presence.onchange = () => {
      if (this.#presence.near) void this.start();
    };
    if (element.hasAttribute('page')) void this.start();
  }

  /** Starts if it has not yet. Rejects if the wasm cannot be had; after a retry, ask again. */
  start(): Promise<void> {
    if (!this.#started) {
      this.#started = this.#run(++this.#attempt);
      this.#started.catch(() => {});
    }
    return this.#started;
  }

  /** Started, drawn if it is on screen, and with the tools, so that every method answers at once. */
  ready(): Promise<void> {
    if (!this.#ready) {
      const ready = (this.#ready = this.#getReady());
      // Whoever asks after a failure gets the outcome of the latest attempt.
      ready.catch(() => {
        if (this.#ready === ready) this.#ready = undefined;
      });
    }
    return this.#ready;
  }

  firstLink(): string {
    return this.keptLink() ?? this.element.getAttribute('params') ?? '';
  }

  stop(): void {
    clearTimeout(this.#slow);
    this.#life.abort();
    this.shell.overlay.replaceChildren();
    this.shell.panel.replaceChildren();
    this.shell.notices.clear();
  }

  async #getReady(): Promise<void> {
    await this.start();
    await this.lab?.loadTools();
    await windowHasSize();
    // The room may have come, or changed, since the first try at drawing.
    if (!this.signal.aborted) this.lab?.display.ensurePicture();
  }

  /** A lesson's figure is known only to the lesson, so an element that has one must be running. */
  #prepareForPaper(): void {
    if (this.#started || this.signal.aborted) return;
    if (/\blesson=/.test(this.firstLink())) void this.start();
    else prepareStandIn(this.firstLink());
  }

  #retry(): void {
    if (this.lab || !this.#started) return;
    this.#started = undefined;
    this.shell.showLoading();
    void this.start();
  }

  async #run(attempt: number): Promise<void> {
    const { element, shell, signal } = this;
    clearTimeout(this.#slow);
    this.#slow = window.setTimeout(() => {
      shell.showStatus('Frustum Lab is still loading. The connection seems slow.', retryDownload);
      shell.status.append(shell.progress);
    }, SLOW_MS);

    const coming = instantiatePage().catch(messageOf);
    if (this.#presence.near) makeContextEarly(shell.scroller);
    const module = await coming;
    if (attempt !== this.#attempt) return this.#started;
    clearTimeout(this.#slow);
    if (signal.aborted) throw new Error('<frustum-lab> was removed before it was ready');
    if (typeof module === 'string') {
      shell.showStatus(`Frustum Lab could not load. ${module}`, retryDownload);
      throw new Error(module);
    }

    const lab = (this.lab = new Lab(element, shell, module, this.#presence, signal));
    lab.oncommand = (name) => runCommand(lab, name);
    forwardInput(lab);
    acceptDrops(lab);
    const isPage = element.hasAttribute('page');
    lab.home = (isPage && addressParameters()) || (element.getAttribute('params') ?? '');
    lab.begin(this.keptLink() ?? lab.home);
    if (isPage) bindPage(lab);
    lab.display.flush();
    shareFonts(lab);
    await lab.loadChunksOfState();
  }
}
