// What an embedded figure shows and what it locks: presets and groups, over the raw names.
import { create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import { recall, remember } from './memory.ts';
import { lockGroups, presetsFor, type Preset } from './presets.ts';

const fieldset = (legend: string, kind: string, labels: HTMLElement[]): HTMLElement =>
  create('fieldset', { class: kind }, create('legend', {}, legend), ...labels);

const sameNames = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((name) => b.includes(name));

export class Choices {
  readonly node: HTMLElement;
  onchange = (): void => {};
  readonly #shown: Set<string>;
  readonly #locked: Set<string>;
  readonly #presets: Preset[];
  /** Each brings one input in line with the two sets. */
  readonly #updates: (() => void)[] = [];

  constructor(private readonly lab: Lab) {
    const parameters = lab.call('parameters');
    const panes = parameters.find(({ key }) => key === 'show')?.choices ?? [];
    const keys = parameters.filter(({ presentation }) => !presentation).map(({ key }) => key);
    const state = lab.call('get') as {
      show: string[];
      lock?: string[];
      select: string;
      tab: string;
    };
    this.#presets = presetsFor(state.select, state.tab);

    // What the state itself says comes first, then what was chosen last time.
    const last = recall();
    const lastPanes =
      this.#presets.find(({ id }) => id === last.preset)?.panes ??
      last.panes?.filter((name) => panes.includes(name));
    const narrowed = state.show.length < panes.length;
    if (narrowed) {
      // Two buttons for the same panes could not be told apart.
      const others = this.#presets.filter((preset) => !sameNames(preset.panes, state.show));
      this.#presets = [{ id: 'now', title: 'As shown now', panes: state.show }, ...others];
    }
    this.#shown = new Set(narrowed || !lastPanes?.length ? this.#presets[0]?.panes : lastPanes);
    this.#locked = new Set(
      state.lock?.length ? state.lock : last.locks?.filter((key) => keys.includes(key)),
    );

    this.node = create(
      'div',
      { class: 'choices' },
      fieldset(
        'Show',
        'presets',
        this.#presets.map((preset) => this.#radio(preset)),
      ),
      fieldset(
        'Readers cannot change',
        'groups',
        lockGroups(keys).map(([title, members]) => this.#checkbox(title, members, this.#locked)),
      ),
      create(
        'details',
        {},
        create('summary', {}, 'Single panes and keys'),
        fieldset(
          'Panes to show',
          '',
          panes.map((name) => this.#checkbox(name, [name], this.#shown)),
        ),
        fieldset(
          'Keys to lock',
          '',
          keys.map((key) => this.#checkbox(key, [key], this.#locked)),
        ),
      ),
    );
    for (const update of this.#updates) update();
  }

  /** The state with these panes and locks. An enlarged pane would hide the others. */
  link(): string {
    const [show, lock] = [this.#shown, this.#locked].map((names) => [...names].join());
    return this.lab.call('linkWith', `show=${show}`, `lock=${lock}`, 'zoom');
  }

  /** The one that has just the panes that are chosen. */
  get #preset(): Preset | undefined {
    return this.#presets.find(({ panes }) => sameNames(panes, [...this.#shown]));
  }

  #radio(preset: Preset): HTMLElement {
    const input = create('input', { type: 'radio', name: 'preset' });
    this.#updates.push(() => (input.checked = this.#preset === preset));
    input.oninput = () => {
      this.#shown.clear();
      for (const name of preset.panes) this.#shown.add(name);
      this.#changed();
    };
    return create('label', {}, input, preset.title);
  }

  /** Puts all of these names into the set, or takes them all out. */
  #checkbox(title: string, names: string[], chosen: Set<string>): HTMLElement {
    const input = create('input', { type: 'checkbox' });
    this.#updates.push(() => {
      input.checked = names.every((name) => chosen.has(name));
      input.indeterminate = !input.checked && names.some((name) => chosen.has(name));
    });
    input.oninput = () => {
      for (const name of names) {
        if (input.checked) chosen.add(name);
        // A figure needs a pane.
        else if (chosen !== this.#shown || chosen.size > 1) chosen.delete(name);
      }
      this.#changed();
    };
    return create('label', {}, input, title);
  }

  #changed(): void {
    for (const update of this.#updates) update();
    const preset = this.#preset?.id;
    // "As shown now" belongs to this state, and would mean nothing next time.
    if (preset !== 'now') remember({ preset, panes: [...this.#shown] });
    remember({ locks: [...this.#locked] });
    this.onchange();
  }
}
