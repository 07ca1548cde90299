// The fields in which a reader corrects what had to be guessed, and says which vertex to follow.
import type { Api, InspectOptions, Inspection, Library } from '../api.ts';
import { arrange, create } from '../dom.ts';

const APIS: Record<Api, string> = {
  opengl: 'OpenGL',
  direct3d: 'Direct3D',
  vulkan: 'Vulkan',
  webgpu: 'WebGPU',
  metal: 'Metal',
};

const numberField = (attributes: Record<string, string> = {}): HTMLInputElement =>
  create('input', { type: 'number', step: 'any', ...attributes });

const option = (value: string, title: string): HTMLOptionElement =>
  create('option', { value }, title);

interface Field {
  node: HTMLElement;
  input: HTMLInputElement;
}

export class Guesses {
  readonly node = create('div', { class: 'guesses' });
  readonly #fields = create('div', { class: 'fields' });
  readonly #notes = create('ul', { class: 'muted' });
  readonly #library = create('select');
  readonly #api = create(
    'select',
    {},
    option('', 'Not given'),
    ...Object.entries(APIS).map(([name, title]) => option(name, title)),
  );
  readonly #point = ['x', 'y', 'z'].map((axis) =>
    numberField({ placeholder: '0', 'aria-label': `Vertex ${axis}` }),
  );
  readonly #libraryLabel = create('label', {}, create('span', {}, 'Library'), this.#library);
  readonly #apiLabel = create('label', {}, create('span', {}, 'Drawn with'), this.#api);
  readonly #pointGroup = create(
    'div',
    { class: 'point' },
    create('span', {}, 'Vertex'),
    create('div', {}, ...this.#point),
  );
  // A field stays once it is typed in, although its name is then a guess no more.
  readonly #names = new Map<string, Field>();

  constructor(
    readonly libraries: Record<'name' | 'title', string>[],
    changed: () => void,
  ) {
    this.node.oninput = changed;
    this.#library.append(
      option('', ''),
      ...libraries.map(({ name, title }) => option(name, title)),
    );
  }

  /** Forgets the reader's answers, which were about another paste. */
  clear(): void {
    this.#names.clear();
    for (const field of [this.#library, this.#api, ...this.#point]) field.value = '';
  }

  options(): InspectOptions {
    const given = [...this.#names].filter(([, { input }]) => input.value !== '');
    const point = this.#point.map(({ valueAsNumber }) => valueAsNumber || 0);
    return {
      values: Object.fromEntries(given.map(([name, { input }]) => [name, input.valueAsNumber])),
      library: (this.#library.value || undefined) as Library | undefined,
      api: (this.#api.value || undefined) as Api | undefined,
      point: this.#point.some(({ value }) => value !== '') ? point : undefined,
    };
  }

  show(text: string, result?: Inspection): void {
    const assumptions = result?.assumptions ?? [];
    for (const [name, { input }] of this.#names) {
      const isGuessed = assumptions.some((one) => one.name === name);
      const isInUse =
        (input.value !== '' || input.matches(':focus')) && text.includes(name.split(/\W/)[0] ?? '');
      if (!isGuessed && !isInUse) this.#names.delete(name);
    }
    for (const { name, value, message } of assumptions) {
      if (typeof value !== 'number') continue;
      const { input, node } = this.#names.get(name) ?? this.#add(name);
      input.placeholder = String(Number(value.toPrecision(4)));
      node.title = message;
    }

    const guess = assumptions.find(({ name }) => name === 'library');
    const title = this.libraries.find(({ name }) => name === guess?.value)?.title;
    this.#library.options[0]?.replaceChildren(title ? `${title} (a guess)` : 'As the paste shows');
    const isCode = result?.parts.some(({ line }) => line !== null) ?? false;
    const fields = [
      ...[...this.#names.values()].map(({ node }) => node),
      ...(guess || this.#library.value ? [this.#libraryLabel] : []),
      ...(result?.vertex ? [this.#pointGroup] : []),
      ...(isCode || this.#api.value ? [this.#apiLabel] : []),
    ];
    arrange(this.#fields, fields);
    const notes = assumptions
      .filter(({ value }) => typeof value !== 'number')
      .map(({ message }) => message);
    if (assumptions.length > notes.length)
      notes.unshift(
        'Grey numbers are guesses for names that the paste does not define. Type your own.',
      );
    this.#notes.replaceChildren(...notes.map((note) => create('li', {}, note)));
    arrange(this.node, [
      ...(fields.length > 0 ? [this.#fields] : []),
      ...(notes.length > 0 ? [this.#notes] : []),
    ]);
  }

  #add(name: string): Field {
    const input = numberField();
    const field = { input, node: create('label', {}, create('code', {}, name), input) };
    this.#names.set(name, field);
    return field;
  }
}
