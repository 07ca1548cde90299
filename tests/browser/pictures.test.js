// What the GPU draws, against what the core says of it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assertClose } from './support/checks.js';
import { DISTANCE, PANELS, assertFighting, fixedStep } from './support/fighting.js';
import { changedShare, differ } from './support/pixels.js';
import { call, newPage, ready, screenshot, site } from './support/harness.js';
import { withoutClipControl } from './support/probe.js';
import { pixelOf, show, viewOf } from './support/views.js';

const KINDS = ['perspective', 'orthographic'];
const CAMERAS = 'show=perspective,orthographic&theme=light';

async function open(script) {
  const page = await newPage({ width: 640, height: 280 });
  if (script) await page.addInitScript(script);
  await page.goto(`${site.origin}/index.html#${CAMERAS}`);
  await ready(page);
  page.shoot = async (link) => (await show(page, `${CAMERAS}&${link}`), screenshot(page));
  return page;
}
const page = await open();
const plainPage = await open(withoutClipControl);

// The cube's +z face is violet, and the inside of its −z face is gold.
const isViolet = ([r, g, b]) => b > r + 20 && r > g + 8;
const isGold = ([r, g, b]) => r > g && g > b + 40;

test('the floor is whole when its corners are level with the eye', async () => {
  const image = await page.shoot('left=-1&right=1&near=2&far=10&scene=cube&eye=0,0,5');
  for (const [x, tile] of [
    [-0.8, [211, 207, 197]],
    [0.8, [239, 236, 228]],
  ]) {
    const at = await pixelOf(page, [x, -1, 2.7]);
    assert.ok(!differ(image.at(at.x, at.y), tile, 6), `the tile at x = ${x} is garbled`);
  }
});

test("a face's corners are drawn within a pixel of where the core puts them", async () => {
  for (const window of ['', '&left=-0.8&right=2&bottom=-1.3&top=0.8']) {
    const image = await page.shoot(`scene=cube&eye=0.5,0.8,6${window}`);
    for (const kind of KINDS) {
      const corners = [];
      for (const x of [-1, 1])
        for (const y of [-1, 1]) corners.push(await pixelOf(page, [x, y, 1], kind));

      const view = await viewOf(page, kind);
      const drawn = [];
      for (let y = Math.ceil(view.y); y < view.y + view.height; y++) {
        for (let x = Math.ceil(view.x); x < view.x + view.width; x++) {
          if (isViolet(image.at(x, y))) drawn.push({ x: x + 0.5, y: y + 0.5 });
        }
      }
      // The furthest that the face reaches along each axis and diagonal is one of its corners.
      for (let angle = 0; angle < 6; angle += Math.PI / 4) {
        const reach = (points) =>
          Math.max(...points.map(({ x, y }) => x * Math.cos(angle) + y * Math.sin(angle)));
        const beyond = reach(drawn) - reach(corners);
        // From a corner to the centre of a whole pixel inside it is up to 1.5 on each axis.
        const room = 1.5 * (Math.abs(Math.cos(angle)) + Math.abs(Math.sin(angle)));
        assert.ok(beyond < 0.5 && beyond > -room, `${kind}${window} is off by ${beyond} pixels`);
      }
    }
  }
});

test('the near and far planes clip exactly where the numbers say', async () => {
  // The front face is 5 from the eye, and the back face 7.
  const faceAt = async (planes, kind) => {
    const image = await page.shoot(`scene=cube&eye=0,0,6&fovy=40&${planes}`);
    const { x, y } = await pixelOf(page, [0.75, 0.75, -1], kind);
    return [isViolet, isGold].map((is) => is(image.at(x, y)));
  };
  for (const kind of KINDS) {
    assert.deepEqual(await faceAt('near=4.97&far=7.03', kind), [true, false]);
    assert.deepEqual(await faceAt('near=5.03&far=7.03', kind), [false, true]);
    assert.deepEqual(await faceAt('near=5.03&far=6.97', kind), [false, false]);
  }
});

const CONVENTIONS = [
  'api=direct3d',
  'api=vulkan',
  'api=webgpu&axes=rh-forward',
  'api=metal&reversed=1&bits=32f',
  'api=vulkan&axes=lh&depth=-1..1&reversed=1&bits=16',
  'api=opengl&depth=0..1&reversed=1',
];

// Each: a link, and the step of its depth buffer at the panels.
const BUFFERS = [
  ['near=0.000001&far=1000000', fixedStep(24, 1e-6, 1e6)],
  ['near=0.0003&far=1000000', fixedStep(24, 0.0003, 1e6)],
  ['near=1&far=1000000', fixedStep(24, 1, 1e6)],
  ['near=0.08&far=100&bits=16', fixedStep(16, 0.08, 100)],
  ['near=0.000001&far=1000000&bits=32f&depth=0..1', fixedStep(24, 1e-6, 1e6)],
  ['near=0.000001&far=1000000&bits=24&depth=0..1&reversed=1', fixedStep(24, 1e-6, 1e6)],
  ['near=0.000001&far=1000000&bits=32f&reversed=1', fixedStep(25, 1e-6, 1e6)],
  ['near=0.000001&far=1000000&bits=32f&depth=0..1&reversed=1', DISTANCE * 2 ** -23],
];

for (const [name, subject] of [
  ['with', page],
  ['without', plainPage],
]) {
  describe(`${name} EXT_clip_control`, () => {
    test('every convention draws the same picture', async () => {
      // Off centre, and cut by near and by far.
      const scene = 'left=-2&right=2.8&bottom=-2&top=1.2&near=5.4&far=11';
      const opengl = await subject.shoot(scene);
      const { views } = await call(subject, 'layout');
      assert.ok(changedShare(opengl, await subject.shoot(''), views.perspective) > 0.05);
      for (const convention of CONVENTIONS) {
        const image = await subject.shoot(`${scene}&${convention}`);
        for (const kind of KINDS) {
          const share = changedShare(opengl, image, views[kind], 40);
          assert.ok(share < 0.004, `${convention}: ${share} of the ${kind} picture differs`);
        }
      }
    });

    for (const [link, step] of BUFFERS) {
      test(`at ${link}, panels closer than a step fight, and the others do not`, async () => {
        await assertFighting(subject, await subject.shoot(`${PANELS}&${link}`), step);
      });
    }
  });
}

test("the depth picture's grey is the traced point's window depth", async () => {
  for (const convention of ['', '&api=direct3d&reversed=1']) {
    const image = await page.shoot(`scene=cube&picture=depth${convention}`);
    for (const kind of KINDS) {
      for (const point of [
        [0.8, 0.8, 1],
        [0, 1, -0.5],
        [-2, -1, 1],
      ]) {
        const { x, y } = await pixelOf(page, point, kind);
        const depth = (await call(page, 'trace', point, kind)).window[2];
        assertClose(
          image.at(x, y).map((grey) => grey / 255),
          Array(3).fill(depth),
          0.02,
          kind,
        );
      }
    }
  }
});

test('a tiny viewport shows its own fragments, each of one colour', async () => {
  const image = await page.shoot('viewport=16,12');
  const { x, y, width, height } = await viewOf(page, 'perspective');
  assertClose(width / height, 16 / 12, 0.02);
  const seen = new Set();
  for (let i = 0; i < 16 * 12; i++) {
    const at = (part) =>
      image.at(x + (width * ((i % 16) + part)) / 16, y + (height * ((i >> 4) + part)) / 12);
    // The caption on the stretched picture covers some.
    if (i >> 4 > 1 && i >> 4 < 8) assert.ok(!differ(at(0.3), at(0.7), 1), `fragment ${i}`);
    seen.add(String(at(0.5)));
  }
  assert.ok(seen.size > 10);
});

test('affine interpolation bends the floor in perspective, and changes nothing where w is 1', async () => {
  const [correct, affine] = [await page.shoot(''), await page.shoot('interpolation=affine')];
  const { views } = await call(page, 'layout');
  assert.ok(changedShare(correct, affine, views.perspective, 6) > 0.05);
  assert.equal(changedShare(correct, affine, views.orthographic, 6), 0);
});

test('a given matrix is drawn as it is, even a singular one', async () => {
  const usual = await page.shoot('scene=cube');
  const [rows, view] = [await call(page, 'matrix'), await viewOf(page, 'perspective')];
  assert.equal(changedShare(usual, await page.shoot(`scene=cube&matrix=${rows}`), view), 0);

  for (const matrix of [
    '-2,0.5,0,0,0,3,0,0,0,0,-1,-2,0,0,-1,0',
    '2,0,0,0,0,3,0,0,0,0,0,0,0,0,-1,0',
  ]) {
    const image = await page.shoot(`scene=cube&matrix=${matrix}`);
    const [on, off] = [await pixelOf(page, [0.85, 0.8, 1]), await pixelOf(page, [-1.3, 0.8, 1])];
    assert.ok(isViolet(image.at(on.x, on.y)) && !isViolet(image.at(off.x, off.y)), matrix);
  }
  assert.deepEqual([...page.errors, ...plainPage.errors], []);
});
