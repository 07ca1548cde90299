// The calls whose answers record.js takes from version 1: for each link, [method, ...arguments].
const KINDS = ['perspective', 'orthographic'];
const LIBRARIES =
  'opengl glm directxmath three gl-matrix wgpu-matrix glam unity numpy glsl wgsl hlsl latex';
const WORKED = 'left=-1&right=1&bottom=-1&top=1&near=2&far=10&eye=0,0,5';
const OFF_CENTRE = 'left=-1&right=3&bottom=-2&top=0.5&near=1.5&far=40&eye=4,3,-6&target=0,1,0';

const READINGS = [
  ['get'],
  ['link'],
  ['volume'],
  ['matrix'],
  ['matrix', 'view'],
  ['volume', 'orthographic'],
  ['matrix', 'orthographic'],
  ...KINDS.flatMap((kind) => [
    ['trace', [0.5, -0.25, 1], kind],
    ['unproject', [120, 340, 0.75], kind],
  ]),
];
const CODE = LIBRARIES.split(' ').flatMap((name) => KINDS.map((kind) => ['code', name, kind]));

const PASTES = [
  '2 0 0 0\n0 2 0 0\n0 0 -1.5 -5\n0 0 -1 0',
  'mat4x4((1.810660, 0.000000, 0.000000, 0.000000), (0.000000, 2.414214, 0.000000, 0.000000), (0.000000, 0.000000, -1.002002, -1.000000), (0.000000, 0.000000, -0.200200, 0.000000))',
  '[0.25, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.25, 0, -0.25, 0, -1.5, 1]',
  '1,44;0;-1,08;0\n-0,54;2,24;-0,72;0\n-0,56;-0,37;-0,74;5,2\n-0,56;-0,37;-0,74;5,39',
  'nan 0 0 0 0 2 0 0 0 0 -1.5 -5 0 0 -1 0',
  'gluPerspective(45, 800/600, 0.1, 100)',
  'glFrustum(-1, 3, -1, 2, 1, 11);',
  'glm::perspective(45.0f, 1.5f, 0.1f, 100.0f)',
  'XMMatrixPerspectiveFovLH(XM_PIDIV4, 1.5f, 1.0f, 50.0f)',
  'new THREE.PerspectiveCamera(50, 16 / 9, 0.5, 200)',
  '1 2 3',
];

const NAMES = `l r b t n f fovy aspect eye target point x y z clip ndc window inside P O V W drawn
  flatten signed_flatten repair unknowns P1 P2 squash signed_ortho centre scale forward negative_w
  tan(30) cot(30) atan(2) sqrt(2) abs(-2) length(1,2,2) diag(1,2,3,4) inverse(P) divide(clip)
  unproject(10,20,0.5) depth(4) step(4) P[3,4] P[3] (r-l)/2n n^2 (n<3)(f>50) P2*P1 nosuch`;

export const CALLS = {
  '': READINGS,
  [WORKED]: [
    ...READINGS,
    ['trace', [0, 0, -1, 0]],
    ['trace', [0, 0, 9]],
    ['check', '2nf/(n-f)', 'P[3,4]', { kind: 'formula' }],
    ['check', '2nf/(f-n)', 'P[3,4]', { kind: 'formula' }],
    ['check', 'n/r', 'P[1,1]', { kind: 'symmetric' }],
    ['check', 'n/r', 'P[1,1]', { kind: 'formula' }],
    ['check', 'P[1,1]', '2', { kind: 'state' }],
    ['check', '2.01, 10', 'n, f'],
    ['check', '2.01', 'n', { tolerance: 0.001 }],
    ['check', 'n', 'n'],
    ['check', '1', 'nosuch'],
    ['matrix', 'fisheye'],
    ['trace', [1, 2]],
    ['code', 'nosuch'],
    ...PASTES.map((text) => ['inspect', text]),
    ['inspect', '[[800 0 320]\n [0 800 240]\n [0 0 1]]', { width: 640, height: 480 }],
    ['set', { near: 1, eye: [1, 2, 3], reversed: true, scene: 'house' }],
    ['link'],
    ['set', { near: null, far: 'x', nosuch: 1, fovy: 50 }],
    ['link'],
    ['set', 7],
    ['load', 'https://example.edu/lab/?NEAR=0,5&amp;far=20&utm_source=mail).'],
    ['link'],
    ['load', 'near=5&far=1&scene=nosuch&bits=16'],
    ['link'],
  ],
  [`${OFF_CENTRE}&point=0.5,1,2`]: [
    ...READINGS,
    ...CODE,
    ...NAMES.split(/\s+/).map((expression) => ['evaluate', expression]),
  ],
  'fovy=60&aspect=1.5&near=1&far=20': [...READINGS, ...CODE],
  'fovy=60&aspect=2&near=0.1&far=inf&api=vulkan&reversed=1&bits=32f': [...READINGS, ...CODE],
  [`${OFF_CENTRE}&api=direct3d&viewport=800,600&ortho=-3,5,-2,2,-1,10`]: READINGS,
  [`${OFF_CENTRE}&api=webgpu&axes=rh-forward&match=4&up=1,1,0`]: READINGS,
  [`${OFF_CENTRE}&api=metal&depth=-1..1&interpolation=affine&morph=0.5`]: READINGS,
  'matrix=6,0,0,0,0,3,0,0,0,0,-1.6,-7.8,0,0,-1,0': [...READINGS, ['code', 'glm']],
  'select=orthographic&tab=depth&display=memory&vectors=row&signed=1&picture=depth&log=1&vanishing=1&orbit=30,20&show=world,matrix,depth&lock=near,far,api&theme=dark':
    READINGS,
};

/** Runs in the page. What each call gives, as JSON would carry it, or that it throws. */
export function answersTo([link, calls]) {
  const lab = document.querySelector('frustum-lab');
  lab.load(link);
  const spell = (_, value) => (Math.abs(value) === Infinity ? String(value) : value);
  return calls.map(([method, ...args]) => {
    try {
      return { result: JSON.parse(JSON.stringify(lab[method](...args), spell)) };
    } catch (error) {
      return { throws: error instanceof Error };
    }
  });
}
