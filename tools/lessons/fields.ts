// A block's text: Markdown, then `name: value` lines. An indented line continues a value.
import { Mistake } from './mistake.ts';

export interface Field {
  name: string;
  /** What stands between `if` or `when` and the colon. */
  argument: string;
  value: string;
}

export class Fields {
  body: string;
  entries: Field[] = [];

  constructor(text: string, names: readonly string[]) {
    const body: string[] = [];
    for (const line of text.split('\n')) {
      const [, name = '', argument = '', value = ''] =
        /^([a-z]+)(?:(?<=if|when) ([^:]+))?:(?:\s(.*))?$/.exec(line) ?? [];
      const last = this.entries.at(-1);
      if (names.includes(name)) this.entries.push({ name, argument, value });
      else if (!last) body.push(line);
      else if (/^(\s|$)/.test(line)) last.value += `\n${line.trim()}`;
      else throw new Mistake(`"${line}" starts with none of ${names.join(', ')}`, line);
    }
    this.body = body.join('\n').trim();
  }

  /** Takes from `other` the body, and each field, that these lack. */
  inherit(other: Fields): this {
    this.body ||= other.body;
    this.entries.push(...other.entries.filter(({ name }) => this.all(name).length === 0));
    return this;
  }

  all(name: string): Field[] {
    return this.entries.filter((entry) => entry.name === name);
  }

  get(name: string): string | undefined {
    return this.all(name)[0]?.value.trim();
  }

  need(name: string): string {
    const value = this.get(name);
    if (!value) throw new Error(`"${name}:" is missing`);
    return value;
  }
}
