// Tall phones and wide monitors, on a GL that stops at 4,096 pixels as many phones' do.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changedShare, colorsIn } from './support/pixels.js';
import { browser, call, nextFrame, ready, screenshot, site } from './support/harness.js';
import { countWork } from './support/probe.js';
import { watchSizes } from './support/surfaces.js';
import { handleOf, pixelOf, show, viewOf } from './support/views.js';

const LIMIT = 4096;

/** The GL reports the limit, and `sizes` shows whether the page keeps to it. */
function lowerLimits(limit) {
  const gl = WebGL2RenderingContext.prototype;
  const { getParameter } = gl;
  gl.getParameter = function (name) {
    if (name === gl.MAX_VIEWPORT_DIMS) return Int32Array.of(limit, limit);
    const isSize = name === gl.MAX_TEXTURE_SIZE || name === gl.MAX_RENDERBUFFER_SIZE;
    return isSize ? limit : getParameter.call(this, name);
  };
}

async function open(link, width, height, deviceScaleFactor, limit = LIMIT) {
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor });
  await page.addInitScript(`(${lowerLimits})(${limit}); (${countWork})(); (${watchSizes})();`);
  await page.goto(`${site.origin}/index.html#${link}`);
  await ready(page);
  return page;
}

async function assertWithin(page, limit) {
  const sizes = await page.evaluate(() => window.sizes);
  for (const side of Object.values(sizes))
    assert.ok(side > 0 && side <= limit, JSON.stringify(sizes));
  assert.equal(await page.evaluate(() => window.probe.context.getError()), 0);
  return sizes;
}

const times = (rect, ratio) =>
  Object.fromEntries(Object.entries(rect).map(([key, value]) => [key, value * ratio]));
const scrollTo = async (page, top) => {
  await page.locator('.scroller').evaluate((node, y) => (node.scrollTop = y), top);
  await nextFrame(page);
  await nextFrame(page);
};
const isViolet = ([r, g, b]) => b > r + 20 && r > g + 8;

test('a phone of 360 × 740 at ratio 3', async (t) => {
  const page = await open('scene=cube&tab=depth', 360, 740, 3);
  const height = await page.locator('.surface').evaluate((node) => node.offsetHeight);
  assert.ok(3 * height > LIMIT);

  await t.test('has its picture where the core says, and not stretched', async () => {
    const image = await screenshot(page);
    const { x, y } = await pixelOf(page, [0.8, 0.8, 1]);
    assert.ok(isViolet(image.at(3 * x, 3 * y)));
    const beside = await pixelOf(page, [-1.2, 0.8, 1]);
    assert.ok(!isViolet(image.at(3 * beside.x, 3 * beside.y)));
  });

  await t.test('has the next screenful painted before a scroll brings it up', async () => {
    const paintedTo = await page.$$eval('.surface canvas', (all) =>
      Math.max(...all.map((each) => (each.width ? each.getBoundingClientRect().bottom : 0))),
    );
    assert.ok(paintedTo >= 1.5 * 740);
    const draws = () => page.evaluate(() => window.probe.draws);
    await scrollTo(page, height);
    await scrollTo(page, height - 800);
    const before = await draws();
    await scrollTo(page, height - 780);
    assert.equal(await draws(), before, 'what is painted scrolls for nothing');
  });

  await t.test('shows at its foot a change that was made at its head', async () => {
    const screen = { x: 0, y: 0, width: 1040, height: 2220 };
    await scrollTo(page, height);
    const before = await screenshot(page);
    await scrollTo(page, 0);
    const from = await handleOf(page, 'far');
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + 20, from.y);
    await page.mouse.up();
    await page.mouse.move(1, 1);
    await scrollTo(page, height);
    const patched = await screenshot(page);
    assert.ok(changedShare(before, patched, screen) > 0.002);

    // A change of theme and back paints every pixel anew.
    for (const theme of ['dark', null])
      await call(page, 'set', { theme }).then(() => nextFrame(page));
    assert.equal(changedShare(patched, await screenshot(page), screen, 1), 0);
  });

  const { glCanvasHeight } = await assertWithin(page, LIMIT);
  assert.ok(glCanvasHeight <= 3 * 740);
  await page.close();
});

test('a window wider than the limit is sharp from edge to edge, with no seam', async () => {
  // A 5K window under a limit of 4,096, at half the size each way to spare the processor.
  const [limited, free] = [await open('', 1280, 720, 2, 2048), await open('', 1280, 720, 2, 8192)];
  const whole = { x: 0, y: 0, width: 2560, height: 1440 };
  assert.ok((await limited.locator('canvas').count()) > 1);
  assert.equal(await free.locator('canvas').count(), 1);
  assert.ok(changedShare(await screenshot(free), await screenshot(limited), whole) < 1e-4);
  await free.close();

  // One view that is itself too wide is drawn at the limit, and enlarged.
  await show(limited, 'show=perspective&scene=cube&fovy=30&aspect=1.9');
  const view = times(await viewOf(limited, 'perspective'), 2);
  assert.ok(view.width > 2048);
  const { x, y } = await pixelOf(limited, [0.8, 0.8, 1]);
  const spot = { x: 2 * x - 4, y: 2 * y - 4, width: 8, height: 8 };
  assert.ok(colorsIn(await screenshot(limited), spot, 0).every(isViolet));
  await assertWithin(limited, 2048);
  await limited.close();
});
