// Each tab, worked with the mouse and the keys.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { WORKED, assertClose } from './support/checks.js';
import { colorsIn, differ } from './support/pixels.js';
import { call, control, drag, nextFrame, openPlayground, screenshot } from './support/harness.js';
import {
  centreOf,
  numbersOf,
  pixelOf,
  plus,
  press,
  show,
  typeInto,
  viewOf,
  wordsOf,
} from './support/views.js';

const page = await openPlayground('', { width: 860, height: 520, colorScheme: 'light' });
const start = (tab, link = '') => show(page, `show=world,perspective,${tab}&${link}`);
const value = async (key) => (await nextFrame(page), (await call(page, 'get'))[key]);
after(() => assert.deepEqual(page.errors, []));

/** The middle of what differs between two screenshots, within a rectangle. */
function centreOfChange(before, now, { x, y, width, height }) {
  const changed = [];
  for (let row = Math.ceil(y); row < y + height; row++) {
    for (let column = Math.ceil(x); column < x + width; column++) {
      if (differ(before.at(column, row), now.at(column, row), 60)) changed.push([column, row]);
    }
  }
  assert.ok(changed.length > 10, 'nothing was drawn');
  const mean = (axis) => changed.reduce((sum, at) => sum + at[axis] + 0.5, 0) / changed.length;
  return { x: mean(0), y: mean(1) };
}

test('Conventions: each switch gives its worked matrix, and the axes are named', async () => {
  await start('conventions', 'left=-1&right=3&bottom=-1&top=2&near=1&far=11');
  for (const [id, thirdRow] of [
    ['depth:1', [-1.1, -1.1]],
    ['reversed', [0.1, 1.1]],
    ['axes:1', [-0.1, 1.1]],
    ['infinite', [0, 1]],
  ]) {
    await press(page, id);
    assertClose((await call(page, 'matrix'))[2].slice(2), thirdRow, 1e-12, id);
  }
  await start('conventions');
  const spaces = () =>
    Promise.all(['Eye', 'NDC'].map((id) => control(page, id).getAttribute('aria-label')));
  assert.match(String(await spaces()), /^Eye: right-handed.*−z.*NDC: left-handed.*near −1, far 1/);
  await press(page, 'apis:1');
  assert.match(String(await spaces()), /^Eye: left-handed.*\+z.*NDC: left-handed.*near 0, far 1/);
  await press(page, 'apis:2');
  assert.match(String(await spaces()), /^Eye: right-handed.*NDC: right-handed/);
});

test('Point: a typed point shows each stage, and the inequality that fails', async () => {
  await start('point', `${WORKED}&viewport=800,600&point=1,0,1`);
  await typeInto(page, 'point:1', '0.5');
  assert.deepEqual(await numbersOf(page, 'stage:eye'), [1, 0.5, -4, 1]);
  assert.deepEqual(await numbersOf(page, 'stage:clip'), [2, 1, 1, 4]);
  assert.deepEqual(await numbersOf(page, 'stage:NDC'), [0.5, 0.25, 0.25]);
  assert.deepEqual((await numbersOf(page, 'stage:viewport')).slice(0, 4), [400, 0, 0, 400]);
  assert.deepEqual(await numbersOf(page, 'stage:window'), [600, 375, 0.625]);
  await typeInto(page, 'point:1', '3');
  assert.match(await wordsOf(page, 'clip-test:x'), /holds/);
  assert.match(await wordsOf(page, 'clip-test:y'), /fails: y > w = 4/);
});

test('Point: one behind the eye, level with it or at infinity is explained', async () => {
  for (const [point, words] of [
    ['0,0,9', /behind the eye/],
    ['1,0,5', /w = 0/],
    ['0,0,-1,0', /at infinity/],
  ]) {
    await start('point', `${WORKED}&point=${point}`);
    assert.match(await wordsOf(page, 'point-verdict'), words);
  }
});

test('Point: a click unprojects its pixel, and the mark drags in the world view', async () => {
  await start('point', 'scene=cube&api=direct3d&point=0,90,0');
  const [view, world] = [await viewOf(page, 'perspective'), await viewOf(page, 'world')];
  const [before, pixel] = [await screenshot(page), await pixelOf(page, [0.8, 0.7, 1])];
  await page.mouse.click(pixel.x, pixel.y);
  assertClose(await value('point'), [0.8, 0.7, 1], 0.03);
  const mark = centreOfChange(before, await screenshot(page), view);
  assert.ok(Math.hypot(mark.x - pixel.x, mark.y - pixel.y) < 2);

  // In the world view, a tap picks the surface under it, and leaves the mark there to be dragged.
  const spot = plus(centreOf(world), { x: 20, y: 25 });
  await page.mouse.click(spot.x, spot.y);
  const picked = await value('point');
  const onCube = Math.abs(Math.max(...picked.map(Math.abs)) - 1) < 0.05;
  assert.ok(onCube || Math.abs(picked[1] + 1) < 0.05, `${picked} is on no surface`);
  await drag(page, spot, plus(spot, { x: 0, y: -30 }));
  assert.ok((await value('point'))[1] > picked[1] + 0.5);
});

test('Top and side: the triangles carry live lengths, and the point and planes drag', async () => {
  await start('diagrams', `${WORKED}&point=1,0.5,1`);
  assert.equal((await numbersOf(page, 'equation:top')).at(-1), 0.5);
  assert.equal((await numbersOf(page, 'equation:side')).at(-1), 0.25);

  // The figure spans distances 0 to 10 and offsets −5 to 5, inside a margin for its labels.
  const { x, y, width, height } = await control(page, 'diagram:side').boundingBox();
  const at = (distance, offset) => ({
    x: x + 24 + ((width - 48) * distance) / 10,
    y: y + height / 2 - ((height - 28) * offset) / 10,
  });
  await drag(page, at(4, 0.5), at(5, -1));
  assertClose(await value('point'), [1, -1, 0], 0.03);
  await drag(page, at(8, 4), at(8, 2));
  assertClose(await value('top'), 0.5, 0.02);
  await drag(page, at(2, -0.4), at(3, -0.4));
  assertClose(await value('near'), 3, 0.02);
});

test('NDC: scrubbing passes the named stages, and ends on the projection matrix', async () => {
  await start('ndc', WORKED);
  const { x, y, width, height } = await control(page, 'morph').boundingBox();
  const scrub = async (part) => {
    await page.mouse.click(x + 9 + part * (width - 18), y + height / 2);
    await nextFrame(page);
    return control(page, 'morph').getAttribute('aria-valuetext');
  };
  assert.deepEqual(
    await numbersOf(page, 'morph-matrix'),
    [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
  );
  assert.match(await scrub(1 / 3), /Squash/);
  assert.deepEqual(
    await numbersOf(page, 'morph-matrix'),
    [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 12, 20, 0, 0, -1, 0],
  );
  assert.match(await scrub(0.5), /Centre and scale/);
  assert.match(await scrub(0.93), /Flip z/);
  await press(page, 'play');
  await page.waitForFunction(() => document.querySelector('frustum-lab').get().morph === 1);
  assert.deepEqual(await numbersOf(page, 'morph-matrix'), (await call(page, 'matrix')).flat());
  assert.equal(await wordsOf(page, 'play'), 'Play');
});

test('Depth: the read-out has the worked step, and its three experiments do what it predicts', async () => {
  await start('depth', 'near=0.1&far=1000&eye=0,0,100');
  assert.deepEqual(await numbersOf(page, 'depth-step'), [100, 0.006]);
  for (const [id, fights] of [
    ['depth:wreck', true],
    ['depth:raise', false],
    ['depth:reverse', false],
  ]) {
    await press(page, id);
    assert.match(
      await wordsOf(page, 'depth-step'),
      fights ? /4 of 4 panels fight/ : /0 of 4 panels fight/,
    );
    const colors = colorsIn(await screenshot(page), await viewOf(page, 'perspective'));
    const red = colors.filter(([r, g, b]) => r > 2 * g && r > 2 * b).length;
    assert.ok(fights ? red > 500 : red === 0, `${id} leaves ${red} red pixels`);
  }
});

test('Vanishing: the presets give one, two and three, and a marker sits on the image of (d, 0)', async () => {
  await start('vanishing', 'scene=cube');
  for (const count of ['Three', 'Two', 'One']) {
    await press(page, `${count}-point`);
    assert.equal(await page.getByRole('heading', { name: `${count} vanishing point` }).count(), 1);
  }
  await call(page, 'set', { left: -0.7, top: 0.6 });
  const { x, y } = await pixelOf(page, [0, 0, -1, 0]);
  const [r, , b] = (await screenshot(page)).at(x, y);
  assert.ok(b > r + 80 && r < 80, 'the marker has the colour of the z pair');
  await call(page, 'set', { select: 'orthographic' });
  await page.getByRole('heading', { name: 'No vanishing points' }).waitFor({ state: 'attached' });
});

test('Camera: presets and keys move it, and each move shows its sign in eye space', async () => {
  await start('camera', 'eye=0,0,8');
  await press(page, 'viewpoint:side');
  assert.deepEqual(await value('eye'), [8, 0, 0]);
  await press(page, 'viewpoint:top');
  assert.deepEqual(await value('eye'), [0, 8, 0]);
  await press(page, 'viewpoint:front');
  await press(page, 'perspective');
  for (const key of 'wd') await page.keyboard.press(key);
  const [x, y, z] = await value('eye');
  assert.ok(x > 0 && y === 0 && z < 8);
  assertClose(await value('target'), [x, 0, z - 8], 1e-9);
  assert.match(await wordsOf(page, 'walk:forward'), /−z/);
  await call(page, 'set', { axes: 'rh-forward' });
  assert.match(await wordsOf(page, 'walk:forward'), /\+z/);
  assert.match(await wordsOf(page, 'walk:right'), /−x/);
});

test("Camera: framing finds fovy, and a dolly zoom holds the subject's size", async () => {
  await start('camera', 'scene=cube&eye=0,0,8');
  await press(page, 'frame-object');
  assertClose(await value('fovy'), (2 * Math.atan(Math.sqrt(12) / 16) * 180) / Math.PI, 1e-4);
  const before = await pixelOf(page, [1, 1, 0]);
  const slider = await control(page, 'dolly').boundingBox();
  await drag(page, centreOf(slider), { x: slider.x + slider.width, y: slider.y });
  assert.ok((await value('fovy')) < 3 && (await value('eye'))[2] > 60);
  const now = await pixelOf(page, [1, 1, 0]);
  assertClose([now.x - before.x, now.y - before.y], [0, 0], 0.2);
});

test('Pixels: another shape says why it stretches, and the pixel counts from the origin', async () => {
  await start('pixels', `${WORKED}&point=1.1,0.6,1`);
  assert.match(await wordsOf(page, 'viewport-shape'), /nothing is stretched/);
  await press(page, 'viewport-size:1');
  assert.match(await wordsOf(page, 'viewport-shape'), /1\.33 times too wide/);
  assert.match(await wordsOf(page, 'point-pixel'), /\(24, 15\).*bottom left/);
  await call(page, 'set', { api: 'vulkan' });
  assert.match(await wordsOf(page, 'point-pixel'), /\(24, 8\).*top left/);
  await press(page, 'interpolation');
  assert.equal(await value('interpolation'), 'affine');
});

test('leaving the NDC tab gives the planes their handles back', async () => {
  await start('ndc,depth', 'tab=ndc&morph=1');
  assert.deepEqual((await call(page, 'layout')).handles, {});
  await press(page, 'tab:depth');
  assert.equal(Object.keys((await call(page, 'layout')).handles).length, 6);
});

test('Conventions: infinite far gives the old far back', async () => {
  await start('conventions', 'far=50');
  await press(page, 'infinite');
  assert.equal(await value('far'), Infinity);
  await press(page, 'infinite');
  assert.equal(await value('far'), 50);
});
