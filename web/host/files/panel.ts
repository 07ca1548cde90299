// The side panel: choosing files, and then their cameras, notes and corrections.
import { button, create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import { cameraSection, photographSection, worldSection } from './sections.ts';
import type { Opener } from './opener.ts';
import { merged, sourcesOf } from './sources.ts';
import type { Contents, Source } from './types.ts';

const FORMATS = [
  [
    'Cameras',
    'COLMAP, transforms.json, Gaussian splatting’s cameras.json, OpenCV, ROS, Open3D, three.js, glTF',
  ],
  ['Meshes and points', 'OBJ, PLY, glTF, GLB'],
];

function counted(count: number, thing: string): string[] {
  return count > 0 ? [`${count.toLocaleString('en')} ${thing}${count > 1 ? 's' : ''}`] : [];
}

export const summaryOf = ({ cameras, points, triangles }: Contents): string =>
  [
    ...counted(cameras.length, 'camera'),
    ...counted(points, 'point'),
    ...counted(triangles, 'triangle'),
  ].join(', ');

export class Panel {
  readonly #body = create('div', { class: 'body' });
  readonly #node: HTMLElement;
  /** Ends the listeners of the sections that are on show. */
  #shown = new AbortController();

  constructor(
    private readonly lab: Lab,
    private readonly opener: Opener,
    private readonly openSample: () => unknown,
  ) {
    const close = button('×', () => this.hide(), {
      class: 'close',
      'aria-label': 'Close the panel',
    });
    this.#node = create(
      'section',
      { class: 'files', 'aria-label': 'Files' },
      create('header', {}, create('h2', {}, 'Files'), close),
      this.#body,
    );
    // A slide deck would turn its page on the arrow keys.
    this.#node.onkeydown = (event) => event.stopPropagation();
    opener.addEventListener('change', () => this.#fill());
    this.#fill();
  }

  show(): void {
    if (!this.#node.isConnected) this.lab.shell.panel.prepend(this.#node);
    this.#focus();
  }

  hide(): void {
    if (this.#node.matches(':focus-within')) this.lab.shell.surface.focus({ preventScroll: true });
    this.#node.remove();
  }

  /** Opens the browser's chooser. It must follow a click or a key. */
  choose(kind: 'files' | 'folder' | 'more' | 'photograph'): void {
    const input = create('input', {
      type: 'file',
      multiple: kind !== 'photograph',
      webkitdirectory: kind === 'folder',
      accept: kind === 'photograph' && 'image/*',
      hidden: true,
    });
    input.oncancel = () => input.remove();
    input.onchange = async () => {
      input.remove();
      const chosen: Source[] = sourcesOf(input.files ?? []);
      if (chosen.length === 0) return;
      const sources = kind === 'more' ? merged(this.opener.sources, chosen) : chosen;
      await this.opener.open({ sources, byHand: true });
      this.show();
    };
    // Safari ignores a chooser that is not in the document.
    this.lab.shell.root.append(input);
    input.click();
  }

  #focus(): void {
    this.#body.querySelector<HTMLElement>('select[size], button')?.focus({ preventScroll: true });
  }

  #fill(): void {
    const { lab, opener } = this;
    const hadFocus = this.#body.matches(':focus-within');
    this.#shown.abort();
    const { signal } = (this.#shown = new AbortController());
    const photograph = photographSection(lab, opener, () => this.choose('photograph'), signal);
    const { contents } = opener;
    this.#body.replaceChildren(
      ...(contents
        ? [
            create('p', { class: 'summary', role: 'status' }, summaryOf(contents)),
            ...cameraSection(lab, opener, contents, signal),
            ...[...contents.problems.map(({ message }) => message), ...contents.notes].map((note) =>
              create('p', { class: 'note' }, note),
            ),
            photograph,
            worldSection(lab, contents),
            create(
              'div',
              { class: 'row last' },
              button('Open others…', () => this.choose('files')),
              button('Add files…', () => this.choose('more')),
              button('Close files', () => opener.close()),
            ),
          ]
        : [...this.#welcome(), photograph]),
    );
    if (hadFocus) this.#focus();
  }

  #welcome(): Node[] {
    return [
      create(
        'div',
        { class: 'drop' },
        create('p', {}, 'Drop files or a folder anywhere here.'),
        create(
          'div',
          { class: 'row' },
          button('Choose files…', () => this.choose('files'), { class: 'primary' }),
          button('A folder…', () => this.choose('folder')),
        ),
        create('p', { class: 'muted' }, 'They stay on your computer.'),
      ),
      create(
        'div',
        { class: 'row' },
        'No file at hand?',
        button('Try the sample', this.openSample),
      ),
      create(
        'dl',
        {},
        ...FORMATS.flatMap(([kind = '', names = '']) => [
          create('dt', {}, kind),
          create('dd', {}, names),
        ]),
      ),
    ];
  }
}
