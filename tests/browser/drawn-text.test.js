// What is written on the canvas itself: that it is there, is what a screen reader hears, is large
// enough and is whole.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { WORKED } from './support/checks.js';
import { drawnGlyphs, glyphsIn, lettersOf, spell, textFaults } from './support/drawn-text.js';
import { call, control, openPlayground, screenshot } from './support/harness.js';
import { colorsIn, differ } from './support/pixels.js';

const LAPTOP = { width: 1366, height: 650 };
const page = await openPlayground('', LAPTOP);
after(() => assert.deepEqual(page.errors, []));

const TABS = (await call(page, 'get')).show.slice(6);
const load = async (link) => assert.deepEqual((await call(page, 'load', link)).problems, []);
const drawnIn = async (id) => {
  const glyphs = await drawnGlyphs(page);
  return glyphsIn(glyphs, await control(page, id).boundingBox());
};

test('every sentence, heading, button and tab is drawn as the DOM has it', async () => {
  for (const tab of TABS) {
    await load(`${WORKED}&tab=${tab}&point=1,0.5,1`);
    const glyphs = await drawnGlyphs(page);
    const worded = await page
      .locator('.control:is(.text, .heading, .tab, .button)')
      .evaluateAll((nodes) =>
        nodes.map((node) => ({
          id: node.dataset.id,
          words: node.textContent,
          box: node.getBoundingClientRect().toJSON(),
        })),
      );
    // An icon has a name but no letters, and some things are spoken at greater length.
    const plain = worded.filter(
      ({ id, words }) =>
        !/^(undo|redo|zoom:|clear-point|host:mat|equation:)/.test(id) &&
        !/(, −?[\d.e−]+){3}$/.test(words),
    );
    assert.ok(plain.length > 15);
    for (const { id, words, box } of plain)
      assert.equal(lettersOf(spell(glyphsIn(glyphs, box))), lettersOf(words), `${tab}: ${id}`);
  }
});

test('the worked matrix and the planes are drawn with their numbers, in ink that shows', async () => {
  await load(WORKED);
  assert.equal(
    spell(await drawnIn('perspective:numbers')),
    '2.000000' + '02.00000' + '001.5005.000' + '0010',
  );
  assert.equal(spell(await drawnIn('left')), 'lleft−1');
  assert.equal(spell(await drawnIn('far')), 'ffar10');

  const [glyphs, image] = [await drawnGlyphs(page), await screenshot(page)];
  const blank = glyphs.filter((glyph) => {
    const colors = colorsIn(image, glyph, -1);
    return glyph.height > 5 && !colors.some((color) => differ(color, colors[0], 40));
  });
  assert.equal(spell(blank), '');
  // A minus sign is a ruled bar, left of its digits.
  const [first] = await drawnIn('perspective:numbers:11');
  const bar = colorsIn(image, { x: first.x - 9, y: first.y, width: 5, height: first.height }, 0);
  assert.ok(bar.some(([red]) => red < 90));
});

test('on a small laptop no text is under 11 px or cut off, and no picture is under 240 px wide', async () => {
  const found = [];
  const states = ['', 'left=-3&top=1.2&api=direct3d', 'fovy=40&aspect=1&display=inverse'];
  const extras = [
    'display=memory',
    'display=view',
    'left=-1&api=vulkan',
    'tab=pixels&viewport=32,24&interpolation=affine',
  ];
  for (const link of [
    ...TABS.flatMap((tab) => states.map((state) => `tab=${tab}&${state}`)),
    ...extras,
  ]) {
    await load(link);
    const faults = textFaults(await drawnGlyphs(page));
    const { world, ...pictures } = (await call(page, 'layout')).views;
    assert.ok(world && pictures.perspective);
    for (const [name, { width }] of Object.entries(pictures))
      if (width < 240) faults.push(`${name} is ${width} px wide`);
    if (await page.locator('.scroller').evaluate((node) => node.scrollHeight > node.clientHeight))
      faults.push('it scrolls');
    found.push(...faults.map((fault) => `${link}: ${fault}`));
  }
  assert.deepEqual(found, []);
});

test("an off-centre frustum's matrices are as large as a centred one's", async () => {
  const largest = async (link) => {
    await load(link);
    return Math.max(...(await drawnIn('perspective:numbers')).map(({ em }) => em));
  };
  assert.equal(await largest('left=-1&top=1.2'), await largest(''));
});

test('in a lecture hall and on a phone, every tab is legible and whole', async () => {
  const found = [];
  for (const [width, height, link] of [
    [1920, 1080, 'present=1'],
    [390, 844, ''],
  ]) {
    await page.setViewportSize({ width, height });
    for (const tab of TABS) {
      await load(`tab=${tab}&${link}`);
      found.push(
        ...textFaults(await drawnGlyphs(page)).map((fault) => `${width}, ${tab}: ${fault}`),
      );
    }
  }
  assert.deepEqual(found, []);
});

test('a matrix grows into its room, and `present` sizes it for the back row', async () => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  for (const link of ['', 'left=-1&top=1.2', 'display=product', 'fovy=60']) {
    await load(`show=matrix&${link}`);
    const all = (await drawnGlyphs(page)).filter(({ em }) => em > 30);
    const span =
      Math.max(...all.map(({ x, width }) => x + width)) - Math.min(...all.map(({ x }) => x));
    assert.ok(span >= 0.7 * 1920, `${link}: it spans ${span} px`);

    await load(`show=world,perspective,matrix&present=1&${link}`);
    const [{ em }] = await drawnIn('perspective:numbers');
    assert.ok(em >= 0.03 * 1080, `${link}: its font is ${em} px`);
  }
});
