// Sequences, as an instructor makes one and a class meets it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { readText } from '../../tools/build/files.ts';
import { assertAccessible } from './support/checks.js';
import { call, control, nextFrame, openPlayground, ready, site } from './support/harness.js';

const page = await openPlayground('show=toolbar,perspective', { width: 800, height: 420 });
const bar = page.getByRole('region', { name: 'Sequence' });
const press = (name, within = bar) => within.getByRole('button', { name }).click();
const caption = (on = page) => on.locator('.sequence .shown').textContent();
const arrival = (near, on = page) =>
  on.waitForFunction((n) => document.querySelector('frustum-lab').volume().near === n, near);
const THREE = 'sequence=One;near:1~Two;near:4;scene:cube~Three;near:9';
const MARKUP = '<img src=x onerror=alert(1)> & “two” = 100% #2';
after(() => assert.deepEqual(page.errors, []));

/** Every value that near takes while this is done, up to the last. */
async function nearsDuring(act, last) {
  await page.evaluate(() => {
    const lab = document.querySelector('frustum-lab');
    window.nears = new Set([lab.volume().near]);
    lab.onchange = () => window.nears.add(lab.volume().near);
  });
  await act();
  await arrival(last);
  await nextFrame(page);
  return page.evaluate(() => [...window.nears]);
}

async function keep(values, words) {
  await call(page, 'set', values);
  await press('Keep as new slide');
  await page.keyboard.insertText(words);
  await page.keyboard.press('Enter');
}

test('an instructor keeps, mends and orders slides, and shares them as one link', async () => {
  await control(page, 'host:share').click();
  await press('Start a sequence', page);
  await keep({ near: 1 }, 'One');
  await keep({ near: 8 }, 'Three');
  await keep({ near: 4, scene: 'cube' }, MARKUP);
  await press('Move this slide earlier');
  await press('Next slide');
  await arrival(8);
  await call(page, 'set', { near: 9 });
  await press('Update this slide');
  await press('Remove this slide');
  await arrival(4);
  await press('Put it back', page);
  await arrival(9);
  await assertAccessible(page);

  await press('Share from the first slide');
  const link = await page.getByRole('textbox', { name: 'Link' }).first().inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await ready(page);
  for (const [near, words, scene] of [
    [1, 'One', 'blocks'],
    [4, MARKUP, 'cube'],
    [9, 'Three', 'blocks'],
  ]) {
    await arrival(near);
    assert.deepEqual([await caption(), (await call(page, 'get')).scene], [words, scene]);
    await page.keyboard.press('PageDown');
  }
  assert.equal(await caption(), 'Three');
  assert.equal(await page.locator('img').count(), 0);
  await assertAccessible(page);
});

test('a step is smooth, passes locks, and is one step of undo', async () => {
  await call(page, 'load', `${THREE}&show=matrix&lock=near`);
  await arrival(1);
  const nears = await nearsDuring(() => page.keyboard.press('PageDown'), 4);
  assert.ok(nears.length > 2, `near went through ${nears}`);
  assert.deepEqual(
    nears,
    nears.toSorted((a, b) => a - b),
  );

  await call(page, 'set', { lock: null });
  await page.keyboard.press('Control+z');
  assert.equal((await call(page, 'volume')).near, 1);
});

test('under reduced motion there is nothing between two slides', async () => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await call(page, 'load', `${THREE}&slide=3&show=matrix`);
  await nextFrame(page);
  assert.deepEqual(await nearsDuring(() => page.keyboard.press('ArrowLeft'), 4), [9, 4]);
  await page.emulateMedia({ reducedMotion: null });
});

test('quick presses are all counted, and the address ends at the last slide', async () => {
  await call(page, 'load', `${THREE}&show=matrix`);
  for (const key of ['PageDown', 'PageDown', 'PageUp', 'PageDown']) await page.keyboard.press(key);
  await arrival(9);
  await page.waitForURL(/near=9&.*slide=3$/);
});

test("a link keeps the reader's own changes, and a damaged slide is named", async () => {
  await call(page, 'load', `near=5&${THREE};far:x&slide=2&show=matrix`);
  assert.deepEqual([(await call(page, 'volume')).near, await caption()], [5, 'Two']);
  await page.getByText('in slide 3, far must be a number').waitFor();
  await call(page, 'load', 'show=matrix');
  assert.equal(await bar.count(), 0);
});

test('slides can be gathered from other links, until the link is full', async () => {
  await call(page, 'load', `${THREE}&show=matrix`);
  await press('Edit the sequence');
  await call(page, 'load', 'near=2&show=matrix');
  await press('Keep as new slide');
  assert.match((await call(page, 'get')).sequence, /^One;near:1~;near:2~Two.*~Three/);

  const full = `${'a'.repeat(5990)};near:1`;
  await call(page, 'load', `near=2&sequence=${full}&show=matrix`);
  await press('Keep as new slide');
  await page.getByText('no room for more').waitFor();
  assert.equal((await call(page, 'get')).sequence, full);
});

test("in another's page the keys stay that page's, and the API steps", async () => {
  const [, example] = /index\.html#(.*)/.exec(readText('docs/sequences.md'));
  await page.goto(
    site.page(`<script src="/frustum-lab.js"></script>
      <frustum-lab params="${example}&show=matrix"></frustum-lab>`),
  );
  await ready(page);
  assert.equal((await call(page, 'get')).fovy, 90);
  await page.keyboard.press('PageDown');
  assert.equal(await caption(), 'A wide lens');
  await call(page, 'load', await call(page, 'link'));
  await call(page, 'set', { slide: 2 });
  await page.waitForFunction(() => document.querySelector('frustum-lab').get().fovy === 20);
  assert.equal(await caption(), 'Now zoom in!');
  await control(page, 'host:reset').click();
  assert.deepEqual([(await call(page, 'get')).fovy, await caption()], [90, 'A wide lens']);
});

test('a frame asks for room for the bar too', async () => {
  await page.goto(
    site.page(`<script>onmessage = ({ data }) => (document.querySelector('iframe').height = data.height)</script>
      <iframe src="/index.html#${THREE}&show=controls" width="700" height="100"></iframe>`),
  );
  const [, frame] = page.frames();
  await ready(frame);
  await frame.waitForFunction(() => {
    const scroller = document.querySelector('frustum-lab').shadowRoot.querySelector('.scroller');
    return innerHeight > 100 && scroller.scrollHeight === scroller.clientHeight;
  });
  assert.equal(await caption(frame), 'One');
});
