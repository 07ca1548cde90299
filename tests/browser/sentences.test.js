// Every sentence about a picture is true of that picture, also under a given matrix.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { call, control, nextFrame, openPlayground, screenshot } from './support/harness.js';
import { colorsIn } from './support/pixels.js';
import { numbersOf, pixelOf, press, show, viewOf, wordsOf } from './support/views.js';

const page = await openPlayground('', { width: 760, height: 620, colorScheme: 'light' });
after(() => assert.deepEqual(page.errors, []));

const GIVEN = 'matrix=6,0,0,0,0,3,0,0,0,0,-1.6,-7.8,0,0,-1,0';
const isRed = ([r, g, b]) => r > 2 * g && r > 2 * b;

/** How many of the four panels have red showing through their blue. */
async function panelsWithRed() {
  const [image, view] = [await screenshot(page), await viewOf(page, 'perspective')];
  let count = 0;
  for (const x of [-2.25, -0.75, 0.75, 2.25]) {
    const [from, to] = [
      await pixelOf(page, [x - 0.4, 0.8, 0]),
      await pixelOf(page, [x + 0.4, -0.6, 0]),
    ];
    const left = Math.max(from.x, view.x);
    const box = {
      x: left,
      y: from.y,
      width: Math.min(to.x, view.x + view.width) - left,
      height: to.y - from.y,
    };
    if (colorsIn(image, box, 0).some(isRed)) count++;
  }
  return count;
}

test('the count of fighting panels is that of the picture', async () => {
  for (const [link, sentence] of [
    ['near=0.01&far=1000&point=0,0,-300', /0 of 4 panels fight\./],
    ['near=0.000001&far=1000', /4 of 4 panels fight\./],
    ['near=0.000001&far=1000&point=2,2.5,6.99', /4 of 4 panels fight\./],
    ['near=0.02&far=1000&bits=16', /2 of 4 panels fight/],
    [
      'near=0.000001&far=1000&eye=-2.25,0,3&target=-2.25,0,0&fovy=30&aspect=1',
      /1 of 1 panel fights/,
    ],
    ['matrix=2,0,0,0,0,3,0,0,0,0,-1,-0.000002,0,0,-1,0', /4 of 4 panels fight\./],
  ]) {
    await show(
      page,
      `show=perspective,depth&scene=panels&${link.includes('fovy') ? '' : 'fovy=36&aspect=1.5&'}${link}`,
    );
    const words = await wordsOf(page, 'depth-step');
    assert.match(words, sentence, link);
    const [, sure, may = 0] = /(\d) of \d panels? fights?(?:, and (\d))?/.exec(words);
    const seen = await panelsWithRed();
    assert.ok(seen >= +sure && seen <= +sure + +may, `${link}: ${seen} fight, but "${words}"`);
  }
  for (const link of ['eye=0,0,-8', 'target=30,0,20', 'far=4']) {
    await show(page, `show=perspective,depth&scene=panels&${link}`);
    assert.match(await wordsOf(page, 'depth-step'), /shows no panel from the front/, link);
  }
});

test('the Pixels tab measures the stretch of a given matrix', async () => {
  await show(page, `show=perspective,pixels&eye=0,0,7&${GIVEN}`);
  assert.match(await wordsOf(page, 'viewport-shape'), /3 times too wide/);
  const [corner, opposite] = [await pixelOf(page, [0, 0, 0]), await pixelOf(page, [1, 1, 0])];
  assert.ok(Math.abs((opposite.x - corner.x) / (corner.y - opposite.y) - 3) < 0.03);
  await call(page, 'set', { viewport: [300, 600] });
  assert.match(await wordsOf(page, 'viewport-shape'), /nothing is stretched/);
});

test('the depth plots follow a given matrix, or say that they cannot', async () => {
  // Near 0.1 and far 1000, whose step at 100 is the worked 0.006.
  await show(
    page,
    'show=depth&eye=0,0,100&matrix=2,0,0,0,0,3,0,0,0,0,-1.00020002,-0.20002,0,0,-1,0',
  );
  assert.deepEqual(await numbersOf(page, 'depth-step'), [100, 0.006]);
  await show(page, 'show=depth&matrix=2,0,0,0,0,3,0,0,0.3,0,-1.1,-2,0,0,-1,0');
  assert.match(await wordsOf(page, 'depth-cannot'), /cannot follow/);
});

test('the tabs that work on planes say that they cannot follow a given matrix', async () => {
  for (const [tab, id] of [
    ['diagrams', 'diagrams-cannot'],
    ['camera', 'framing'],
    ['camera', 'dolly'],
    ['conventions', 'conventions-help'],
  ]) {
    await show(page, `show=${tab}&${GIVEN}`);
    assert.match(await wordsOf(page, id), /cannot .*given matrix|given matrix cannot/);
  }
});

test('only a picture with perspective is said to bend its floor', async () => {
  await show(page, 'show=pixels&interpolation=affine');
  assert.match(await wordsOf(page, 'affine'), /floor's pattern bends/);
  await call(page, 'set', { select: 'orthographic' });
  assert.doesNotMatch(await wordsOf(page, 'affine'), /floor/);
});

test("the toolbar's Undo, pressed while the morph plays, takes back just the playing", async () => {
  await show(page, 'show=toolbar,ndc');
  await call(page, 'set', { near: 2 });
  await press(page, 'play');
  await page.waitForFunction(() => document.querySelector('frustum-lab').get().morph > 0.01);
  assert.equal(await wordsOf(page, 'play'), 'Pause');
  await press(page, 'undo');
  await nextFrame(page);
  const { near, morph } = await call(page, 'get');
  assert.deepEqual([near, morph], [2, 0]);
  await press(page, 'undo');
  assert.equal((await call(page, 'get')).near, 3);
  assert.equal(await control(page, 'undo').getAttribute('aria-disabled'), 'true');
});
