// The Code dialog: the call that gives the matrix on screen, in the reader's own library.
import type { Kind, Library } from '../api.ts';
import { copyButton, openDialog } from '../dialog.ts';
import { create, messageOf } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import styles from './styles.css';

/** Each API's name, and the library that is offered first for it. */
const APIS: Record<string, [title: string, usual: Library]> = {
  opengl: ['OpenGL', 'glm'],
  direct3d: ['Direct3D', 'directxmath'],
  vulkan: ['Vulkan', 'glm'],
  webgpu: ['WebGPU', 'wgpu-matrix'],
  metal: ['Metal', 'glm'],
};

const KINDS: Option[] = [
  ['perspective', 'Perspective'],
  ['orthographic', 'Orthographic'],
  ['camera', 'Whole camera'],
];

const LANGUAGES = ['C and C++', 'JavaScript', 'C# and Java', 'Rust', 'Others', 'Cameras only'];

type Option = [name: string, title: string];

/** Radio buttons that look like pills. Those with the same `group` exclude each other. */
function choices(
  legend: string,
  options: Option[],
  chosen: string,
  choose: (name: string) => void,
  group = legend,
): HTMLFieldSetElement {
  const pills = options.map(([name, title]) => {
    const radio = create('input', { type: 'radio', name: group, checked: name === chosen });
    // A click on the chosen pill counts too: it takes an API's overrides away.
    radio.onclick = () => choose(name);
    return create('label', {}, radio, create('span', {}, title));
  });
  return create(
    'fieldset',
    { class: 'pills' },
    create('legend', { class: 'muted' }, legend),
    ...pills,
  );
}

export function start(lab: Lab): Feature {
  const formats = lab.tools.call('cameraFormats');
  const known = [
    ...lab.tools.call('libraries'),
    ...formats.map((format) => ({ ...format, language: 'Cameras only' })),
  ];
  let remembered: string | undefined;

  function open(): void {
    const state = lab.call('get') as { api: string; select: Kind; lock?: string[] };
    let library = remembered ?? APIS[state.api]?.[1] ?? 'glm';
    let kind: string = state.select;

    const source = create('textarea', { readonly: true, 'aria-label': 'Code' });
    const needs = create('p', { class: 'muted' });
    const copy = create('div');
    function update(): void {
      // These tools have no use for a projection matrix alone.
      kinds.disabled = formats.some(({ name }) => name === library);
      const shown = kinds.disabled ? 'camera' : kind;
      kinds
        .querySelectorAll('input')
        .forEach((radio, i) => (radio.checked = KINDS[i]?.[0] === shown));
      try {
        source.value =
          shown === 'camera'
            ? lab.tools.call('cameraCode', lab.link, library)
            : lab.tools.call('code', lab.link, library, shown);
      } catch (error) {
        source.value = `There is no code for this: ${messageOf(error)}.`;
      }
      // A long call wraps, while a literal's indented lines keep their columns.
      source.wrap = source.value.includes('\n  ') ? 'off' : 'soft';
      source.rows = Math.min(16, Math.max(8, source.value.split('\n').length));
      const included = known.find(({ name }) => name === library)?.needs;
      needs.replaceChildren(...(included ? ['Needs ', create('code', {}, included)] : []));
      // A new button, since "Copied" was about the text before.
      copy.replaceChildren(copyButton(source));
    }

    const chooseLibrary = (name: string): void => {
      library = remembered = name;
      update();
    };
    const groups = LANGUAGES.map((heading) => {
      const options = known
        .filter(({ language }) => language === heading)
        .map(({ name, title }): Option => [name, title]);
      return choices(heading, options, library, chooseLibrary, 'Library');
    });
    const libraries = create(
      'div',
      { class: 'libraries', role: 'group', 'aria-label': 'Library' },
      ...groups,
    );
    libraries.querySelector(':checked')?.setAttribute('autofocus', '');
    const kinds = choices('Matrix', KINDS, kind, (name) => {
      kind = name;
      update();
    });
    const apiOptions = Object.entries(APIS).map(([name, [title]]): Option => [name, title]);
    const apis = choices('API', apiOptions, state.api, (name) => {
      // An override left from before would make this the code of some other API.
      lab.call(
        'edit',
        `api=${name}`,
        ...['axes', 'depth'].filter((key) => !state.lock?.includes(key)),
      );
      lab.noticeChange();
      update();
    });
    apis.disabled = state.lock?.includes('api') ?? false;

    update();
    openDialog(
      lab,
      'Code for this matrix',
      libraries,
      create('div', { class: 'settings' }, kinds, apis),
      source,
      create('div', { class: 'foot' }, copy, needs),
    ).classList.add('code');
    lab.addStyles(styles);
  }

  return { open };
}
