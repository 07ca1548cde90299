// Applies a step's settings through the element's public methods, and keeps those written as
// {expressions} up to date.
import type { FrustumLabElement, Quantity } from '../api.ts';
import { messageOf } from '../dom.ts';
import type { Settings } from './course.ts';

export const parseLink = (link: string): Settings => Object.fromEntries(new URLSearchParams(link));

export const writeLink = (settings: Settings): string =>
  Object.entries(settings)
    .flatMap(([key, value]) => (value === null ? [] : `${key}=${value}`))
    .join('&');

export const namesIn = (list?: string | null): string[] => list?.match(/[a-z]+/g) ?? [];

const expressionIn = (value: string | null): string | undefined =>
  /^\{(.*)\}$/.exec(value ?? '')?.[1];

export class Director {
  /** True while a change is the lesson's own. */
  busy = false;
  /** Whether the page that holds the lessons shows the toolbar. Steps pick the other panes. */
  toolbar = true;
  /** Each with the value that it last had: until that changes, the reader's own edits stand. */
  readonly #bound = new Map<string, { expression: string; value: string }>();

  constructor(
    readonly element: FrustumLabElement,
    readonly report: (problem: string) => void,
    /** Whether the text is above the views, which leaves them no room for the toolbar. */
    private readonly isNarrow: () => boolean,
  ) {}

  evaluate(expression: string): Quantity | undefined {
    try {
      return this.element.evaluate(expression);
    } catch (error) {
      this.report(`${expression}: ${messageOf(error)}`);
      return undefined;
    }
  }

  /** Loads a link as it is. */
  restore(link: string): void {
    this.#change(() => this.element.load(link));
  }

  /** Sets these as they are. */
  apply(values: Settings): void {
    this.#change(() => this.element.set(values));
  }

  /** The defaults, then these. */
  load(settings: Settings): void {
    const plain = Object.entries(this.#withToolbar(settings));
    const computed = plain.filter(([, value]) => expressionIn(value));
    this.release();
    this.restore(writeLink(Object.fromEntries(plain.filter((entry) => !computed.includes(entry)))));
    if (computed.length > 0) this.set(Object.fromEntries(computed));
  }

  set(settings: Settings): void {
    this.bind(settings);
    const values = this.#withToolbar(settings);
    for (const [key, { value }] of this.#bound) if (key in values) values[key] = value;
    this.apply(values);
    this.follow();
  }

  /** Starts to follow the expressions among these, and changes nothing yet. */
  bind(settings: Settings): void {
    for (const [key, text] of Object.entries(settings)) {
      const expression = expressionIn(text);
      if (expression) this.#bound.set(key, { expression, value: this.#text(expression) });
      else this.#bound.delete(key);
    }
  }

  release(): void {
    this.#bound.clear();
  }

  /** Brings the expressions up to date. Call it after a change by someone else. */
  follow(): void {
    for (const [key, bound] of this.#bound) {
      const value = this.#text(bound.expression);
      if (value === bound.value) continue;
      bound.value = value;
      this.apply({ [key]: value });
    }
  }

  #text(expression: string): string {
    return String(this.evaluate(expression) ?? '');
  }

  #withToolbar(settings: Settings): Settings {
    if (!settings['show']) return { ...settings };
    const panes = namesIn(settings['show']).filter((pane) => pane !== 'toolbar');
    return {
      ...settings,
      show: String(this.toolbar && !this.isNarrow() ? ['toolbar', ...panes] : panes),
    };
  }

  #change(act: () => { problems: { message: string }[] }): void {
    const outer = this.busy;
    this.busy = true;
    try {
      for (const { message } of act().problems) this.report(message);
    } finally {
      this.busy = outer;
    }
  }
}
