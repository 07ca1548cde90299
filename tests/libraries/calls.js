// Calls of the libraries that can be run here, in each library's own language. Each defines `m`.
// The arguments are uneven, so that no two can change places unseen.

/** Every way of taking one alternative from each {a|b}. */
function spelled(pattern) {
  const found = /\{([^{}]*\|[^{}]*)\}/.exec(pattern);
  if (!found) return [pattern];
  return found[1].split('|').flatMap((choice) => spelled(pattern.replace(found[0], choice)));
}

const each = (statement, ...calls) =>
  calls.flatMap(spelled).map((call) => statement.replace('@', call));

const LENS = '0.9f, 1.6f, 0.5f, 40.0f';
const SIDES = '-1.0f, 3.0f, -0.7f, 2.0f, 1.5f, 11.0f';
// The left-handed frustums of GLM and cglm shift an off-centre window the wrong way.
const CENTRED = '-3.0f, 3.0f, -2.0f, 2.0f, 1.5f, 11.0f';
const SIZE = '4.0f, 3.0f, 1.5f, 11.0f';
const vectors = (wrap) => ['1, 2, 5', '0.5f, -1, 0', '0.2f, 1, 0.1f'].map(wrap);
const script = (text) => text.replace(/(\d)f\b/g, '$1');

const [GLM_EYE, GLM_TARGET, GLM_UP] = vectors((v) => `glm::vec3(${v})`);
const GLM_BASE = `glm::rotate(glm::translate(glm::mat4(1), ${GLM_EYE}), 0.4f, ${GLM_UP})`;
const [C_EYE, C_TARGET, C_UP] = vectors((v) => `(vec3){${v}}`);
const C_START = `mat4 m, a; glm_translate_make(a, ${C_EYE}); glm_rotate_make(m, 0.4f, ${C_UP});`;
const [QT_EYE, QT_TARGET, QT_UP] = vectors((v) => `QVector3D(${v})`);
const CS_LOOK = vectors((v) => `new Vector3(${v})`).join(', ');
const CS_AXIS = 'new Vector3(0.6f, 0, 0.8f)';
const JS_LOOK = vectors((v) => `[${v}]`).join(', ');
const BABYLON_LOOK = vectors((v) => `new BABYLON.Vector3(${v})`).join(', ');
const PY_LOOK = vectors((v) => `np.array([${v}], dtype=float)`).join(', ');

const xna = (type) => [
  `${type}.CreatePerspectiveFieldOfView(${LENS})`,
  `${type}.Create{Perspective|Orthographic}OffCenter(${SIDES})`,
  `${type}.CreateOrthographic(${SIZE})`,
  `${type}.CreateRotation{X|Y|Z}(0.4f) * ${type}.CreateTranslation(1, 2, 3)`,
  `${type}.CreateFromAxisAngle(${CS_AXIS}, 0.4f) * ${type}.CreateScale(1, 2, 3)`,
  `${type}.Transpose(${type}.CreateTranslation(1, 2, 3))`,
];

export const CALLS = {
  glm: each(
    'glm::mat4 m = @;',
    `glm::perspective{|RH|LH|NO|ZO|RH_NO|RH_ZO|LH_NO|LH_ZO}(${LENS})`,
    'glm::perspectiveFov{|RH|LH|NO|ZO|RH_NO|RH_ZO|LH_NO|LH_ZO}(0.9f, 8.0f, 5.0f, 0.5f, 40.0f)',
    'glm::{infinitePerspective|infinitePerspectiveRH|infinitePerspectiveLH|tweakedInfinitePerspective}(0.9f, 1.6f, 0.5f)',
    'glm::tweakedInfinitePerspective(0.9f, 1.6f, 0.5f, 0.01f)',
    `glm::frustum{|RH|NO|ZO|RH_NO|RH_ZO}(${SIDES})`,
    `glm::frustumLH{|_NO|_ZO}(${CENTRED})`,
    `glm::ortho{|RH|LH|NO|ZO|RH_NO|RH_ZO|LH_NO|LH_ZO}(${SIDES})`,
    'glm::ortho(-1.0f, 3.0f, -0.7f, 2.0f)',
    `glm::lookAt{|RH|LH}(${GLM_EYE}, ${GLM_TARGET}, ${GLM_UP})`,
    `glm::{translate|scale}(${GLM_BASE}, ${GLM_EYE})`,
    `glm::{inverse|transpose}(${GLM_BASE})`,
  ),
  cglm: [
    ...each(
      'mat4 m; @;',
      `glm_perspective{|_rh_no|_rh_zo|_lh_no|_lh_zo}(${LENS}, m)`,
      'glm_perspective_default(1.6f, m)',
      `glm_frustum{|_rh_no|_rh_zo}(${SIDES}, m)`,
      `glm_frustum_lh_{no|zo}(${CENTRED}, m)`,
      `glm_ortho{|_rh_no|_rh_zo|_lh_no|_lh_zo}(${SIDES}, m)`,
      `glm_{lookat|lookat_rh|lookat_lh|look}(${C_EYE}, ${C_TARGET}, ${C_UP}, m)`,
    ),
    ...each(
      `${C_START} @;`,
      `glm_{translate|scale|scale_make}(m, ${C_EYE})`,
      `glm_rotate(m, 0.3f, ${C_EYE})`,
      'glm_rotate_{x|y|z}(a, 0.3f, m)',
      'glm_mat4_mul(a, m, m)',
      'glm_mat4_{inv|copy}(a, m)',
      'glm_mat4_{transpose|identity}(m)',
    ),
  ],
  qt: each(
    'QMatrix4x4 m; @;',
    'm.perspective(50.0f, 1.6f, 0.5f, 40.0f)',
    `m.{frustum|ortho}(${SIDES})`,
    `m.lookAt(${QT_EYE}, ${QT_TARGET}, ${QT_UP})`,
    'm.translate(1, 2, 3); m.rotate(30, 1, 2, 3); m.scale(2, 3, 4); m = m.{inverted|transposed}()',
    'm.translate(1, 2, 3); m.setToIdentity(); m(0, 3) = 7',
  ),
  opentk: each(
    'Matrix4 m = @;',
    ...xna('Matrix4'),
    `Matrix4.LookAt(${CS_LOOK})`,
    `Matrix4.Invert(Matrix4.Mult(Matrix4.LookAt(${CS_LOOK}), Matrix4.CreateScale(2)))`,
  ),
  dotnet: each(
    'Matrix4x4 m = @;',
    ...xna('Matrix4x4'),
    `Matrix4x4.CreatePerspective(${SIZE})`,
    `Matrix4x4.Multiply(Matrix4x4.CreateLookAt(${CS_LOOK}), Matrix4x4.CreateScale(2))`,
  ),
  three: each(
    'const m = @;',
    'new THREE.PerspectiveCamera({|35|35, 1.6|35, 1.6, 0.5, 40}).projectionMatrix',
    `new THREE.OrthographicCamera({|-1, 3, 2, -0.7|${SIDES}}).projectionMatrix`,
    `new THREE.Matrix4().make{Perspective|Orthographic}(${SIDES}{|, THREE.WebGPUCoordinateSystem|, THREE.WebGLCoordinateSystem, true|, THREE.WebGPUCoordinateSystem, true})`,
    'new THREE.Matrix4().makeRotation{X|Y|Z}(0.4).{multiply|premultiply}(new THREE.Matrix4().makeTranslation(1, 2, 3))',
    'new THREE.Matrix4().makeScale(1, 2, 3).multiply(new THREE.Matrix4().makeRotationAxis(new THREE.Vector3(0.6, 0, 0.8), 0.4)).{invert|transpose}()',
  )
    .concat(
      each(
        'const c = new THREE.PerspectiveCamera(); c.position.set(1, 2, 5); @; c.updateMatrixWorld(); const m = c.matrixWorldInverse;',
        'c.up.set(0.2, 1, 0); c.lookAt(0.5, -1, 0)',
        'c.rotation.set(0.3, 0.5, 0.7); c.rotateY(0.2); c.translateZ(3)',
      ),
      'const c = new THREE.PerspectiveCamera(); c.fov = 30; c.zoom = 2; c.filmOffset = 3; c.updateProjectionMatrix(); const m = c.projectionMatrix;',
    )
    .map(script),
  'gl-matrix': each(
    'const a = mat4.fromTranslation(mat4.create(), [1, 2, 3]); const m = mat4.fromRotation(mat4.create(), 0.4, [1, 2, 3]); mat4.@;',
    'perspective{|NO|ZO}(m, 0.9, 1.6, 0.5, {40|Infinity|null})',
    'perspectiveFromFieldOfView(m, { upDegrees: 40, downDegrees: 30, leftDegrees: 50, rightDegrees: 20 }, 0.5, 40)',
    `{frustum|ortho|orthoNO|orthoZO}(m, ${SIDES})`,
    `{lookAt|targetTo}(m, ${JS_LOOK})`,
    '{translate|scale}(m, m, [1, 2, 3])',
    'rotate(m, a, 0.3, [3, 2, 1])',
    'rotate{X|Y|Z}(m, a, 0.3)',
    'from{X|Y|Z}Rotation(m, 0.3)',
    'fromScaling(m, [1, 2, 3])',
    'multiply(m, a, m)',
    '{invert|transpose|copy}(m, a)',
  ).map(script),
  'wgpu-matrix': each(
    'const a = mat4.translation([1, 2, 3]); const m = mat4.@;',
    'perspective{|ReverseZ}(0.9, 1.6, 0.5, {40|Infinity})',
    `{frustum|frustumReverseZ|ortho}(${SIDES})`,
    `{lookAt|cameraAim}(${JS_LOOK})`,
    '{translate|scale}(mat4.rotation([1, 2, 3], 0.4), [1, 2, 3])',
    'rotate(a, [3, 2, 1], 0.3)',
    'rotate{X|Y|Z}(a, 0.3)',
    'multiply(a, mat4.rotation{X|Y|Z}(0.3))',
    'multiply(a, mat4.scaling([1, 2, 3]))',
    '{inverse|transpose}(a)',
  ).map(script),
  babylon: each(
    'const m = BABYLON.Matrix.@;',
    `PerspectiveFov{LH|RH}(${LENS}{|, true})`,
    'PerspectiveFov{LH|RH}(0.9, 1.6, 0.5, 0)',
    `{PerspectiveLH|OrthoLH}(${SIZE}{|, true})`,
    `OrthoOffCenter{LH|RH}(${SIDES}{|, true})`,
    `LookAt{LH|RH}(${BABYLON_LOOK})`,
    'Rotation{X|Y|Z}(0.4).multiply(BABYLON.Matrix.Translation(1, 2, 3))',
    'RotationAxis(new BABYLON.Vector3(0.6, 0, 0.8), 0.4).multiply(BABYLON.Matrix.Scaling(1, 2, 3)).invert()',
  )
    .concat(
      each(
        'const m = BABYLON.Matrix.Identity(); BABYLON.Matrix.@;',
        `PerspectiveFov{LH|RH}ToRef(${LENS}, m{|, false})`,
      ),
    )
    .map(script),
  pyrr: each(
    'm = pyrr.matrix44.@',
    'create_perspective_projection(50, 1.6, 0.5, 40)',
    `{create_perspective_projection_from_bounds|create_orthogonal_projection}(${SIDES})`,
    `create_look_at(${PY_LOOK})`,
    'multiply(pyrr.matrix44.create_from_scale([1., 2., 3.]), pyrr.matrix44.create_from_translation([1., 2., 3.]))',
  ).map(script),
};

/** The line that a program using the library would start with. */
export const OPENINGS = {
  glm: '#include <glm/ext.hpp>',
  cglm: '#include <cglm/cglm.h>',
  qt: '#include <QMatrix4x4>',
  opentk: 'using OpenTK;',
  dotnet: 'using System.Numerics;',
  three: "import * as THREE from 'three';",
  'gl-matrix': "import { mat4 } from 'gl-matrix';",
  'wgpu-matrix': "import { mat4 } from 'wgpu-matrix';",
  babylon: "import * as BABYLON from '@babylonjs/core';",
  pyrr: 'import pyrr, numpy as np',
};
