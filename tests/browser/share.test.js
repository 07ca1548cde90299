import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { WORKED, WORKED_MATRIX, assertAccessible, assertDrawn } from './support/checks.js';
import {
  call,
  control,
  newPage,
  openPlayground,
  ready,
  screenshot,
  site,
} from './support/harness.js';

const page = await openPlayground(`${WORKED}&show=toolbar,perspective`, {
  width: 780,
  height: 500,
});
const link = await call(page, 'link');
const requestsAtStart = [...site.requests];
await control(page, 'host:share').click();
const dialog = page.getByRole('dialog', { name: 'Share' });
const text = (name) => dialog.getByRole('textbox', { name }).first().inputValue();
const reader = await newPage({ width: 400, height: 400 });

async function save(name, from = page) {
  const [download] = await Promise.all([
    from.waitForEvent('download'),
    from.getByRole('button', { name }).click(),
  ]);
  return readFileSync(await download.path());
}

test('the dialog loads on demand, and shows the link', async () => {
  assert.ok(!requestsAtStart.includes('/chunks/share.js'));
  assert.equal(await text('Link'), `${site.origin}/index.html#${link}`);
});

test('the large QR code scans as the link', async () => {
  await dialog.getByRole('button', { name: 'Show QR code large' }).click();
  const { data, width, height } = await screenshot(page);
  assert.equal(jsQR(new Uint8ClampedArray(data), width, height).data, await text('Link'));
  await page.keyboard.press('Escape');
});

test('when the clipboard is refused, the text is selected', async () => {
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
  await dialog.getByRole('button', { name: 'Copy script snippet' }).click();
  const selected = await dialog
    .locator('textarea:focus')
    .evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd));
  assert.equal(selected, await text('Script snippet'));
});

test('the chosen panes and locks reach the preview and both snippets, which work', async () => {
  await dialog.getByText('Single panes and keys').click();
  await dialog.getByRole('checkbox', { name: 'controls' }).check();
  await dialog.getByRole('checkbox', { name: 'toolbar' }).uncheck();
  await dialog.getByRole('checkbox', { name: 'near', exact: true }).check();
  const expected = link.replace(/show=.*/, 'show=perspective,controls&lock=near');
  assert.equal(await dialog.locator('frustum-lab').evaluate((preview) => preview.link()), expected);
  assert.equal(await call(page, 'link'), link);

  for (const name of ['Iframe snippet', 'Script snippet']) {
    await reader.goto(site.page(await text(name)));
    const frame = reader.frames().at(-1);
    await control(frame, 'near').waitFor();
    assert.equal(await call(frame, 'link'), expected);
    assert.equal(await control(frame, 'near').isEditable(), false);
  }
});

test("a site's address replaces this machine's, and stays text", async () => {
  const field = dialog.getByLabel('address of the copy');
  await field.fill('https://example.edu/a"><b>/lab');
  assert.ok((await text('Link')).startsWith('https://example.edu/a%22%3E%3Cb%3E/lab/#v=1'));
  assert.match(await text('Script snippet'), /^<script src="[^"<>]*\/lab\/frustum-lab.js"/);
  await field.fill('');
});

test('each view saves as a PNG of slide size', async () => {
  // From straight ahead, the orthographic picture is a few flat colours.
  await call(page, 'set', { eye: [2, 2, 5] });
  const pictures = new Set();
  for (const view of ['World', 'Perspective', 'Orthographic']) {
    const png = await save(`${view} as PNG`);
    const { width, height } = PNG.sync.read(png);
    assert.deepEqual([width, height], [1920, 1080]);
    assertDrawn(png);
    pictures.add(png.toString('base64'));
  }
  assert.equal(pictures.size, 3);
  await call(page, 'load', link);
});

test('each drawing saves as a well-formed SVG', async () => {
  const drawings = new Set();
  for (const figure of ['Frustum', 'Top diagram', 'Side diagram']) {
    const svg = String(await save(`${figure} as SVG`));
    const root = await page.evaluate((svg) => {
      const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return (parsed.querySelector('parsererror') ?? parsed.documentElement).localName;
    }, svg);
    assert.equal(root, 'svg');
    assert.doesNotMatch(svg, /\bnan\b|<script/i);
    drawings.add(svg);
  }
  assert.equal(drawings.size, 3);
});

test('the offline file opens in the saved state, and can save another', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'frustum-lab-'));
  t.after(() => rmSync(folder, { recursive: true }));
  async function open(name, html) {
    writeFileSync(join(folder, name), html);
    await reader.goto(pathToFileURL(join(folder, name)).href);
    await ready(reader);
  }
  await dialog.getByRole('checkbox', { name: 'toolbar' }).check();
  await dialog.getByRole('group', { name: 'Keys to lock' }).getByLabel('morph').check();
  await open('first.html', await save('Figure as set above'));
  assert.ok((await call(reader, 'get')).lock.includes('morph'));
  assert.deepEqual(await call(reader, 'matrix'), WORKED_MATRIX);

  await call(reader, 'set', { far: 33, lesson: '"><img src=x>' });
  await control(reader, 'host:share').click();
  await open('second.html', await save('Whole playground', reader));
  assert.equal((await call(reader, 'volume')).far, 33);
  assert.equal(await reader.locator('img').count(), 0);
  assert.deepEqual(reader.errors, []);
});

test('the dialog passes axe in both themes, and Escape gives the focus back', async () => {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page
      .locator(colorScheme === 'dark' ? '.root.dark' : '.root')
      .first()
      .waitFor();
    await assertAccessible(page);
  }
  await dialog.getByRole('textbox', { name: 'Link' }).first().press('Escape');
  await dialog.waitFor({ state: 'detached' });
  await control(page, 'host:share').and(page.locator(':focus')).waitFor();
  assert.deepEqual(page.errors, []);
});
