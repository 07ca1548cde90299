// Applies a step's settings through the element's public methods, and keeps those written as
// {expressions} up to date. It touches no DOM, so `frustum-lab lessons` runs it too.
import type { CheckOptions, FrustumLabElement, Mark, Problem, Quantity } from '../api.ts';
import { messageOf } from '../dom.ts';
import type { Settings } from './course.ts';

export type Playground = Pick<FrustumLabElement, 'load' | 'set' | 'link' | 'evaluate' | 'check'>;

/** `culprit` is the expression or the key that is at fault. */
export type Report = (problem: string, culprit: string) => void;

export const parseLink = (link: string): Settings => Object.fromEntries(new URLSearchParams(link));

export const writeLink = (settings: Settings): string =>
  Object.entries(settings)
    .flatMap(([key, value]) => (value === null ? [] : `${key}=${value}`))
    .join('&');

export const namesIn = (list?: string | null): string[] => list?.match(/[a-z]+/g) ?? [];

const expressionIn = (value: string | null): string | undefined =>
  /^\{(.*)\}$/.exec(value ?? '')?.[1];

/** What the page that holds the lessons allows. Steps pick the other panes. */
export interface Room {
  isRoomy: boolean;
  hasToolbar: boolean;
}

/** Those of `show=world,(controls)` that are in brackets show only where there is room. */
export const panesIn = (show: string | null | undefined, isRoomy = true): string[] =>
  namesIn(isRoomy ? show : show?.replace(/\(.*?\)/g, '')).filter((pane) => pane !== 'toolbar');

export class Director {
  /** True while a change is the lesson's own. */
  busy = false;
  /** The step's own names. */
  definitions: Record<string, string> = {};
  /** Each with the value that it last had: until that changes, the reader's own edits stand. */
  readonly #bound = new Map<string, { expression: string; value: string }>();

  constructor(
    readonly playground: Playground,
    readonly report: Report,
    /** The keys that say what is looked at. */
    private readonly subjectKeys: string[],
    private readonly room = (): Room => ({ isRoomy: true, hasToolbar: false }),
  ) {}

  evaluate(expression: string): Quantity | undefined {
    try {
      return this.playground.evaluate(expression, this.definitions);
    } catch (error) {
      this.report(`${expression}: ${messageOf(error)}`, expression);
      return undefined;
    }
  }

  check(given: string, expected: string, options: CheckOptions): Mark {
    return this.playground.check(given, expected, { ...options, definitions: this.definitions });
  }

  /** The keys of a step's `lock`, where `all` stands for each one that an expression can see. */
  locksIn(list?: string | null): string[] {
    const all = [...this.subjectKeys, 'select', 'signed'];
    return namesIn(list).flatMap((name) => (name === 'all' ? all : name));
  }

  /** Loads a link as it is. */
  restore(link: string): void {
    this.#change(() => this.playground.load(link));
  }

  /** Sets these as they are. */
  apply(values: Settings): void {
    this.#change(() => this.playground.set(values));
  }

  /** The defaults, then these. */
  load(settings: Settings): void {
    const plain = Object.entries(this.#completed(settings));
    const computed = plain.filter(([, value]) => expressionIn(value));
    this.release();
    this.restore(writeLink(Object.fromEntries(plain.filter((entry) => !computed.includes(entry)))));
    if (computed.length > 0) this.set(Object.fromEntries(computed));
  }

  set(settings: Settings): void {
    this.bind(settings);
    const values = this.#completed(settings);
    for (const [key, { value }] of this.#bound) {
      // An expression with no value has been reported already.
      if (key in values && value) values[key] = value;
      else delete values[key];
    }
    this.apply(values);
    this.follow();
  }

  /** Sets what a link gave. Braces in it hold no expression. */
  override(values: Settings): void {
    for (const key of Object.keys(values)) this.#bound.delete(key);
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
      if (value) this.apply({ [key]: value });
    }
  }

  #text(expression: string): string {
    return String(this.evaluate(expression) ?? '');
  }

  #completed(settings: Settings): Settings {
    const values = { ...settings };
    if (values['lock']) values['lock'] = String(this.locksIn(values['lock']));
    if (values['show']) {
      const { isRoomy, hasToolbar } = this.room();
      const panes = panesIn(values['show'], isRoomy);
      values['show'] = String(isRoomy && hasToolbar ? ['toolbar', ...panes] : panes);
    }
    return values;
  }

  #change(act: () => { problems: Problem[] }): void {
    const outer = this.busy;
    this.busy = true;
    try {
      for (const { key, message } of act().problems) this.report(message, key);
    } finally {
      this.busy = outer;
    }
  }
}
