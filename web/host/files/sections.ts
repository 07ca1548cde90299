// The panel's three parts that have controls: the cameras, the photograph and the world view.
import { button, create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Opener } from './opener.ts';
import { leafOf } from './sources.ts';
import type { Contents } from './types.ts';

const AXES: Record<string, number[]> = {
  '+x': [1, 0, 0],
  '−x': [-1, 0, 0],
  '+y': [0, 1, 0],
  '−y': [0, -1, 0],
  '+z': [0, 0, 1],
  '−z': [0, 0, -1],
};

/** Whose conventions a file of this name is likely to follow. Convert starts from there. */
const TOOLS_BY_NAME: [tool: string, name: RegExp][] = [
  ['nerf', /^transforms.*\.json$/i],
  ['3dgs', /^cameras\.json$/i],
  ['colmap', /^images\.(txt|bin)$/i],
  ['gltf', /\.(gltf|glb)$/i],
  ['opencv', /\.(ya?ml|xml)$/i],
];

const likelyTool = ({ sources }: Opener): string =>
  TOOLS_BY_NAME.find(([, pattern]) =>
    sources.some(({ name }) => pattern.test(leafOf(name))),
  )?.[0] ?? '';

const labelled = (label: string, field: HTMLElement): HTMLElement =>
  create('label', {}, label, field);

function pixelsField(label: string): HTMLInputElement {
  return create('input', { type: 'number', min: 1, max: 1e6, required: true, 'aria-label': label });
}

export function cameraSection(
  lab: Lab,
  opener: Opener,
  contents: Contents,
  signal: AbortSignal,
): Node[] {
  const { cameras } = contents;
  if (cameras.length === 0) return [];
  const list = create('select', {
    size: Math.max(2, Math.min(cameras.length, 6)),
    'aria-label': 'Look through a camera',
  });
  for (const { name } of cameras) list.append(create('option', {}, name));
  // A click on the chosen one counts too: it puts a camera that was moved back.
  list.onchange = list.onclick = () =>
    list.selectedIndex >= 0 && opener.lookThrough(list.selectedIndex);

  const [width, height] = [pixelsField('Image width'), pixelsField('Image height')];
  const resize = (): void => {
    if (!width.reportValidity() || !height.reportValidity()) return;
    const pixels = { width: width.valueAsNumber, height: height.valueAsNumber };
    void opener.open({ sources: opener.sources, size: pixels, byHand: true });
  };
  // No form, since a sandboxed frame submits none.
  const size = create(
    'div',
    { class: 'row pixels' },
    'Image',
    width,
    '×',
    height,
    button('Set', resize),
  );
  width.onkeydown = height.onkeydown = ({ key }) => void (key === 'Enter' && resize());

  const details = create('div', { class: 'details' });
  const follow = (): void => {
    list.selectedIndex = opener.picked;
    const camera = cameras[Math.max(0, opener.picked)];
    if (!camera) return;
    [width.valueAsNumber, height.valueAsNumber] = [camera.width, camera.height];
    details.replaceChildren(
      contents.lacksSize
        ? size
        : create('p', { class: 'muted' }, `${camera.width} × ${camera.height} pixels`),
      ...camera.notes.map((note) => create('p', { class: 'note' }, note)),
    );
  };
  opener.addEventListener('pick', follow, { signal });
  follow();
  const convert = button('Convert…', () => lab.oncommand?.(`convert:${likelyTool(opener)}`), {
    class: 'primary',
  });
  return [
    list,
    details,
    create(
      'div',
      { class: 'row' },
      convert,
      create('span', { class: 'muted' }, 'to another tool’s terms'),
    ),
  ];
}

export function photographSection(
  lab: Lab,
  opener: Opener,
  choose: () => void,
  signal: AbortSignal,
): HTMLElement {
  const { photograph } = opener;
  const opacity = create('input', {
    type: 'range',
    min: 0,
    max: 1,
    step: 0.05,
    value: photograph.opacity,
  });
  opacity.oninput = () => photograph.setOpacity(opacity.valueAsNumber);
  const remove = button('Remove', () => (pick.focus(), photograph.show()));
  const pick = button('Choose…', choose, { 'aria-label': 'Choose a photograph' });
  const words = create('p', { class: 'muted' });
  const misfit = create('p', { class: 'note' });
  const slider = labelled('Scene over it', opacity);

  const follow = (): void => {
    const { shown } = photograph;
    slider.hidden = remove.hidden = misfit.hidden = !shown;
    words.textContent = shown
      ? `${leafOf(shown.name)}, ${shown.width} × ${shown.height}`
      : 'Lay one behind the camera’s picture, to see whether the camera fits it.';
    if (!shown) return;
    const [width = 1, height = 1] = lab.call('imageSize');
    misfit.hidden = Math.abs((shown.width * height) / (shown.height * width) - 1) < 0.01;
    misfit.textContent = `The camera’s image is ${width} × ${height}, so the photograph is stretched.`;
  };
  photograph.addEventListener('change', follow, { signal });
  lab.addEventListener('settle', follow, { signal });
  follow();
  return create(
    'fieldset',
    {},
    create('legend', {}, 'Photograph'),
    words,
    misfit,
    slider,
    create('div', { class: 'row' }, pick, remove),
  );
}

export function worldSection(lab: Lab, { up: found, size: foundSize }: Contents): HTMLElement {
  const axis = Object.keys(AXES).find((name) => String(AXES[name]) === String(found));
  const shown = axis ?? found.map((each) => each.toFixed(2).replace('-', '−')).join(', ');
  const up = create(
    'select',
    {},
    create('option', { value: String(found) }, `Found: ${shown}`),
    ...Object.entries(AXES)
      .filter(([name]) => name !== axis)
      .map(([name, direction]) => create('option', { value: String(direction) }, name)),
  );
  const size = create('input', {
    type: 'number',
    min: 1e-9,
    max: 1e12,
    step: 'any',
    required: true,
    value: foundSize,
  });
  up.onchange = size.onchange = () => {
    if (!size.reportValidity()) return;
    lab.call('orientScene', up.value, size.value);
    lab.display.invalidate();
  };
  return create(
    'fieldset',
    {},
    create('legend', {}, 'World view'),
    labelled('Up', up),
    labelled('Size of the scene', size),
    create(
      'p',
      { class: 'muted' },
      'These frame the view. The file’s coordinates stay as they are.',
    ),
  );
}
