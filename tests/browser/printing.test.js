// Printing, by way of the PDF that Chromium saves.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { changedShare } from './support/pixels.js';
import { call, newPage, nextFrame, ready, screenshot, site } from './support/harness.js';

/** The colour images in a PDF, each with the share of its pixels that pass a test. */
function imagesIn(pdf) {
  const heading =
    /\/Subtype \/Image\s+\/Width (\d+)\s+\/Height (\d+)[^]*?\/Length (\d+)>> stream\n/g;
  return [...pdf.toString('latin1').matchAll(heading)].flatMap((match) => {
    const [width, height, length] = match.slice(1).map(Number);
    const start = match.index + match[0].length;
    const bytes = inflateSync(pdf.subarray(start, start + length));
    const share = (passes) => {
      let count = 0;
      for (let i = 0; i < bytes.length; i += 3 * 7)
        count += passes(bytes[i], bytes[i + 1], bytes[i + 2]);
      return (7 * count) / (width * height);
    };
    return bytes.length === 3 * width * height ? [{ width, height, share }] : [];
  });
}

const isLight = (r, g, b) => r + g + b > 600;
const isViolet = (r, g, b) => b > r + 20 && r > g + 8;
const isAqua = (r, g, b) => g > r + 50 && b > r + 50;

test('every figure of a course page prints sharp and light: seen, passed, unstarted or framed', async () => {
  const page = await newPage({ width: 420, height: 260, colorScheme: 'dark' });
  const figure = (link) =>
    `<frustum-lab params="show=perspective&${link}" style="height: 240px"></frustum-lab>`;
  const gap = '<div style="height: 700px"></div>';
  await page.goto(
    site.page(
      `<script src="/frustum-lab.js"></script>${figure('scene=cube&theme=dark')}${gap}` +
        `${figure('scene=cube')}${gap}${figure('scene=cube')}${gap}${figure('scene=panels')}${gap}` +
        '<iframe src="/index.html#show=perspective&scene=cube" width="400" height="240"></iframe>',
    ),
  );
  await ready(page);
  await ready(page.frames()[1]);
  // The second has run and been changed, and has given up its canvas.
  await page
    .locator('frustum-lab')
    .nth(1)
    .evaluate(async (element) => {
      await element.ready;
      element.set({ scene: 'panels', eye: [0, 1, 7] });
    });
  const hasStarted = () =>
    page.$$eval('frustum-lab', (all) =>
      all.map((each) => each.shadowRoot.querySelector('.control') !== null),
    );
  assert.deepEqual((await hasStarted()).slice(2), [false, false]);
  await nextFrame(page);
  const before = await screenshot(page);

  const images = imagesIn(await page.pdf());
  assert.deepEqual(
    images.map(({ share }) => (share(isViolet) > 0.02 ? 'cube' : share(isAqua) > 0.02 && 'panels')),
    ['cube', 'panels', 'cube', 'panels', 'cube'],
  );
  for (const { width, share } of images) {
    assert.ok(width >= 3 * 390, `${width} pixels across`);
    assert.ok(share(isLight) > 0.5);
  }

  await nextFrame(page);
  assert.equal(await page.locator('.still').count(), 0);
  assert.equal(
    changedShare(before, await screenshot(page), { x: 0, y: 0, width: 400, height: 260 }, 1),
    0,
  );
  assert.equal((await call(page, 'get')).theme, 'dark');
  assert.deepEqual(page.errors, []);
  await page.close();
});

test("the playground's own page prints whole on one sheet, though the screen shows a part", async () => {
  const page = await newPage({ width: 360, height: 400 });
  await page.goto(`${site.origin}/index.html#theme=dark`);
  await ready(page);
  const height = await page.locator('.surface').evaluate((node) => node.offsetHeight);
  const pdf = await page.pdf();
  const [image, ...others] = imagesIn(pdf);
  assert.deepEqual(others, []);
  assert.ok(image.height / image.width > (0.95 * height) / 360);
  assert.ok(image.share(isLight) > 0.7);
  assert.equal(pdf.toString('latin1').match(/\/Type \/Page\b/g).length, 1);
  await page.close();
});
