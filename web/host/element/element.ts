// <frustum-lab>: its life in a page, and its public methods, which api.ts describes.
import type * as api from '../api.ts';
import { check, evaluate } from '../expressions.ts';
import { answerParent } from './bridge.ts';
import type { Lab } from '../runtime/lab.ts';
import { Launch } from './launch.ts';
import { Shell } from '../surface/shell.ts';

// The core refuses more, so the rest need not be copied to it.
const LONGEST_PASTE = 65536;

/** Lists, typed arrays and rows of a matrix all become numbers joined by commas. */
const asText = (value?: { toString(): string }): string => String(value ?? '');

export class FrustumLab extends HTMLElement implements api.FrustumLabElement {
  static observedAttributes = ['params'];

  readonly #shell = new Shell(this.attachShadow({ mode: 'open' }));
  #launch?: Launch;
  /** The state in which it was removed, in case it is put back. */
  #kept?: string;

  connectedCallback(): void {
    this.#launched();
  }

  disconnectedCallback(): void {
    // Moving an element removes it and puts it back at once.
    queueMicrotask(() => {
      if (this.isConnected || !this.#launch) return;
      this.#kept = this.#launch.lab?.call('link') ?? this.#kept;
      this.#launch.stop();
      this.#launch = undefined;
    });
  }

  attributeChangedCallback(_name: string, _before: string | null, params: string | null): void {
    this.#kept = undefined;
    const lab = this.#launch?.lab;
    lab?.load((lab.home = params ?? ''));
  }

  get ready(): Promise<void> {
    return this.#launched().ready();
  }

  load(text: string): api.Outcome {
    return this.#lab.load(asText(text));
  }

  set(values: Record<string, api.Value | undefined>): api.Outcome {
    if (typeof values !== 'object' || values === null) {
      throw new TypeError('set takes an object, such as { near: 2 }');
    }
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    return this.#lab.set(
      given.map(([key, value]) => (value === null ? key : `${key}=${asText(value)}`)),
    );
  }

  get(): Record<string, unknown> {
    return this.#lab.call('get');
  }

  link(): string {
    return this.#lab.link;
  }

  volume(kind?: api.Kind): api.Volume {
    return this.#lab.call('volume', asText(kind));
  }

  matrix(kind?: api.Kind | 'view' | 'model'): api.Matrix {
    return this.#lab.call('matrix', asText(kind));
  }

  camera(name: api.CameraTool): api.ToolCamera {
    return this.#lab.tools.call('camera', this.link(), asText(name));
  }

  trace(point: ArrayLike<number>, kind?: api.Kind): api.Trace {
    return this.#lab.call('trace', asText(point), asText(kind));
  }

  unproject(window: ArrayLike<number>, kind?: api.Kind): number[] {
    return this.#lab.call('unproject', asText(window), asText(kind));
  }

  layout(): api.Layout {
    this.#lab.display.flush();
    const layout = this.#lab.call('layout');
    const corner = this.getBoundingClientRect();
    const canvas = this.#shell.surface.getBoundingClientRect();
    for (const place of [...Object.values(layout.views), ...Object.values(layout.handles)]) {
      place.x += canvas.x - corner.x;
      place.y += canvas.y - corner.y;
    }
    return layout;
  }

  evaluate(expression: string, definitions?: api.Definitions): api.Quantity {
    return evaluate(this.#lab.tools, this.link(), asText(expression), definitions);
  }

  check(given: string, expected: string, options?: api.CheckOptions): api.Mark {
    return check(this.#lab.tools, this.link(), asText(given), asText(expected), options);
  }

  async open(
    files: ArrayLike<api.FileInput | File>,
    options?: Partial<api.ImageSize>,
  ): Promise<api.OpenResult> {
    await this.ready;
    const feature = await this.#lab.useFiles();
    if (!feature) throw new Error('chunks/files.js could not be loaded.');
    return feature.openFiles(files, options);
  }

  code(library: api.Library | api.CameraFormat, kind?: api.Kind | 'camera'): string {
    if (kind === 'camera') return this.#lab.tools.call('cameraCode', this.link(), asText(library));
    return this.#lab.tools.call('code', this.link(), asText(library), asText(kind));
  }

  inspect(text: string, options?: api.InspectOptions): api.Inspection {
    const { width, height, library, api: drawnWith, point, values } = options ?? {};
    const given = { width, height, library, api: drawnWith, point: point && Array.from(point) };
    const words = [
      ...Object.entries(given).filter(([, value]) => value !== undefined && value !== null),
      ...Object.entries(values ?? {}).map(([name, value]) => [`value:${name}`, value] as const),
    ].map(([key, value]) => `${key}=${asText(value)}`);
    return this.#lab.tools.call('inspect', asText(text).slice(0, LONGEST_PASTE + 1), ...words);
  }

  /** For the project's tests, which look at what is drawn. It is no part of the API. */
  [Symbol.for('frustum-lab glyphs')](): number[][] {
    this.#lab.display.flush();
    return this.#lab.call('glyphs');
  }

  get #lab(): Lab {
    const lab = this.#launch?.lab;
    if (!lab) throw new Error('<frustum-lab> is not running: await its `ready` first');
    return lab;
  }

  #launched(): Launch {
    if (this.#launch) return this.#launch;
    this.#launch = new Launch(this, this.#shell, () => this.#kept);
    if (this.hasAttribute('page') && parent !== window) answerParent(this, this.#launch.signal);
    return this.#launch;
  }
}
