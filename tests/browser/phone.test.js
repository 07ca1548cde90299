// What only a finger or a small screen shows.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { call, control, nextFrame, openPlayground, screenshot } from './support/harness.js';
import { changedShare } from './support/pixels.js';
import { PHONE, swipe } from './support/touch.js';
import { centreOf, plus, show, viewOf } from './support/views.js';

const page = await openPlayground('', PHONE);
after(() => assert.deepEqual(page.errors, []));

const middleOf = async (locator) => centreOf(await locator.boundingBox());

test('a finger drags the planes and the point in the diagrams', async () => {
  await show(page, 'show=diagrams&eye=0,0,7&point=1,1,0');
  const top = await middleOf(page.getByRole('slider', { name: /top plane, from the side/ }));
  await swipe(page, [top, plus(top, { x: 0, y: 30 })]);
  assert.ok((await call(page, 'volume')).top < 0.9);

  const point = await middleOf(page.getByRole('slider', { name: 'The point, from the side' }));
  await swipe(page, [point, plus(point, { x: 0, y: 40 })]);
  const [x, y] = (await call(page, 'get')).point;
  assert.ok(x === 1 && y < 0.5, `the point is at ${x}, ${y}`);
});

test("a tab's button changes a picture that is on the screen with it", async () => {
  await show(page, 'tab=depth');
  const scroller = page.locator('.scroller');
  const strip = await control(page, 'tab:camera').boundingBox();
  await scroller.evaluate((node, top) => node.scrollTo(0, top), strip.y - 150);
  const before = await screenshot(page);
  await control(page, 'depth:wreck').tap();
  await nextFrame(page);
  const above = { x: 0, y: 0, width: PHONE.width, height: 140 };
  assert.ok(changedShare(before, await screenshot(page), above) > 0.05);
  await scroller.evaluate((node) => node.scrollTo(0, 0));
});

test('a swipe up a picture scrolls, and leaves the camera alone', async () => {
  await show(page, '');
  const link = await call(page, 'link');
  const from = centreOf(await viewOf(page, 'perspective'));
  await swipe(page, [from, plus(from, { x: 0, y: -150 })]);
  assert.equal(await call(page, 'link'), link);
  assert.ok((await page.locator('.scroller').evaluate((node) => node.scrollTop)) > 0);
});

test('with the phone on its side, a lesson stands beside its picture', async () => {
  await page.setViewportSize({ width: 844, height: 390 });
  await call(page, 'load', 'lesson=similar-triangles');
  await page.locator('.panel h2').first().waitFor();
  await nextFrame(page);
  assert.equal((await page.locator('.panel').boundingBox()).height, 390);
});
