// Making room: borders, an enlarged pane, the lecture hall and full screen. And taking a matrix away.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import katex from 'katex';
import { PNG } from 'pngjs';
import { WORKED, WORKED_MATRIX, assertAccessible } from './support/checks.js';
import { call, control, drag, nextFrame, openPlayground, screenshot } from './support/harness.js';
import { colorsIn } from './support/pixels.js';
import { centreOf, plus, press, show, viewOf } from './support/views.js';

const page = await openPlayground('', { width: 1366, height: 650, colorScheme: 'light' });
after(() => assert.deepEqual(page.errors, []));

const views = async () => Object.keys((await call(page, 'layout')).views);

test('a border drags, steps by key, stops short of crushing a pane, and goes back', async () => {
  await show(page, '');
  const width = async () => Math.round((await viewOf(page, 'world')).width);
  const border = page.getByRole('separator', { name: 'Border beside the world view' });
  const [before, from] = [await width(), centreOf(await border.boundingBox())];
  await drag(page, from, plus(from, { x: 60, y: 0 }));
  assert.equal(await width(), before + 60);
  await drag(page, plus(from, { x: 60, y: 0 }), { x: 1360, y: from.y });
  assert.ok((await viewOf(page, 'orthographic')).width >= 240);

  await page.keyboard.press('Shift+Tab');
  await border.press('Enter');
  assert.equal(await width(), before);
  await border.press('ArrowLeft');
  assert.equal(await width(), before - 16);
  await border.press('Enter');

  const height = async () => Math.round((await viewOf(page, 'perspective')).height);
  const tall = await height();
  const under = page.getByRole('separator', { name: 'Border under the pictures' });
  await under.press('ArrowUp');
  assert.equal(await height(), tall - 16);
  await under.press('Enter');
});

test('every pane enlarges to the whole element, and Escape returns', async () => {
  for (const [pane, zoom, shown] of [
    ['world', 'world', ['world']],
    ['orthographic', 'orthographic', ['orthographic']],
    ['perspective-matrix', 'matrix', []],
    ['controls', 'controls', []],
    ['tabs', 'tabs', []],
  ]) {
    await press(page, `zoom:${pane}`);
    assert.equal((await call(page, 'get')).zoom, zoom);
    assert.deepEqual(await views(), shown);
    assert.equal(await page.getByRole('region').count(), 1);
    if (pane === 'world') assert.ok((await viewOf(page, 'world')).width > 1340);
    await page.keyboard.press('Escape');
    assert.deepEqual(await views(), ['world', 'perspective', 'orthographic']);
  }
  await show(page, 'zoom=depth');
  assert.equal(await control(page, 'depth:wreck').count(), 1);
  await press(page, 'zoom:tabs');
  assert.equal((await call(page, 'get')).zoom, undefined);
});

test('a tab that needs the room shows the selected volume alone, and leads to the other', async () => {
  await show(page, 'tab=depth');
  assert.deepEqual(await views(), ['world', 'perspective']);
  await press(page, 'picture-of:1');
  assert.deepEqual(await views(), ['world', 'orthographic']);
});

test('the toolbar switches to the lecture hall and to full screen', async () => {
  await show(page, 'show=toolbar,world');
  const rowHeight = async () => (await control(page, 'host:share').boundingBox()).height;
  const usual = await rowHeight();
  await press(page, 'present');
  assert.equal((await call(page, 'get')).present, true);
  assert.ok((await rowHeight()) >= 1.25 * usual - 1);
  await press(page, 'present');

  for (const on of [true, false]) {
    await press(page, 'host:full-screen');
    await page
      .locator(`[data-id="host:full-screen"][aria-pressed=${on}]`)
      .waitFor({ state: 'attached' });
    assert.equal(
      await page.evaluate(() => document.fullscreenElement?.localName),
      on ? 'frustum-lab' : undefined,
    );
  }
});

test('a matrix is copied as TeX and as plain text, and saved as SVG and PNG', async () => {
  await show(page, `${WORKED}&left=-1&show=matrix`);
  await press(page, 'host:matrices:perspective-matrix');
  const text = (name) => page.getByRole('textbox', { name, exact: true }).inputValue();
  assert.match(await text('TeX'), /-\\frac\{2fn\}\{f - n\}/);
  assert.match(await text('plain text'), /-\(f\+n\)\/\(f-n\) +-2fn\/\(f-n\)/);
  await page
    .getByRole('combobox', { name: 'Matrix' })
    .selectOption({ label: 'Perspective matrix, as numbers' });
  const rows = (await text('plain text'))
    .split('\n')
    .map((row) => row.trim().split(/ +/).map(Number));
  assert.deepEqual(rows, WORKED_MATRIX);
  await assertAccessible(page);

  const saved = async (format) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: `Save ${format}` }).click(),
    ]);
    return readFileSync(await download.path());
  };
  const written = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (node) => node.textContent,
      ),
    String(await saved('SVG')),
  );
  assert.equal(written.join(' '), '2 0 0 0 0 2 0 0 0 0 − 1.5 − 5 0 0 − 1 0');
  const { data, width } = PNG.sync.read(await saved('PNG'));
  assert.ok(width > 600 && data.filter((level) => level < 80).length > 10_000);
  await page.keyboard.press('Escape');
});

test("every display's TeX, and every tab's, is TeX that KaTeX accepts", async () => {
  for (const [link, pane, count] of [
    ['fovy=60&show=matrix', 'perspective-matrix', 2],
    ['fovy=60&near=1e-7&display=inverse&show=matrix', 'perspective-matrix', 2],
    ['display=view&show=matrix', 'perspective-matrix', 2],
    ['display=memory&show=matrix', 'perspective-matrix', 1],
    ['show=point', 'tabs', 8],
    ['show=ndc&morph=0.3', 'tabs', 1],
  ]) {
    await show(page, link);
    await press(page, `host:matrices:${pane}`);
    const choice = page.getByRole('combobox', { name: 'Matrix' });
    await choice.waitFor();
    const offered = await choice.locator('option').count();
    assert.ok(offered >= count, link);
    for (let index = 0; index < offered; index++) {
      await choice.selectOption({ index });
      const tex = await page.getByRole('textbox', { name: 'TeX', exact: true }).inputValue();
      assert.match(tex, /^[ -~\n]+$/);
      katex.renderToString(tex, { strict: 'error' });
    }
    await page.keyboard.press('Escape');
  }
});

test('the canvas follows forced colours and a wish for more contrast', async () => {
  await show(page, 'show=controls');
  const extremes = async () => {
    await nextFrame(page);
    const [image, box] = [await screenshot(page), await control(page, 'select:1').boundingBox()];
    const levels = colorsIn(image, box, 4).map(([r, g, b]) => (r + g + b) / 3);
    return { page: image.at(2, 2), least: Math.min(...levels), greatest: Math.max(...levels) };
  };
  assert.ok((await extremes()).least > 80);
  await page.emulateMedia({ contrast: 'more' });
  const sharp = await extremes();
  assert.ok(sharp.least < 30 && sharp.greatest === 255);

  // The system's colours win over the link's theme.
  await call(page, 'set', { theme: 'light' });
  await page.emulateMedia({
    contrast: 'no-preference',
    forcedColors: 'active',
    colorScheme: 'dark',
  });
  const forced = await extremes();
  assert.deepEqual(forced.page, [0, 0, 0]);
  assert.ok(forced.least === 0 && forced.greatest > 225);
});
