// The Convert dialog: the present camera as two tools write it down, and what lies between them.
import type { Matrix } from '../api.ts';
import { copyButton, openDialog } from '../dialog.ts';
import { button, create, messageOf } from '../dom.ts';
import type { Conversion, ConversionSide } from '../protocol.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import styles from './styles.css';

/** Six digits to read. The text to copy has them all. */
const short = (value: number): string =>
  String(Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(6))).replace('-', '−');

/** An entry is marked where it is not the same in `other`. */
function matrixTable(caption: string, rows: Matrix, other = rows): HTMLElement {
  const cell = (value: number, same?: number): HTMLElement =>
    create('td', { class: short(value) !== short(same ?? value) && 'changed' }, short(value));
  const body = rows.map((row, i) =>
    create('tr', {}, ...row.map((value, j) => cell(value, other[i]?.[j]))),
  );
  return create(
    'figure',
    {},
    create('figcaption', {}, caption),
    create('table', { 'aria-label': caption }, create('tbody', {}, ...body)),
  );
}

const storedBy = (side: ConversionSide): Matrix =>
  side.storesPose ? side.world_from_camera : side.camera_from_world;

function sideColumn(letter: string, side: ConversionSide, other = side): HTMLElement {
  const stored = side.storesPose ? 'camera to world' : 'world to camera';
  const facts: [string, string][] = [
    ['Axes', side.axes],
    ...side.numbers.map(({ name, numbers }): [string, string] => [
      name,
      numbers.map(short).join(', '),
    ]),
  ];
  if (side.intrinsics && side.origin) {
    const { fx, fy, cx, cy } = side.intrinsics;
    facts.push(
      ['fx, fy', `${short(fx)}, ${short(fy)}`],
      ['cx, cy', `${short(cx)}, ${short(cy)} from ${side.origin}`],
    );
  }
  return create(
    'section',
    { 'aria-label': side.title },
    // An inverse shares no entries, so marks would say nothing.
    matrixTable(
      `${letter}: ${side.title}, ${stored}`,
      storedBy(side),
      storedBy(side.storesPose === other.storesPose ? other : side),
    ),
    create(
      'dl',
      {},
      ...facts.flatMap(([name, value]) => [create('dt', {}, name), create('dd', {}, value)]),
    ),
    create('p', { class: 'muted' }, side.remark),
  );
}

function explanation({ from, to, between, world, formula, sentence }: Conversion): Node[] {
  return [
    create('p', { class: 'sentence', role: 'status' }, sentence),
    create('div', { class: 'sides' }, sideColumn('A', from), sideColumn('B', to, from)),
    create(
      'div',
      { class: 'between' },
      create('p', { class: 'formula' }, formula),
      matrixTable('F: between the cameras’ axes', between),
      ...(world ? [matrixTable('Z: between the worlds', world)] : []),
    ),
  ];
}

export function start(lab: Lab): Feature {
  const titles = lab.tools.call('cameraTools');
  const menu = (chosen: string): HTMLSelectElement => {
    const options = Object.entries(titles).map(([value, title]) =>
      create('option', { value, selected: value === chosen }, title),
    );
    return Object.assign(create('select', {}, ...options), { onchange: update });
  };
  // These outlive the dialog, so that the next camera is converted the same way.
  const [from, to] = [menu('colmap'), menu('opengl')];
  const answer = create('div', { class: 'answer' });

  /** Code where the tool has some, and otherwise the numbers as JSON. */
  function textToCopy(): string {
    try {
      return lab.tools.call('cameraCode', lab.link, to.value);
    } catch {
      const entries = Object.entries(lab.tools.call('camera', lab.link, to.value));
      return `{\n${entries.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
    }
  }

  function update(): void {
    try {
      const conversion = lab.tools.call('convert', lab.link, from.value, to.value);
      const label = `The whole camera for ${conversion.to.title}`;
      const source = create(
        'textarea',
        { readonly: true, wrap: 'off', rows: 10, 'aria-label': label },
        textToCopy(),
      );
      answer.replaceChildren(
        ...explanation(conversion),
        create('h3', {}, label),
        source,
        copyButton(source),
      );
    } catch (error) {
      answer.replaceChildren(
        create('p', { role: 'status' }, `This camera cannot be converted: ${messageOf(error)}.`),
      );
    }
  }

  function swap(): void {
    [from.value, to.value] = [to.value, from.value];
    update();
  }

  function open(source = ''): void {
    if (source in titles) {
      if (to.value === source) to.value = from.value;
      from.value = source;
    }
    update();
    from.autofocus = true;
    const ends = create(
      'div',
      { class: 'row' },
      create('label', {}, 'From ', from),
      create('label', {}, 'to ', to),
      button('Swap', swap),
    );
    openDialog(lab, 'Convert this camera', ends, answer).classList.add('convert');
    lab.addStyles(styles);
  }

  return { open };
}
