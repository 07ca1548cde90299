// Share's presets, locks and memory, and what it says about a download.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { call, control, openPlayground, ready, site, startSite } from './support/harness.js';

const page = await openPlayground('', { width: 800, height: 500 });
const dialog = page.getByRole('dialog', { name: 'Share' });
const preview = dialog.locator('frustum-lab');
const previewed = () => preview.evaluate((lab) => lab.ready.then(() => lab.get()));
const snippet = () => dialog.getByRole('textbox', { name: 'Iframe snippet' }).inputValue();

async function openShare(link) {
  await page.goto('about:blank');
  await page.goto(`${site.origin}/index.html#${link}`);
  await control(page, 'host:share').click();
  await dialog.getByText(/px high/).waitFor();
}

async function assertFitsLaptop(what) {
  await previewed();
  const height = Number(/height="(\d+)"/.exec(await snippet())[1]);
  assert.ok(height <= 600, `${what} is ${height} px high`);
  const drawn = await preview.evaluate((lab) => (lab.layout(), lab.offsetHeight));
  assert.ok(Math.abs(drawn - height) < 12, `${what}: ${drawn} px in the preview`);
}

test("every preset, and each tab that is offered as one, fits a laptop's screen", async () => {
  await openShare('');
  const presets = await dialog.getByRole('radio').all();
  assert.ok(presets.length >= 3 && (await presets[0].isChecked()));
  for (const [index, preset] of presets.entries()) {
    await preset.check();
    await assertFitsLaptop(`preset ${index + 1}`);
  }
  const panes = (await call(page, 'get')).show;
  for (const tab of panes.slice(panes.indexOf('camera')).filter((name) => name !== 'ndc')) {
    const height = await preview.evaluate((lab, name) => {
      lab.set({ show: name, tab: name });
      lab.layout();
      return lab.offsetHeight;
    }, tab);
    assert.ok(height <= 600, `the tab ${tab} is ${height} px high`);
  }
});

test('the groups share out every key, and the raw keys are folded away', async () => {
  const groups = dialog.getByRole('group', { name: 'Readers cannot change' }).getByRole('checkbox');
  assert.ok((await groups.count()) <= 7);
  assert.equal(await dialog.getByRole('group', { name: 'Keys to lock' }).isVisible(), false);
  for (const group of await groups.all()) await group.check();
  await dialog.getByText('Single panes and keys').click();
  const keys = dialog.getByRole('group', { name: 'Keys to lock' });
  assert.equal(await keys.getByRole('checkbox', { checked: false }).count(), 0);

  await keys.getByLabel('far', { exact: true }).uncheck();
  assert.ok(await dialog.getByLabel('Near and far').evaluate((box) => box.indeterminate));
  await dialog.getByLabel('Near and far').check();
  for (const group of await groups.all()) await group.uncheck();
  assert.doesNotMatch(await snippet(), /lock=/);
});

test('a locked field of view holds in either form, and leaves near free', async () => {
  for (const [link, key] of [
    ['fovy=40&aspect=1.5', 'fovy'],
    ['left=-1', 'left'],
  ]) {
    await openShare(link);
    await dialog.getByLabel('Matrix and numbers').check();
    await dialog.getByLabel('Field of view', { exact: true }).first().check();
    await preview.scrollIntoViewIfNeeded();
    await control(preview, 'near').fill('2');
    await page.keyboard.press('Enter');
    assert.equal((await previewed()).near, 2);
    assert.equal(await control(preview, key).isEditable(), false);
  }
});

test('the choices are there on the next visit, unless the state has its own', async () => {
  await dialog.getByLabel('Volume and matrix').check();
  await dialog.getByLabel('address of the copy').fill('https://example.edu/lab/');
  const before = await snippet();
  await openShare('left=-1');
  assert.equal(await snippet(), before);
  assert.match(before, /example\.edu.*show=world,matrix&amp;lock=left/);

  await openShare('show=toolbar,world&lock=eye');
  assert.match(await snippet(), /show=toolbar,world&amp;lock=eye"/);
});

test('damaged storage is ignored', async () => {
  for (const text of ['null', '{', '{"panes":[7,"nosuch"],"locks":"x","address":"javascript:1"}']) {
    await page.evaluate((kept) => localStorage.setItem('frustum-lab-share', kept), text);
    await openShare('');
    assert.match(await snippet(), /^<iframe src="http:.*show=world,perspective"/);
  }
  assert.deepEqual(page.errors, []);
});

test('a download is reported as sent only where it is', async () => {
  const other = await startSite();
  const sandbox = 'sandbox="allow-scripts allow-same-origin';
  let downloads = 0;
  page.on('download', () => ++downloads);
  for (const [origin, attributes, words, arrives] of [
    ['', `${sandbox}"`, /was not saved: this frame blocks downloads/, false],
    [other.origin, `${sandbox}"`, /^If .* has not arrived/, false],
    ['', `${sandbox} allow-downloads"`, /^Sent /, true],
  ]) {
    const source = `${origin}/index.html#show=toolbar,matrix`;
    await page.goto(
      site.page(`<iframe src="${source}" ${attributes} width=700 height=460></iframe>`),
    );
    const [, frame] = page.frames();
    await ready(frame);
    await control(frame, 'host:share').click();
    const arrival = arrives && page.waitForEvent('download');
    await frame.getByRole('button', { name: 'Frustum as SVG' }).click();
    await frame.getByText(words).waitFor();
    await arrival;
  }
  assert.equal(downloads, 1);
  other.close();
});
