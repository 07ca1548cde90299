// The Model, View, Lens and Files tabs, and the model's part in the Point and NDC tabs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from './support/checks.js';
import { call, control, drag, nextFrame, openPlayground, screenshot } from './support/harness.js';

const page = await openPlayground('', { width: 1366, height: 650 });

async function load(link) {
  await call(page, 'load', link);
  await nextFrame(page);
}

async function centreOf(id) {
  await nextFrame(page);
  const { x, y, width, height } = await control(page, id).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The numbers that a figure reports, after its title. */
async function numbersOf(id) {
  await nextFrame(page);
  const text = (await control(page, id).textContent()).replaceAll('−', '-');
  return text.split(', ').map(Number).filter(Number.isFinite);
}

async function type(id, text) {
  await control(page, id).click();
  await control(page, id).fill(text);
  await page.keyboard.press('Enter');
}

test('each handle on the subject changes its own number, as one step of undo', async () => {
  await load('tab=model&show=toolbar,world,model');
  for (const [part, axis, plain] of [
    ['translate', 1, 0],
    ['rotate', 1, 0],
    ['scale', 0, 1],
  ]) {
    await control(page, `handles:${part}`).click();
    const from = await centreOf(`handle:${part}:${'xyz'[axis]}`);
    await drag(page, from, { x: from.x + 25, y: from.y - 20 });
    const changed = (await call(page, 'get'))[part].map((number) => number !== plain);
    assert.deepEqual(
      changed,
      [0, 1, 2].map((each) => each === axis),
      part,
    );
  }
  await control(page, 'undo').click();
  assert.deepEqual((await call(page, 'get')).scale, [1, 1, 1]);
  assert.notDeepEqual((await call(page, 'get')).rotate, [0, 0, 0]);
});

test('the factors multiply to M, and a number lights up its entries', async () => {
  await load('tab=model&show=model&translate=1,2,3&scale=2,2,2');
  await type('rotate:1', '90');
  assert.deepEqual(await numbersOf('model:M'), [0, 0, 2, 1, 0, 2, 0, 2, -2, 0, 0, 3, 0, 0, 0, 1]);
  assert.deepEqual(await numbersOf('model:Ry'), [0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1]);

  await page.evaluate(() => document.querySelector('frustum-lab').shadowRoot.activeElement?.blur());
  const pictureOf = async (id) => page.screenshot({ clip: await control(page, id).boundingBox() });
  const pictures = async () => (
    await nextFrame(page),
    [await pictureOf('model:T'), await pictureOf('model:S')]
  );
  await page.mouse.move(0, 0);
  const plain = await pictures();
  const field = await centreOf('translate:0');
  await page.mouse.move(field.x, field.y);
  assert.deepEqual(
    (await pictures()).map((picture, i) => picture.equals(plain[i])),
    [false, true],
  );
});

test('the Point tab starts in model space, and the NDC tab can', async () => {
  await load('tab=point&translate=1,0,0&scale=2,2,2&point=3,1,-4');
  assert.deepEqual(await numbersOf('stage:model'), [1, 0.5, -2, 1]);
  assert.deepEqual(await numbersOf('stage:world'), [3, 1, -4, 1]);

  await load('tab=ndc&show=ndc&eye=0,0,5&translate=1,0,0&left=-1&right=1&near=1&far=3');
  await page.getByRole('button', { name: 'From the model' }).click();
  const lastColumn = async (morph) => {
    await call(page, 'set', { morph });
    return (await numbersOf('morph-matrix')).filter((_, i) => i % 4 === 3);
  };
  // The model's origin in each space.
  assert.deepEqual(await lastColumn(0), [0, 0, 0, 1]);
  assert.deepEqual(await lastColumn(0.25), [1, 0, 0, 1]);
  assert.deepEqual(await lastColumn(0.5), [1, 0, -5, 1]);
  assert.deepEqual(await lastColumn(0.75), [1, 0, 7, 5]);
});

test('the View tab shows the pose and its inverse, and carries the camera in the world view', async () => {
  await load('tab=view&eye=4,0,0&show=world,view');
  assert.deepEqual(await numbersOf('view:pose'), [0, 0, 1, 4, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1]);
  assert.deepEqual(await numbersOf('view:V'), [0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, -4, 0, 0, 0, 1]);
  const world = async () => (
    await nextFrame(page),
    page.screenshot({ clip: (await call(page, 'layout')).views.world })
  );
  const before = await world();
  await page.getByRole('button', { name: 'Move to the origin' }).click();
  assert.equal((await call(page, 'get')).build, 0.5);
  assert.ok(!(await world()).equals(before));
});

test('switching the lens keeps the picture, and a dragged plane changes both K and P', async () => {
  await load('tab=lens&left=-1&right=2');
  const matrix = await call(page, 'matrix');
  for (const [form, key] of [
    ['Millimetres', 'focal'],
    ['Pixels', 'intrinsics'],
  ]) {
    await page.getByRole('button', { name: form }).click();
    assert.ok(key in (await call(page, 'get')));
    assertClose(await call(page, 'matrix'), matrix, 1e-10, form);
  }
  assert.deepEqual(await numbersOf('lens:K'), [900, 0, 300, 0, 900, 300, 0, 0, 1]);

  const { right } = (await call(page, 'layout')).handles;
  await drag(page, right, { x: right.x + 20, y: right.y + 10 });
  const [[fx, , cx], [scale, , shift]] = [await numbersOf('lens:K'), await numbersOf('lens:P')];
  assert.notEqual(fx, 900);
  assertClose([scale, shift], [(2 * fx) / 900, 1 - (2 * cx) / 900], 1e-4, 'K and P');
  assertClose((await call(page, 'volume')).left, -1, 1e-10, 'left');

  await type('intrinsics:2', '450');
  assert.equal((await call(page, 'matrix'))[0][2], 0);
  assert.match(
    await control(page, 'pinhole').getAttribute('aria-label'),
    /principal point \(450, 300\)/,
  );
});

test('the sample opens with its photograph, which its first camera fits', async () => {
  await load('tab=files&show=world,perspective,files');
  await control(page, 'host:files:sample').click();
  await page.getByText('view_01.jpg, 720 × 480').waitFor();
  // The gold of the lantern, at (−1.5, 1, 8.9), in the photograph alone.
  await page.getByLabel('Scene over it').fill('0');
  await nextFrame(page);
  const { x, y, width, height } = (await call(page, 'layout')).views.perspective;
  const [across, up] = (await call(page, 'trace', [-1.5, 1, 8.7])).ndc;
  const [r, g, b] = (await screenshot(page)).at(
    x + (width * (1 + across)) / 2,
    y + (height * (1 - up)) / 2,
  );
  assert.ok(r > 1.5 * b && g > 1.3 * b, `${r} ${g} ${b}`);
});

test('a camera is picked by a button, or by a click in the world view', async () => {
  const picked = () => page.getByRole('listbox').evaluate((list) => list.selectedIndex);
  await control(page, 'previous-camera').click();
  assert.equal(await picked(), 11);
  await page.getByText('Lay one behind').waitFor();

  const { x, y, width, height } = (await call(page, 'layout')).views.world;
  const cursor = () =>
    page.locator('.surface').evaluate((surface) => getComputedStyle(surface).cursor);
  // The ring of cameras crosses this line.
  for (let share = 0.2; share < 0.8 && (await cursor()) !== 'pointer'; share += 0.03) {
    await page.mouse.move(x + 0.55 * width, y + share * height);
    await nextFrame(page);
  }
  await page.mouse.down();
  await page.mouse.up();
  await nextFrame(page);
  assert.ok((await picked()) >= 0 && (await picked()) < 11);
});

test('a link without its file keeps the camera, and says what is missing', async () => {
  const link = await call(page, 'link');
  const view = await call(page, 'matrix', 'view');
  await page.getByRole('button', { name: 'Close files' }).click();
  assert.equal((await call(page, 'get')).scene, 'blocks');
  assert.deepEqual(await call(page, 'load', link), { problems: [] });
  assert.deepEqual(await call(page, 'matrix', 'view'), view);
  await control(page, 'files-help').getByText('a link cannot carry one').waitFor();
  assert.deepEqual(page.errors, []);
});
