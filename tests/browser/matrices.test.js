// The printed matrices, and the controls that change them.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { WORKED, assertClose } from './support/checks.js';
import { changedShare } from './support/pixels.js';
import { call, control, drag, nextFrame, openPlayground, screenshot } from './support/harness.js';
import {
  centreOf,
  handleOf,
  numbersOf,
  plus,
  press,
  show,
  typeInto,
  viewOf,
  wordsOf,
} from './support/views.js';

const page = await openPlayground('', { width: 900, height: 460 });
const start = (link = '') => show(page, `show=world,perspective,matrix,controls&${link}`);
after(() => assert.deepEqual(page.errors, []));

const cells = (table) => control(page, table).locator('td');
const printed = async (table = 'perspective:numbers') =>
  (await cells(table).allTextContents()).map((text) => Number(text.replaceAll('−', '-')));
const pointAt = async ({ x, y }) => (await page.mouse.move(x, y), nextFrame(page));
const boxOf = (id) => control(page, id).boundingBox();

/** The places of the entries whose cells look different once `act` has run. */
async function litBy(act) {
  await pointAt({ x: 1, y: 1 });
  const before = await screenshot(page);
  await act();
  const now = await screenshot(page);
  const boxes = await cells('perspective:numbers').evaluateAll((all) =>
    all.map((cell) => cell.getBoundingClientRect().toJSON()),
  );
  return boxes.flatMap((box, i) => (changedShare(before, now, box, 6) > 0.4 ? [i] : []));
}

test('the matrix, its inverse, the view, their product and the floats are a click apart', async () => {
  await start(WORKED);
  assert.deepEqual(await printed(), [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0]);
  await press(page, 'display:P:1');
  assert.deepEqual(await printed(), [0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0, -1, 0, 0, -0.2, 0.3]);
  await press(page, 'display:P:2');
  assert.deepEqual((await printed()).slice(8), [0, 0, 1, -5, 0, 0, 0, 1]);
  await press(page, 'display:P:3');
  assert.deepEqual((await printed()).slice(8), [0, 0, -1.5, 2.5, 0, 0, -1, 5]);
  await press(page, 'display:P:4');
  assert.deepEqual(
    (await numbersOf(page, 'perspective:memory')).slice(8),
    [0, 0, -1.5, -1, 0, 0, -5, 0],
  );
  await show(page, `${WORKED}&ortho=-1,1,-1,1,2,10&show=orthographic,matrix`);
  assert.deepEqual(
    (await printed('orthographic:numbers')).slice(8),
    [0, 0, -0.25, -1.5, 0, 0, 0, 1],
  );
});

test('the formula follows the form and the display options', async () => {
  for (const [link, place, formula] of [
    ['left=-1', 0, /^2n\/\(r − l\)$/],
    ['', 0, /^n\/r$/],
    ['fovy=60', 5, /cot|tan/],
    ['far=inf', 11, /^−2n$/],
    ['vectors=row', 14, /^−2fn\/\(f − n\)$/],
    ['signed=1', 11, /^2fn\/\(f − n\)$/],
  ]) {
    await start(link);
    assert.match(await wordsOf(page, `perspective:formula:${place}`), formula);
  }
});

test('touching a plane or its control lights the entries that depend on it', async () => {
  await start('left=-1&top=1.2');
  assert.deepEqual(await litBy(async () => pointAt(await handleOf(page, 'far'))), [10, 11]);
  assert.deepEqual(await litBy(async () => pointAt(await handleOf(page, 'right'))), [0, 2]);
  assert.deepEqual(await litBy(async () => pointAt(centreOf(await boxOf('near')))), [0, 5, 10, 11]);
});

test('pointing at an entry lights its planes, and no others', async () => {
  await start();
  await pointAt({ x: 1, y: 1 });
  const before = await screenshot(page);
  await pointAt(centreOf(await boxOf('perspective:numbers:11')));
  const now = await screenshot(page);
  const { handles } = await call(page, 'layout');
  const lit = [];
  for (const plane of Object.keys(handles)) {
    if (changedShare(before, now, await boxOf(plane), 6) > 0.4) lit.push(plane);
  }
  assert.deepEqual(lit, ['near', 'far']);
  for (const { x, y } of [handles.near, handles.far]) {
    const halo = { x: x - 18, y: y - 18, width: 36, height: 36 };
    assert.ok(changedShare(before, now, halo, 12) > 0.2);
  }
});

test('switching convention marks the entries that changed', async () => {
  await start('left=-1&top=1.2');
  assert.deepEqual(
    await litBy(async () => (await call(page, 'set', { api: 'vulkan' }), nextFrame(page))),
    [5, 6, 10, 11],
  );
});

test('typing or dragging a number changes that number alone', async () => {
  await start();
  const volume = await call(page, 'volume');
  await typeInto(page, 'near', '2,5');
  assert.deepEqual(await call(page, 'volume'), { ...volume, near: 2.5 });
  const field = centreOf(await boxOf('left'));
  await drag(page, field, plus(field, { x: -30, y: 0 }));
  const { left, ...rest } = await call(page, 'volume');
  assert.ok(left < -1.6);
  assert.deepEqual({ ...rest, left: -1.5 }, { ...volume, near: 2.5 });
  await typeInto(page, 'eye:1', '4');
  assert.deepEqual((await call(page, 'get')).eye, [2, 4, 7]);

  await press(page, 'form:1');
  await typeInto(page, 'fovy', '90');
  assert.equal((await printed())[5], 1);
});

test('the box gets numbers of its own, and one click has it follow again', async () => {
  await start();
  const following = await call(page, 'volume', 'orthographic');
  await press(page, 'select:1');
  await typeInto(page, 'ortho:4', '-2');
  await call(page, 'set', { far: 20 });
  const own = await call(page, 'volume', 'orthographic');
  assertClose(Object.values(own), Object.values({ ...following, near: -2 }), 1e-9);
  await press(page, 'follow');
  assert.deepEqual(await call(page, 'volume', 'orthographic'), { ...following, far: 20 });
});

test('an edited entry is used as it is, and the world view shows what it really keeps', async () => {
  await start(WORKED);
  const [before, world] = [await screenshot(page), await viewOf(page, 'world')];
  await typeInto(page, 'perspective:numbers:0', '5');
  assert.deepEqual((await call(page, 'matrix'))[0], [5, 0, 0, 0]);
  assert.ok(changedShare(before, await screenshot(page), world, 8) > 0.05);

  await typeInto(page, 'perspective:numbers:14', '0');
  assert.match(await control(page, 'perspective').getAttribute('aria-label'), /w = 0/);
  await press(page, 'display:P:1');
  assert.match(await wordsOf(page, 'singular'), /no inverse/);
  await press(page, 'forget-matrix');
  assert.deepEqual((await call(page, 'matrix'))[0], [2, 0, 0, 0]);
});

test('a locked plane cannot be got round by typing into the matrix', async () => {
  await start('lock=near');
  await typeInto(page, 'perspective:numbers:10', '-2');
  assert.equal((await call(page, 'get')).matrix, undefined);
});
