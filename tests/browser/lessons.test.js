// The lesson panel, as a reader and an instructor meet it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import {
  DIST,
  call,
  control,
  newPage,
  nextFrame,
  openPlayground,
  ready,
  screenshot,
  site,
} from './support/harness.js';

const page = await openPlayground('near=2.5&scene=house', { width: 1000, height: 600 });
const press = (name, on = page) =>
  on.locator('.lessons').getByRole('button', { name, exact: true }).click();
const heading = (on = page) => on.locator('.lessons h2').textContent();
const state = () => call(page, 'get');

/** How many colours a grid of samples finds in the middle of the perspective picture. */
async function coloursInPicture() {
  await nextFrame(page);
  const { x, y, width, height } = (await call(page, 'layout')).views.perspective;
  const image = await screenshot(page);
  const samples = Array.from({ length: 100 }, (_, i) =>
    image.at(x + width * (0.1 + 0.08 * (i % 10)), y + height * (0.7 + 0.025 * Math.floor(i / 10))),
  );
  return new Set(samples.map(String)).size;
}

test('the lessons load on demand, work by keyboard, and give the playground back', async () => {
  const before = await call(page, 'link');
  assert.ok(!site.requests.includes('/chunks/lessons.js'));
  await control(page, 'host:lessons').focus();
  await page.keyboard.press('Enter');
  await page.locator('.lessons h2:focus').waitFor();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  assert.equal(await page.locator('.lessons h2:focus').textContent(), 'Eye space');
  await press('Next');
  assert.match(await call(page, 'link'), /scene=railway.*&lesson=similar-triangles&step=2$/);
  await press('Close the lessons');
  assert.equal(await call(page, 'link'), before);
  assert.equal(await page.locator('.lessons').count(), 0);
});

test('live numbers and a bound point follow the planes', async () => {
  await call(page, 'set', { lesson: 'five-unknowns', step: 3 });
  await call(page, 'set', { top: 2.5 });
  assert.equal(await page.locator('[data-live="unknowns[2,2]"]').textContent(), '1.2');
  assert.deepEqual((await state()).point.slice(1), [2.5, -3]);
});

test('a bound point follows what a prediction reveals, and Undo stops at the start of a step', async () => {
  await call(page, 'load', 'lesson=five-unknowns&step=4');
  const start = await call(page, 'link');
  await control(page, 'handle:far').focus();
  await page.keyboard.press('Control+z');
  await nextFrame(page);
  assert.equal(await call(page, 'link'), start);
  await press('It stays the same');
  assert.equal((await state()).point[2], -4);
});

test('a reader can leave a step to play, and come back to it as it was', async () => {
  await call(page, 'load', 'lesson=five-unknowns&step=5');
  await call(page, 'set', { top: 2.5 });
  const step = await call(page, 'link');
  await press('Free play');
  assert.doesNotMatch(await call(page, 'link'), /show=|lesson=/);
  await call(page, 'set', { scene: 'cube' });
  await press('Back to the lesson');
  assert.equal(await call(page, 'link'), step);
  await press('Reset step');
  assert.equal((await state()).top, 1);
});

test('a link written during a step restores that step with its switches', async () => {
  await call(page, 'load', 'lesson=orthographic&step=4');
  await page.getByRole('switch', { name: /scales/ }).click();
  const link = await call(page, 'link');
  await call(page, 'load', '');
  await call(page, 'load', link);
  assert.equal(await call(page, 'link'), link);
  assert.equal(await page.getByRole('switch', { name: /scales/ }).isChecked(), false);
});

test('the reveal waits for a prediction, and the negative w really empties the screen', async () => {
  await call(page, 'load', 'lesson=sign-of-w&step=3');
  assert.equal(await page.locator('.try').count(), 0);
  assert.ok((await coloursInPicture()) > 3);
  await press('The same picture');
  assert.match(await page.locator('.reply').textContent(), /never reached/);
  assert.equal(await coloursInPicture(), 1);
  await press('Negate the matrix');
  assert.ok((await coloursInPicture()) > 3);
});

test("an instructor's show, lock and theme outlast the steps", async () => {
  await call(page, 'load', 'lesson=depth&step=1&show=world,matrix&lock=scene&theme=dark');
  await press('Next');
  const { show, lock, theme } = await state();
  assert.deepEqual([show, lock, theme], [['perspective'], ['scene', 'api'], 'dark']);
  await press('Close the lessons');
  assert.match(await call(page, 'link'), /&show=world,matrix&lock=scene&theme=dark$/);
});

test('an unknown lesson or step is explained', async () => {
  await call(page, 'load', 'lesson=nosuch&near=2');
  assert.match(await page.locator('.lessons .problems').textContent(), /no lesson called “nosuch”/);
  assert.equal((await state()).near, 2);
  await call(page, 'load', 'lesson=depth&step=40');
  assert.match(await page.locator('.lessons .problems').textContent(), /has 8 steps/);
  assert.equal(await heading(), 'Exercise: read the buffer');
});

test('typed markup stays text, and does not count as an attempt', async () => {
  await page.evaluate(() => addEventListener('solved', ({ detail }) => (window.solved = detail)));
  for (const answer of ['<img src=x>', '19', '1/0.05']) {
    await page.getByLabel('Your answer').fill(answer);
    await page.keyboard.press('Enter');
    assert.equal(await page.locator('.reply img').count(), 0);
  }
  assert.deepEqual(await page.evaluate(() => window.solved), {
    lesson: 'depth',
    step: 8,
    exercise: 'read',
    attempts: 2,
    revealed: false,
  });
  assert.equal(await page.locator('.dot.solved').count(), 1);
});

test('an answer may carry names, units and "and"', async () => {
  for (const [link, answer] of [
    ['two-projections&step=7', '100 px and 200 px'],
    ['two-projections&step=7', '100 200'],
    ['similar-triangles&step=6', "x' = 1, y' = -1÷5"],
    ['five-unknowns&step=8', 'C = f/(n-f) and D = nf/(n-f)'],
    ['field-of-view&step=6', '2 arctan(1/4)'],
  ]) {
    await call(page, 'load', `lesson=${link}`);
    await page.getByLabel('Your answer').fill(answer);
    await page.keyboard.press('Enter');
    assert.match(await page.locator('.reply').textContent(), /^Right/, answer);
    await press('Reset step');
  }
});

test('the panel passes an accessibility audit in both themes', async () => {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  for (const link of ['two-steps&step=7&theme=dark', 'two-steps&step=8', 'depth&step=3']) {
    await call(page, 'load', `lesson=${link}`);
    await nextFrame(page);
    const violations = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ fromShadowDom: ['frustum-lab', '.lessons'] });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
    assert.deepEqual(violations, []);
  }
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('the single file runs a lesson offline on a phone, and its widest step fits', async () => {
  const phone = await newPage({ width: 360, height: 740, hasTouch: true, offline: true });
  await phone.goto(`${pathToFileURL(`${DIST}/frustum-lab.html`)}#lesson=two-steps&step=2`);
  await ready(phone);
  await phone.getByRole('button', { name: 'Next', exact: true }).tap();
  assert.equal(await heading(phone), 'Follow the eight corners');
  await nextFrame(phone);
  const spill = await phone
    .locator('.lessons .table')
    .evaluate((box) => box.scrollWidth - box.clientWidth);
  assert.ok(spill <= 1, `${spill} px do not fit`);
  assert.deepEqual((await call(phone, 'get')).show, ['world']);
  await press('Free play', phone);
  await control(phone, 'host:share').waitFor();
  assert.deepEqual(phone.errors, []);
  await phone.close();
});

test('a sandboxed frame tells its course page that an exercise was solved', async () => {
  const course = await newPage({ width: 900, height: 500 });
  const source = '/frustum-lab.html#lesson=homogeneous&step=7';
  await course.goto(
    site.page(`<iframe sandbox="allow-scripts" width="860" height="460" src="${source}"></iframe>`),
  );
  const answer = course.frameLocator('iframe').getByLabel('Your answer');
  await answer.fill('-5');
  await course.evaluate(() => {
    addEventListener('message', ({ data }) => (window[data.event ?? data.id] = data));
    frames[0].postMessage({ frustumLab: 1, id: 'subscribed', method: 'subscribe' }, '*');
  });
  await course.waitForFunction(() => window.subscribed);
  await answer.press('Enter');
  await course.waitForFunction(() => window.solved);
  assert.equal(await course.evaluate(() => window.solved.detail.exercise), 'recover');
  await course.close();
});
