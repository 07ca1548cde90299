// What a reader of the lessons does: seeds, links, keys, typing, selecting, marks and printing.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { call, control, drag, nextFrame, openCourse, openPlayground } from './support/harness.js';

const page = await openPlayground('lesson=depth&step=2&near=0.7', { width: 1366, height: 650 });
const press = (name) => page.locator('.lessons').getByRole('button', { name, exact: true }).click();
const open = (link) => call(page, 'load', `lesson=${link}`);
const state = () => call(page, 'get');
const textOf = (selector) => page.locator(selector).first().textContent();
const question = () => textOf('.exercise > div');

async function answer(text) {
  await page.getByLabel('Your answer').fill(text);
  await page.keyboard.press('Enter');
  return textOf('.reply');
}

test("a link's further keys apply over the step's state, and for that step only", async () => {
  const { near, scene } = await state();
  assert.deepEqual([near, scene], [0.7, 'cube']);
  await press('Reset step');
  assert.equal((await state()).near, 0.7);
  await press('Next');
  assert.equal((await state()).near, 0.5);
  // One is the default, and the other fits only the step's far plane.
  for (const near of [3, 15]) {
    await open(`depth&amp;step=2&amp;near=${near}`);
    assert.equal((await state()).near, near);
    assert.equal(await page.locator('.notice, .problems p').count(), 0);
  }
  await call(page, 'set', { lesson: 'depth', step: 1, far: 30 });
  assert.deepEqual([(await state()).near, (await state()).far], [2, 30]);
});

test("a link that version 1 wrote in a step opens whole, though the step's panes have changed", async () => {
  const link =
    'v=1&fovy=50&aspect=1.5&near=3&far=8&eye=0,0,0&target=0,0,-6&up=0,1,0&scene=railway&point=1,1,-3' +
    '&orbit=45,20&show=toolbar,world,perspective&lock=eye,target,up,api&lesson=five-unknowns&step=3';
  await call(page, 'load', '');
  await call(page, 'load', link);
  assert.equal(await call(page, 'link'), link);
  await call(page, 'set', { far: 9 });
  assert.deepEqual(
    [(await state()).fovy, await textOf('.lessons h2')],
    [50, 'The top edge gives B'],
  );
  await press('Close the lessons');
  assert.doesNotMatch(await call(page, 'link'), /show=|lock=/);
});

test('a further key that cannot apply is explained', async () => {
  await open('depth&step=2&near=50&fvoy=3&show=world');
  assert.match(await textOf('.problems'), /fvoy.*near/s);
  assert.match(await textOf('.lessons .note'), /picks its own panes/);
  assert.equal((await state()).near, 0.5);
});

test('a seed gives the same numbers each time, and "Another one" gives others for one step', async () => {
  const questions = [];
  for (const seed of [7, 8, 9, 7]) {
    await open(`similar-triangles&step=6&seed=${seed}`);
    questions.push(await question());
  }
  assert.ok(questions[0] === questions[3] && new Set(questions).size > 1);
  const seen = new Set([questions[0]]);
  for (let i = 0; i < 4; i++) {
    await press('Another one');
    seen.add(await question());
  }
  assert.equal(seen.size, 5);

  const [link, last] = [await call(page, 'link'), await question()];
  await press('Back');
  assert.equal((await state()).seed, 7);
  await call(page, 'load', link);
  assert.equal(await question(), last);
  await call(page, 'set', { seed: 7 });
  assert.equal(await question(), questions[0]);
});

test('no click or drag in the figure rewrites a question', async () => {
  for (const link of ['similar-triangles&step=6', 'world-to-pixel&step=7']) {
    await open(link);
    const before = await question();
    for (const { x, y, width, height } of Object.values((await call(page, 'layout')).views)) {
      const middle = { x: x + width / 2, y: y + height / 2 };
      await page.mouse.click(middle.x, middle.y);
      await drag(page, middle, { x: middle.x + 30, y: middle.y });
    }
    assert.equal(await question(), before);
  }
});

test('the reader sees how an answer was read, and is asked about an ambiguous one', async () => {
  await open('field-of-view&step=6');
  assert.match(await answer('2tan^-1(1/4)'), /^Right/);
  assert.equal(await textOf('.reading'), 'Read as 2·atan(1/4) = 28.07');
  await open('sign-of-w&step=7');
  assert.match(await answer('2fn/(f+n)'), /a number is wanted/);
  assert.match(await answer('6,000'), /^Do you mean/);
  await press('6.000');
  assert.match(await textOf('.reply'), /^Right/);
});

test('picking every entry in turn does not pass for finding a slip', async () => {
  await open('orthographic&step=6');
  await page.evaluate(() => addEventListener('solved', ({ detail }) => (window.solved = detail)));
  for (const index of [0, 1, 2, 11]) await page.locator('.cells button').nth(index).click();
  assert.equal(await page.evaluate(() => window.solved.revealed), true);
});

test('Page Down and Page Up step through a lesson, wherever the focus is', async () => {
  await open('depth&step=7');
  await page.getByLabel('Your answer').focus();
  const places = [];
  for (const key of ['PageDown', 'PageDown', 'PageUp', 'PageUp']) {
    await page.keyboard.press(key);
    await page.evaluate(() => document.activeElement.blur());
    places.push(`${(await state()).lesson} ${(await state()).step}`);
  }
  assert.deepEqual(places, ['depth 8', 'vanishing-points 1', 'depth 8', 'depth 7']);
});

test("from a page's start, the answer is within ten presses of Tab", async () => {
  await open('depth&step=8');
  await page.waitForURL(/lesson=depth&step=8/);
  await page.reload();
  await page.getByLabel('Your answer').waitFor();
  let presses = 0;
  while (++presses <= 10 && (await page.keyboard.press('Tab'), true)) {
    if (await page.locator('.answer input:focus').count()) break;
  }
  assert.ok(presses <= 10);
});

test('text can be selected with the mouse, and is copied with its mathematics', async () => {
  await open('five-unknowns&step=3');
  const from = await page.locator('.lessons h2').boundingBox();
  const to = await page.locator('.lessons .try h3').boundingBox();
  await drag(page, { x: from.x + 1, y: from.y + 9 }, { x: to.x + 99, y: to.y + 6 });
  await page.evaluate(() =>
    addEventListener(
      'copy',
      ({ clipboardData }) => (window.copied = clipboardData.getData('text/plain')),
    ),
  );
  await page.keyboard.press('Control+c');
  assert.match(
    await page.evaluate(() => window.copied),
    /^The top edge gives B\n.*B = n\/t = 3\/1 = 3/s,
  );
});

test('a mark lies on what it names, and follows it', async () => {
  await open('model&step=1');
  for (const translate of [
    [3, 0, 0],
    [-2, 1, 0],
  ]) {
    await call(page, 'set', { translate });
    await nextFrame(page);
    const corner = translate.map((each) => each + 1);
    const { ndc } = await call(page, 'trace', corner);
    const { x, y, width, height } = (await call(page, 'layout')).views.perspective;
    const dot = await page.locator('.marks circle').boundingBox();
    assert.ok(Math.abs(dot.x + dot.width / 2 - x - ((1 + ndc[0]) / 2) * width) < 1);
    assert.ok(Math.abs(dot.y + dot.height / 2 - y - ((1 - ndc[1]) / 2) * height) < 1);
    assert.equal(await textOf('.marks .mark-point.label'), `world (${corner})`.replace('-', '−'));
  }
  await press('Free play');
  await nextFrame(page);
  assert.equal(await page.locator('.marks').count(), 0);
});

test('a lesson prints with a figure for each step, and the reader keeps their place', async () => {
  await open('similar-triangles&step=2&near=2.5&theme=dark');
  const link = await call(page, 'link');
  await page.emulateMedia({ media: 'print' });
  await page.locator('.handout').waitFor();
  assert.equal(await page.locator('.handout h2').count(), 7);
  assert.equal(await page.locator('.lessons .page').isVisible(), false);
  const figures = await page.locator('.handout canvas').evaluateAll((all) =>
    all.map((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Uint32Array(data.buffer).filter((_, i) => i % 97 === 0);
      return {
        colours: new Set(pixels).size,
        isLight: data[0] > 200,
        sum: pixels.reduce((a, b) => a ^ b),
      };
    }),
  );
  // Its one prediction has a figure before and after.
  assert.equal(new Set(figures.map(({ sum }) => sum)).size, 8);
  assert.ok(figures.every(({ colours, isLight }) => colours > 20 && isLight));
  assert.ok((await page.locator('.handout .label').count()) > 8);
  await page.emulateMedia({ media: 'screen' });
  await page.locator('.handout').waitFor({ state: 'detached' });
  assert.equal(await call(page, 'link'), link);
});

test("a course's own page prints only the open step, and leaves Page Down to itself", async () => {
  const course = await openCourse(
    '<frustum-lab params="lesson=field-of-view&step=1"></frustum-lab>',
  );
  await course.locator('.lessons h2').focus();
  await course.keyboard.press('PageDown');
  await course.emulateMedia({ media: 'print' });
  await course.locator('.handout canvas').waitFor();
  assert.deepEqual(await course.locator('.handout h2').allTextContents(), [
    'An angle in place of a window',
  ]);
  assert.match(await course.locator('.handout .label').first().textContent(), /fovy.*40/);
  assert.deepEqual(course.errors, []);
  await course.close();
});

test('text and figure both have room on a phone, and in a frame of 700 by 500', async () => {
  const room = async (width, height) => {
    await page.setViewportSize({ width, height });
    await open('five-unknowns&step=3');
    await nextFrame(page);
    return Promise.all(
      ['.lessons .page', '.scroller'].map((part) => page.locator(part).boundingBox()),
    );
  };
  const [beside, figure] = await room(700, 500);
  assert.ok(
    beside.height > 380 && beside.width >= 280 && figure.height > 490 && figure.width > 370,
  );
  const [above, below] = await room(390, 844);
  assert.ok(above.height > 340 && below.height > 340);
  await press('Text');
  assert.ok((await page.locator('.lessons .page').boundingBox()).height > 700);
  await press('Figure');
  assert.ok((await page.locator('.scroller').boundingBox()).height > 740);
  await page.setViewportSize({ width: 1366, height: 650 });
});

test('a number field reads what an answer may hold, and says how', async () => {
  const type = async (id, text) => {
    await control(page, id).focus();
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
    await page.locator('.notice').waitFor();
    await nextFrame(page);
    return textOf('.notice');
  };
  await call(page, 'load', 'fovy=40&aspect=1.5');
  assert.match(await type('near', '2^-24'), /Read as 2\^−24 = 5.96e−8/);
  assert.match(await type('fovy', '2tan^-1(1/4)'), /28.07/);
  await type('aspect', 'sqrt(3)');
  await type('eye:1', '0,75 -0,25 -2');
  assert.match(await type('far', '1,000'), /Which do you mean/);
  await page.locator('.notice').getByRole('button', { name: '1000' }).click();
  assert.match(await type('far', '2n'), /a number is wanted/);
  const { near, aspect, eye, far } = await state();
  assert.deepEqual([near, aspect, eye, far], [2 ** -24, Math.sqrt(3), [0.75, -0.25, -2], 1000]);
  assert.deepEqual(page.errors, []);
});
