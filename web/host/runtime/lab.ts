// One running playground: an instance of the wasm, joined to an element's shadow tree.
import type { FrustumLabElement, OpenResult } from '../api.ts';
import { loadChunk } from './chunks.ts';
import { Overlay, type OverlayOwner } from '../controls/overlay.ts';
import { addStyles, button, messageOf } from '../dom.ts';
import type { Presence } from '../surface/presence.ts';
import type {
  Action,
  Caller,
  LabModule,
  MethodTable,
  Methods,
  Problem,
  ToolMethods,
} from '../protocol.ts';
import { environmentOf, onEnvironmentChange } from './environment.ts';
import { loadDeferredCode, loadTools, loadedTools, startModule } from './late-modules.ts';
import { playgroundOf } from './playground.ts';
import { textAt } from '../heap.ts';
import { request } from './request.ts';
import type { Shell } from '../surface/shell.ts';
import { Display, type DisplayOwner } from '../surface/display.ts';

/**
 * A part that loads on demand. web/host/<name>/chunk.ts exports `start(lab): Feature`, which runs
 * once for each element that uses it. The toolbar's button `host:<name>` calls `open`.
 * A chunk gets its own copy of what it imports, so it reaches shared things through the `Lab`.
 */
export interface Feature {
  /** The button `host:<name>:<detail>` gives the detail. */
  open(detail?: string): void;
}

/** The chunk that reads what a number field cannot. */
export interface TypingReader extends Feature {
  read(id: string, text: string): void;
}

// A number field reads these by itself: a number, a ratio, or infinity. 1,000 could mean two things.
const PLAIN_NUMBER =
  /^\s*(?![1-9]\d*,\d{3}\s*$)[-+−]?(\d*[.,]?\d+(e[-+]?\d+)?([/:][\d.]+)?|inf(inity)?|∞)?\s*$/i;

/** A file, or a folder still to be walked. */
export type Dropped = File | FileSystemEntry;

/** What web/host/files/chunk.ts starts. */
export interface FilesFeature extends Feature {
  openFiles: FrustumLabElement['open'];
  openDropped(dropped: Dropped[]): Promise<OpenResult>;
  openPasted(text: string): Promise<OpenResult>;
}

// Any other chunk starts with the tools at hand.
const WITHOUT_TOOLS = ['files', 'matrices', 'share'];

// A chunk's data, which its `start` gets. The course is apart so that instructors can replace it.
const DATA: Record<string, string> = { lessons: 'course' };
const CHUNK_OF_KEY = { lesson: 'lessons', sequence: 'sequence' };
const MOST_REQUESTS = 32;

/**
 * Fires `settle` after the last change of a drag or after any other change, and `resize` when the
 * display has been measured anew. What comes with every frame is a plain call, which costs less.
 */
export class Lab extends EventTarget implements DisplayOwner, OverlayOwner {
  readonly display: Display;
  /** In somebody else's page, by a script or in a frame. */
  readonly embedded: boolean;
  /** The instructor's state, which Reset returns to. */
  home = '';
  /** The last link loaded and what has been set since, as they were given. Lessons take them. */
  requests: string[] = [];
  /** Runs a toolbar button `host:<name>`. */
  oncommand?: (name: string) => void;
  /** Each is called after every change of state. */
  readonly afterChange = new Set<() => void>();
  /** Each is called after every frame. */
  readonly afterFrame = new Set<() => void>();
  readonly loadChunk = loadChunk;
  readonly #overlay: Overlay;
  readonly #features = new Map<string, Promise<Feature | undefined>>();
  #deferredCode?: Promise<void>;
  #hasDeferredCode = false;
  #revision = 0;
  #settled = 0;
  #summary?: string;
  #written = { revision: -1, link: '' };

  constructor(
    readonly element: FrustumLabElement,
    readonly shell: Shell,
    readonly module: LabModule,
    presence: Presence,
    /** Aborted when the element is removed. Give it to every listener. */
    readonly signal: AbortSignal,
  ) {
    super();
    this.embedded = !element.hasAttribute('page') || parent !== window;
    this.display = new Display(this, presence);
    this.#overlay = new Overlay(this);
    this.#followEnvironment();
    this.engage(false);
  }

  /** Calls the wasm. After a method that may change the state, call `noticeChange`. */
  call<Name extends keyof Methods>(
    name: Name,
    ...words: Parameters<Methods[Name]>
  ): ReturnType<Methods[Name]> {
    return request(this.module, [name, ...words]) as ReturnType<Methods[Name]>;
  }

  /** The present state as a link. A lesson asks for it with every number that it shows. */
  get link(): string {
    const revision = this.module._lab_revision();
    if (revision !== this.#written.revision)
      this.#written = { revision, link: textAt(this.module, this.module._lab_link()) };
    return this.#written.link;
  }

  /** The module of web/tools/. It is there after `ready`, and in a chunk. */
  get tools(): Caller<ToolMethods> {
    const tools = loadedTools();
    if (tools) return tools;
    this.loadTools().catch(() => {});
    throw new Error('this method of <frustum-lab> is not loaded yet: await its `ready` first');
  }

  /** Rejects if they cannot be had. The reader is then told, and may try again. */
  async loadTools(): Promise<void> {
    try {
      await Promise.all([loadTools(this.shell.notices), this.loadDeferredCode()]);
    } catch (error) {
      this.offerRetry(error, () => this.loadTools().catch(() => {}));
      throw error;
    }
  }

  /** The rest of the page's own module: the deeper tabs, and what only chunks call. */
  loadDeferredCode(): Promise<void> {
    return (this.#deferredCode ??= loadDeferredCode(this.module, this.shell.notices).then(
      () => {
        this.#hasDeferredCode = true;
        this.tellEnvironment(false);
        if (this.call('needsDeferredCode')) this.display.invalidate();
      },
      (error: unknown) => {
        this.#deferredCode = undefined;
        throw error;
      },
    ));
  }

  /** Fetches that if the open tab needs it. A failure is told to the reader, who may try again. */
  async loadCodeOfState(): Promise<void> {
    if (this.#hasDeferredCode || !this.call('needsDeferredCode')) return;
    await this.loadDeferredCode().catch((error) =>
      this.offerRetry(error, () => this.loadCodeOfState()),
    );
  }

  /** A new instance of the module of web/<name>/. A failure rejects, and is not remembered. */
  startModule<Table extends MethodTable<Table>>(name: string): Promise<Caller<Table>> {
    return startModule<Table>(name, this.shell.notices);
  }

  /** Tells the reader why something could not be loaded. */
  offerRetry(error: unknown, retry: () => unknown): void {
    const { notices } = this.shell;
    notices.show(
      `${messageOf(error)} `,
      button('Retry', () => (notices.clear(), retry())),
    );
  }

  /** Loads the first state. It is no change, so nothing is fired. */
  begin(link: string): void {
    this.requests = [link];
    this.shell.notices.showProblems(this.#refusing('link', () => this.call('load', link)));
    this.#revision = this.#settled = this.module._lab_revision();
  }

  load(link: string): { problems: Problem[] } {
    this.requests = [link];
    const problems = this.#refusing('link', () => this.call('load', link));
    this.shell.notices.showProblems(problems);
    this.noticeChange();
    return { problems };
  }

  set(assignments: string[]): { problems: Problem[] } {
    this.requests = [...this.requests.slice(-MOST_REQUESTS), assignments.join('&')];
    const problems = this.#refusing('set', () => this.call('set', ...assignments));
    this.noticeChange();
    return { problems };
  }

  /** Acts on a control by the reader's hand. Says whether the action meant anything. */
  act(id: string, action: Action, argument = ''): boolean {
    if (action === 'press' && id.startsWith('host:')) {
      this.oncommand?.(id.slice('host:'.length));
      return true;
    }
    if (action === 'type') this.shell.notices.clear();
    if (action === 'type' && !PLAIN_NUMBER.test(argument)) {
      const retry = (): unknown => this.act(id, action, argument);
      void this.use('typing', retry).then((reader) =>
        (reader as TypingReader | undefined)?.read(id, argument),
      );
      return true;
    }
    const meant = this.call('control', id, action, argument);
    this.display.invalidate();
    this.noticeChange();
    return meant;
  }

  /** Tells everyone if the state has changed. `redraw` is false when the canvas already shows it. */
  noticeChange(redraw = true): void {
    const revision = this.module._lab_revision();
    if (revision !== this.#revision) {
      this.#revision = revision;
      if (redraw) this.display.invalidate();
      for (const follow of this.afterChange) follow();
      const detail = { link: this.link };
      this.element.dispatchEvent(new CustomEvent('change', { detail, bubbles: true }));
    }
    if (revision !== this.#settled && !this.display.dragging) {
      this.#settled = revision;
      this.display.remeasure();
      void this.loadChunksOfState();
      this.dispatchEvent(new Event('settle'));
    }
  }

  takeReport(): void {
    const { controls, problems, summary, dark, magnification } = this.call('report');
    this.shell.setDark(dark);
    this.shell.root.style.setProperty('--magnification', String(magnification));
    this.#overlay.update(controls);
    if (problems.length > 0) this.shell.notices.showProblems(problems);
    // The first summary is of no change, and twenty figures should not all speak as they load.
    if (summary && summary !== (this.#summary ?? summary)) this.shell.notices.announce(summary);
    this.#summary = summary;
  }

  /** While the reader is engaged, the wheel and a finger move the view and not the host page. */
  engage(engaged: boolean): void {
    this.shell.root.classList.toggle('engaged', engaged || !this.embedded);
  }

  /** Loads and starts a chunk. If that fails, the reader is told, and may have `retry` run. */
  use(name: string, retry = (): unknown => this.use(name)): Promise<Feature | undefined> {
    const feature =
      this.#features.get(name) ??
      Promise.all([
        loadChunk<{ start(lab: Lab, data: unknown): Feature }>(name),
        DATA[name] && loadChunk(DATA[name]),
        WITHOUT_TOOLS.includes(name) || loadTools(this.shell.notices),
        this.loadDeferredCode(),
      ]).then(
        ([chunk, data]) => (this.signal.aborted ? undefined : chunk.start(this, data)),
        (error) => {
          this.#features.delete(name);
          this.offerRetry(error, retry);
          return undefined;
        },
      );
    this.#features.set(name, feature);
    return feature;
  }

  /** A state that names a lesson or holds a sequence needs that chunk, which then follows it. */
  async loadChunksOfState(): Promise<void> {
    const needed = Object.entries(CHUNK_OF_KEY).filter(([key]) => this.link.includes(`&${key}=`));
    await Promise.all([this.loadCodeOfState(), ...needed.map(([, name]) => this.use(name))]);
  }

  /** The chunk that opens files, as `use` gives it. */
  useFiles(retry?: () => unknown): Promise<FilesFeature | undefined> {
    return this.use('files', retry) as Promise<FilesFeature | undefined>;
  }

  addStyles(css: string): void {
    addStyles(this.shell.shadow, css);
  }

  /** The whole playground's address, if the site has one. */
  get playground(): string | undefined {
    return playgroundOf(this.element);
  }

  /** The address of the playground in this state. With no playground, it is only the fragment. */
  url(link = this.link): string {
    return `${this.playground ?? ''}#${link}`;
  }

  /** Text too long to hand to the core is a problem like any other. */
  #refusing(key: string, change: () => { problems: Problem[] }): Problem[] {
    try {
      return change().problems;
    } catch (error) {
      if (error instanceof RangeError) return [{ key, message: error.message }];
      throw error;
    }
  }

  tellEnvironment(printing: boolean): void {
    this.call(
      'environment',
      ...environmentOf(this.element, this.shell.root),
      ...(this.embedded ? ['embedded'] : []),
      ...(printing ? ['printing'] : []),
      ...(this.#hasDeferredCode ? ['deferred-code'] : []),
    );
  }

  #followEnvironment(): void {
    onEnvironmentChange(() => {
      this.tellEnvironment(false);
      this.display.remeasure();
      this.display.invalidate();
    }, this.signal);
    this.tellEnvironment(false);
  }
}
