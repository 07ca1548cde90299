// What an instructor would write with three.js: the default scene in three views, a handle on each
// plane, and both matrices in the DOM. It draws only on a change. VIEWS is the playground's layout.
/* global VIEWS */
import {
  BoxGeometry,
  CameraHelper,
  Color,
  DataTexture,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  OrthographicCamera,
  PerspectiveCamera,
  Plane,
  PlaneGeometry,
  Raycaster,
  RepeatWrapping,
  Scene,
  SphereGeometry,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const planes = { left: -1.5, right: 1.5, bottom: -1, top: 1, near: 3, far: 13 };

const renderer = new WebGLRenderer({ antialias: true });
renderer.setPixelRatio(devicePixelRatio);
renderer.setSize(innerWidth, innerHeight);
renderer.setScissorTest(true);
const canvas = document.body.appendChild(renderer.domElement);

const scene = new Scene();
scene.background = new Color(0xf4f5f8);
const sun = new DirectionalLight(0xffffff, 1.5);
sun.position.set(-0.42, 0.8, 0.43);
scene.add(sun, new HemisphereLight(0xffffff, 0x888899, 1.8));

const checks = new DataTexture(
  new Uint8Array([255, 200, 200, 255].flatMap((v) => [v, v, v, 255])),
  2,
  2,
);
checks.wrapS = checks.wrapT = RepeatWrapping;
checks.repeat.set(6, 6);
checks.needsUpdate = true;
const floor = new Mesh(new PlaneGeometry(12, 12), new MeshBasicMaterial({ map: checks }));
floor.rotateX(-Math.PI / 2).position.set(0, -1, -1);
scene.add(floor);

const cube = new BoxGeometry();
for (const [row, color] of [0xf0707f, 0xf7c548, 0xa58bf0, 0x5cc8d7].entries()) {
  const material = new MeshLambertMaterial({ color });
  for (const x of [-2, 0, 2]) {
    const block = new Mesh(cube, material);
    block.position.set(x, -0.5, 2 - 2 * row);
    scene.add(block);
  }
}

const cameras = { perspective: new PerspectiveCamera(), orthographic: new OrthographicCamera() };
const eye = cameras.perspective;
const helpers = Object.values(cameras).map((camera) => {
  camera.position.set(2, 2.5, 7);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  return new CameraHelper(camera);
});
const ball = new SphereGeometry(0.25, 12, 8);
const ink = new MeshBasicMaterial({ color: 0x2456c9, depthTest: false });
const handles = Object.keys(planes).map((name) => Object.assign(new Mesh(ball, ink), { name }));
for (const object of [...helpers, ...handles]) {
  object.layers.set(1);
  scene.add(object);
}

const { world } = VIEWS;
const observer = new PerspectiveCamera(30, world.width / world.height, 1, 200);
observer.position.set(26, 14, 6);
observer.layers.enable(1);

const tables = {};
for (const kind of Object.keys(cameras)) {
  const table = document.body.appendChild(document.createElement('table'));
  const { x, y, width, height } = VIEWS[kind];
  table.style.cssText = `position:absolute;left:${x}px;top:${y + height}px;width:${width}px`;
  tables[kind] = [0, 1, 2, 3].flatMap(() => {
    const row = table.insertRow();
    return [0, 1, 2, 3].map(() => row.insertCell());
  });
}

function update() {
  const { left: l, right: r, bottom: b, top: t, near: n, far: f } = planes;
  const match = eye.position.length() / n;
  eye.projectionMatrix.makePerspective(l, r, t, b, n, f);
  cameras.orthographic.projectionMatrix.makeOrthographic(
    l * match,
    r * match,
    t * match,
    b * match,
    n,
    f,
  );
  for (const [kind, camera] of Object.entries(cameras)) {
    camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();
    tables[kind].forEach((cell, i) => {
      const text = camera.projectionMatrix.elements[(i % 4) * 4 + (i >> 2)].toFixed(3);
      if (cell.textContent !== text) cell.textContent = text;
    });
  }
  for (const helper of helpers) helper.update();
  const [x, y, middle] = [(l + r) / 2, (b + t) / 2, (n + f) / 2];
  const spots = [
    [l, y, middle],
    [r, y, middle],
    [x, b, middle],
    [x, t, middle],
    [x, y, n],
    [x, y, f],
  ];
  spots.forEach(([across, up, distance], i) =>
    eye.localToWorld(handles[i].position.set(across, up, -n).multiplyScalar(distance / n)),
  );
}

let request = 0;
function draw() {
  request = 0;
  update();
  for (const [name, camera] of Object.entries({ world: observer, ...cameras })) {
    const { x, y, width, height } = VIEWS[name];
    renderer.setViewport(x, innerHeight - y - height, width, height);
    renderer.setScissor(x, innerHeight - y - height, width, height);
    renderer.render(scene, camera);
  }
}
const invalidate = () => (request ||= requestAnimationFrame(draw));

const raycaster = new Raycaster();
raycaster.layers.set(1);
function aim({ clientX, clientY }) {
  const at = new Vector2((clientX - world.x) / world.width, (clientY - world.y) / world.height);
  raycaster.setFromCamera(new Vector2(2 * at.x - 1, 1 - 2 * at.y), observer);
  return raycaster;
}

let held;
canvas.addEventListener('pointerdown', (event) => {
  held = aim(event).intersectObjects(handles)[0]?.object;
  orbit.enabled = !held;
});
canvas.addEventListener('pointerup', () => (held = undefined));
canvas.addEventListener('pointermove', (event) => {
  if (!held) return;
  const facing = observer.getWorldDirection(new Vector3());
  const sheet = new Plane().setFromNormalAndCoplanarPoint(facing, held.position);
  const point = eye.worldToLocal(aim(event).ray.intersectPlane(sheet, new Vector3()));
  const { x, y } = point.clone().multiplyScalar(planes.near / -point.z);
  planes[held.name] = { left: x, right: x, bottom: y, top: y }[held.name] ?? -point.z;
  invalidate();
});
const orbit = new OrbitControls(observer, canvas);
orbit.addEventListener('change', invalidate);
draw();

// The little that the benchmark asks of either page.
window.subject = {
  ready: Promise.resolve(),
  matrix: () => tables.perspective.map((cell) => cell.textContent),
  layout() {
    const place = ({ name, position }) => {
      const { x, y } = position.clone().project(observer);
      return [
        name,
        { x: world.x + ((x + 1) / 2) * world.width, y: world.y + ((1 - y) / 2) * world.height },
      ];
    };
    return { handles: Object.fromEntries(handles.map(place)) };
  },
};
