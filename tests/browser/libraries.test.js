// The page's matrices against three libraries that owe nothing to it or to each other.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { glMatrix, mat4 } from 'gl-matrix';
import * as three from 'three';
import { mat4d } from 'wgpu-matrix';
import { assertClose } from './support/checks.js';
import { seeded } from './support/random.js';
import { call, openCourse } from './support/harness.js';

glMatrix.setMatrixArrayType(Array);
const page = await openCourse('<frustum-lab hidden></frustum-lab>');
const random = seeded(1);
const point = (reach) => [0, 0, 0].map(() => random.between(-reach, reach));

const CASES = Array.from({ length: 25 }, () => {
  const [l, b, n] = [random.between(-3, 1), random.between(-3, 1), random.between(0.05, 5)];
  const [r, t] = [l, b].map((least) => least + random.between(0.2, 4));
  const [degrees, aspect] = [random.between(5, 170), random.between(0.3, 3)];
  const f = n * random.between(1.5, 1000);
  const camera = { eye: point(20), target: point(3), up: point(1) };
  return { l, r, b, t, n, f, degrees, aspect, fovy: (degrees * Math.PI) / 180, ...camera };
});

const LINKS = {
  planes: (c) => `left=${c.l}&right=${c.r}&bottom=${c.b}&top=${c.t}&near=${c.n}&far=${c.f}`,
  lens: (c) => `fovy=${c.degrees}&aspect=${c.aspect}&near=${c.n}&far=${c.f}`,
  endless: (c) => `fovy=${c.degrees}&aspect=${c.aspect}&near=${c.n}&far=inf`,
  box: (c) => `ortho=${[c.l, c.r, c.b, c.t, c.n, c.f]}`,
  camera: (c) => `eye=${c.eye}&target=${c.target}&up=${c.up}`,
};
const KINDS = { box: 'orthographic', camera: 'view' };

const sides = (c) => [c.l, c.r, c.b, c.t, c.n, c.f];
const lens = (c, far = c.f) => [c.fovy, c.aspect, c.n, far];
const made = (method, c, ...rest) =>
  new three.Matrix4()[method](c.l, c.r, c.t, c.b, c.n, c.f, ...rest).elements;
const { WebGLCoordinateSystem: GL, WebGPUCoordinateSystem: GPU } = three;
const WEBGPU = 'api=webgpu';
const REVERSED = 'api=webgpu&reversed=1';

function threeCamera(c) {
  const camera = new three.PerspectiveCamera(c.degrees, c.aspect, c.n, c.f);
  camera.position.set(...c.eye);
  camera.up.set(...c.up);
  camera.lookAt(...c.target);
  camera.updateMatrixWorld();
  return camera;
}

// Each: the library's call, the form of link, its convention, and the 16 numbers column by column.
const CALLS = [
  ['three.js makePerspective', 'planes', '', (c) => made('makePerspective', c, GL)],
  [
    'three.js makePerspective, for WebGPU',
    'planes',
    WEBGPU,
    (c) => made('makePerspective', c, GPU),
  ],
  [
    'three.js makePerspective, reversed',
    'planes',
    REVERSED,
    (c) => made('makePerspective', c, GPU, true),
  ],
  ['three.js makeOrthographic', 'box', '', (c) => made('makeOrthographic', c, GL)],
  ['three.js makeOrthographic, for WebGPU', 'box', WEBGPU, (c) => made('makeOrthographic', c, GPU)],
  [
    'three.js makeOrthographic, reversed',
    'box',
    REVERSED,
    (c) => made('makeOrthographic', c, GPU, true),
  ],
  ['three.js PerspectiveCamera', 'lens', '', (c) => threeCamera(c).projectionMatrix.elements],
  ['three.js lookAt', 'camera', '', (c) => threeCamera(c).matrixWorldInverse.elements],
  ['gl-matrix frustum', 'planes', '', (c) => mat4.frustum([], ...sides(c))],
  ['gl-matrix perspectiveNO', 'lens', '', (c) => mat4.perspectiveNO([], ...lens(c))],
  ['gl-matrix perspectiveZO', 'lens', 'depth=0..1', (c) => mat4.perspectiveZO([], ...lens(c))],
  [
    'gl-matrix perspectiveNO, infinite',
    'endless',
    '',
    (c) => mat4.perspectiveNO([], ...lens(c, Infinity)),
  ],
  [
    'gl-matrix perspectiveZO, infinite',
    'endless',
    'api=metal',
    (c) => mat4.perspectiveZO([], ...lens(c, Infinity)),
  ],
  ['gl-matrix orthoNO', 'box', '', (c) => mat4.orthoNO([], ...sides(c))],
  ['gl-matrix orthoZO', 'box', 'api=metal', (c) => mat4.orthoZO([], ...sides(c))],
  ['gl-matrix lookAt', 'camera', '', (c) => mat4.lookAt([], c.eye, c.target, c.up)],
  ['wgpu-matrix frustum', 'planes', WEBGPU, (c) => mat4d.frustum(...sides(c))],
  ['wgpu-matrix frustumReverseZ', 'planes', REVERSED, (c) => mat4d.frustumReverseZ(...sides(c))],
  ['wgpu-matrix perspective', 'lens', WEBGPU, (c) => mat4d.perspective(...lens(c))],
  [
    'wgpu-matrix perspectiveReverseZ',
    'lens',
    REVERSED,
    (c) => mat4d.perspectiveReverseZ(...lens(c)),
  ],
  [
    'wgpu-matrix perspectiveReverseZ, infinite',
    'endless',
    REVERSED,
    (c) => mat4d.perspectiveReverseZ(...lens(c, Infinity)),
  ],
  ['wgpu-matrix ortho', 'box', WEBGPU, (c) => mat4d.ortho(...sides(c))],
  ['wgpu-matrix lookAt', 'camera', WEBGPU, (c) => mat4d.lookAt(c.eye, c.target, c.up)],
];

for (const [name, form, convention, expected] of CALLS) {
  test(`the matrix agrees with ${name}`, async () => {
    const links = CASES.map((c) => `${LINKS[form](c)}&${convention}`);
    const matrices = await page.evaluate(
      ([all, kind]) => {
        const lab = document.querySelector('frustum-lab');
        return all.map((link) => (lab.load(link), lab.matrix(kind)));
      },
      [links, KINDS[form]],
    );
    matrices.forEach((rows, i) => {
      const columns = rows.flatMap((_, column) => rows.map((row) => row[column]));
      assertClose(columns, [...expected(CASES[i])], 1e-9, links[i]);
    });
  });
}

test('trace and unproject agree with three.js', async () => {
  for (const c of CASES.slice(0, 8)) {
    await call(page, 'load', `${LINKS.lens(c)}&${LINKS.camera(c)}&viewport=800,600`);
    const ndc = point(0.9);
    const world = new three.Vector3(...ndc).unproject(threeCamera(c)).toArray();
    const pixel = [400 * (ndc[0] + 1), 300 * (ndc[1] + 1), (ndc[2] + 1) / 2];
    const traced = await call(page, 'trace', world);
    assert.equal(traced.inside, true);
    assertClose([...traced.ndc, ...traced.window], [...ndc, ...pixel], 1e-8);
    assertClose(await call(page, 'unproject', pixel), world, 1e-8);
  }
});
