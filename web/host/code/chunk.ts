// The Code dialog: the call that gives the matrix on screen, in the reader's own library.
import type { Kind, Library } from '../api.ts';
import { copyButton, openDialog } from '../dialog.ts';
import { create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import styles from './styles.css';

/** Each library's name, and what its code expects to have been included. */
const LIBRARIES: Record<Library, [title: string, needs: string]> = {
  opengl: ['OpenGL', '#include <GL/glu.h>'],
  glm: ['GLM', '#include <glm/gtc/matrix_transform.hpp>'],
  directxmath: ['DirectXMath', '#include <DirectXMath.h>, using namespace DirectX'],
  three: ['three.js', "import * as THREE from 'three'"],
  'gl-matrix': ['gl-matrix', "import { mat4 } from 'gl-matrix'"],
  'wgpu-matrix': ['wgpu-matrix', "import { mat4 } from 'wgpu-matrix'"],
  glam: ['glam', 'glam = "0.33"'],
  unity: ['Unity', 'using UnityEngine'],
  numpy: ['NumPy', ''],
  glsl: ['GLSL', ''],
  wgsl: ['WGSL', ''],
  hlsl: ['HLSL', ''],
  latex: ['LaTeX', '\\usepackage{amsmath}'],
};

/** Each API's name, and the library that is offered first for it. */
const APIS: Record<string, [title: string, usual: Library]> = {
  opengl: ['OpenGL', 'glm'],
  direct3d: ['Direct3D', 'directxmath'],
  vulkan: ['Vulkan', 'glm'],
  webgpu: ['WebGPU', 'wgpu-matrix'],
  metal: ['Metal', 'glm'],
};

const KINDS: Record<Kind, [title: string]> = {
  perspective: ['Perspective'],
  orthographic: ['Orthographic'],
};

/** Radio buttons that look like pills. */
function choices<Name extends string>(
  legend: string,
  options: Record<Name, [title: string, ...rest: unknown[]]>,
  chosen: Name,
  choose: (name: Name) => void,
): HTMLFieldSetElement {
  const pills = (Object.keys(options) as Name[]).map((name) => {
    const checked = name === chosen;
    const radio = create('input', { type: 'radio', name: legend, checked });
    radio.onchange = () => choose(name);
    return create('label', {}, radio, create('span', {}, options[name][0]));
  });
  return create(
    'fieldset',
    { class: 'pills' },
    create('legend', { class: 'muted' }, legend),
    ...pills,
  );
}

export function start(lab: Lab): Feature {
  let remembered: Library | undefined;

  function open(): void {
    const state = lab.call('get') as { api: string; select: Kind; lock?: string[] };
    let library = remembered ?? APIS[state.api]?.[1] ?? 'glm';
    let kind = state.select;

    const source = create('textarea', { readonly: true, 'aria-label': 'Code' });
    const needs = create('p', { class: 'muted' });
    const copy = create('div');
    function update(): void {
      source.value = lab.tools.call('code', lab.link, library, kind);
      // A long call wraps, while a literal's indented lines keep their columns.
      source.wrap = source.value.includes('\n  ') ? 'off' : 'soft';
      source.rows = Math.max(8, source.value.split('\n').length);
      const [, included] = LIBRARIES[library];
      needs.replaceChildren(...(included ? ['Needs ', create('code', {}, included)] : []));
      // A new button, since "Copied" was about the text before.
      copy.replaceChildren(copyButton(source));
    }

    const libraries = choices('Library', LIBRARIES, library, (name) => {
      library = remembered = name;
      update();
    });
    libraries.querySelector(':checked')?.setAttribute('autofocus', '');
    const kinds = choices('Matrix', KINDS, kind, (name) => {
      kind = name;
      update();
    });
    const apis = choices('API', APIS, state.api, (name) => {
      lab.set([`api=${name}`]);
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
