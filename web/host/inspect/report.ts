// The parts of the inspector's answer, as DOM.
import type { Finding, Inspection, Reading } from '../api.ts';
import { button, create } from '../dom.ts';

const TITLES: Record<string, string> = {
  transposed: 'Written column by column',
  'degrees-as-radians': 'Degrees were passed as radians',
  'radians-as-degrees': 'Radians were passed as degrees',
  'fovy-aspect-swapped': 'The angle and the aspect are swapped',
  'horizontal-fov': 'The angle is the horizontal one',
  'fov-not-halved': 'The angle was not halved',
  'integer-aspect': 'An aspect that integers would give',
  'integer-division': 'A division of integers',
  singular: 'The matrix is singular',
  'not-finite': 'Some entries are not finite',
  'depth-precision': 'Depth is too coarse',
  'off-axis': 'Off axis',
  mirrored: 'Mirrored',
  'near-far-swapped': 'Near and far have changed places',
  'oblique-near': 'An oblique near plane',
  'view-folded-in': 'A view is folded in',
  intrinsics: 'Camera intrinsics',
  'not-a-projection': 'This is not a projection',
  'oblique-parallel': 'An oblique parallel projection',
  'bad-plane': 'A plane that cannot be',
  'half-flipped': 'Only half flipped',
  'tangents-as-planes': 'Tangents were passed as planes',
  headset: 'One eye of a headset',
  'formula-slip': 'A slip in the formula',
  'listed-by-rows': 'Rows where columns belong',
  'result-unused': 'A result is thrown away',
  'product-order': 'The order of the product',
  'entrywise-product': 'Multiplied entry by entry',
  'transposed-factor': 'A matrix is transposed',
  'view-not-inverted': 'A pose is used as the view',
  'degenerate-view': 'The view has no direction',
  'wrong-depth-range': 'The wrong depth range for the API',
  'behind-camera': 'Behind the camera',
  'before-near': 'Before the near plane',
  'beyond-far': 'Beyond the far plane',
  'outside-window': 'Outside the window',
};

const AXES = {
  rh: 'right-handed, looking down −z',
  lh: 'left-handed, looking down +z',
  'rh-forward': 'right-handed, looking down +z',
};

export function shown(value: number | null, digits = 5): string {
  if (value === null) return 'NaN';
  const rounded = Number(value.toPrecision(digits));
  const tiny = rounded !== 0 && Math.abs(rounded) < 1e-4;
  const text = tiny || Math.abs(rounded) >= 1e9 ? rounded.toExponential() : String(rounded);
  return text.replace('Infinity', '∞').replaceAll('-', '−');
}

/** The colour of the leading sentence. */
export function toneOf({ problems, findings, readings, differences, summary }: Inspection): string {
  if (problems.length > 0) return 'unread';
  if (findings.some(({ severity }) => severity === 'fault')) return 'fault';
  const isOpen = readings.length === 0 || differences?.length || summary.startsWith('No sure');
  return isOpen ? 'asking' : 'healthy';
}

/** `quote` gives a line of the paste, as something to press. */
export function findingList(
  { findings, summary }: Inspection,
  quote: (line: number) => HTMLElement,
): HTMLElement {
  const lead = summary.replace(/^(No sure[^.]*\. )?(Line \d+: )?/, '');
  const items = findings.map(({ code, severity, message, line }: Finding) => {
    // The leading sentence is not said twice.
    const evidence = message.startsWith(lead) ? message.slice(lead.length) : message;
    return create(
      'li',
      { class: severity, 'data-code': code },
      create('h3', {}, create('span', { class: 'badge' }, severity), ' ', TITLES[code] ?? code),
      ...(line ? [quote(line)] : []),
      ...(evidence ? [create('p', {}, evidence)] : []),
    );
  });
  return create('ul', { class: 'findings' }, ...items);
}

export function matrixTable(
  rows: (number | null)[][],
  title = 'The matrix, as on paper',
): HTMLElement {
  const cell = (value: number | null): HTMLElement =>
    create(
      'td',
      { class: value === 0 ? 'muted' : !Number.isFinite(value) && 'bad' },
      shown(value, 6),
    );
  return create(
    'section',
    {},
    create('h3', {}, title),
    create(
      'div',
      { class: 'matrix', tabindex: 0, role: 'group', 'aria-label': title },
      create('table', {}, ...rows.map((row) => create('tr', {}, ...row.map(cell)))),
    ),
  );
}

function farText({ far, farRange }: Reading): string {
  if (!farRange) return shown(far);
  const [least, most] = farRange;
  if (most === Infinity) return `${shown(least, 2)} or more`;
  return `${shown(far, 3)} (${shown(least, 3)} to ${shown(most, 3)})`;
}

function facts(reading: Reading): HTMLElement {
  const list = create('dl');
  const add = (name: string, value: number | null, colour = '', text = shown(value)): void => {
    if (value === null) return;
    list.append(create('div', {}, create('dt', { class: colour }, name), create('dd', {}, text)));
  };
  add('fovy', reading.fovy, '', `${shown(reading.fovy, 4)}°`);
  add('fovx', reading.fovx, '', `${shown(reading.fovx, 4)}°`);
  add('aspect', reading.aspect);
  add('near', reading.near, 'near-far');
  add('far', reading.far, 'near-far', farText(reading));
  for (const side of ['left', 'right'] as const) add(side, reading[side], 'left-right');
  for (const side of ['bottom', 'top'] as const) add(side, reading[side], 'bottom-top');
  if (reading.eye) add('eye', 0, '', `(${reading.eye.map((x) => shown(x, 4)).join(', ')})`);
  return list;
}

function conventionText({ axes, depth, reversed, ydown, near, eye }: Reading): string {
  const world = axes === 'lh' ? 'left-handed world, shown with z negated' : 'right-handed world';
  const parts = [
    near !== null && `depth ${depth.replace('-', '−')}${reversed ? ', reversed' : ''}`,
    eye ? world : AXES[axes],
    ydown ? 'y down' : 'y up',
  ];
  const text = parts.filter(Boolean).join(' · ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function readingList(
  readings: Reading[],
  load: (link: string) => void,
  leads: boolean,
): HTMLElement {
  const items = readings.map((reading, i) => {
    const rank = readings.length === 1 ? '' : i === 0 ? 'Likeliest: ' : 'Also fits: ';
    const title = create(
      'h4',
      { id: `reading-${i}` },
      create('strong', {}, rank),
      conventionText(reading),
    );
    const act = reading.link
      ? button('Load', () => load(reading.link), {
          class: i === 0 && leads && 'primary',
          'aria-describedby': title.id,
        })
      : create('span', { class: 'muted' }, 'Too large or too small to load');
    return create('li', {}, create('div', { class: 'heading' }, title, act), facts(reading));
  });
  const heading =
    readings.length === 1
      ? 'What it describes'
      : `${readings.length} readings give these same numbers`;
  return create(
    'section',
    {},
    create('h3', {}, heading),
    create('ol', { class: 'readings' }, ...items),
  );
}
