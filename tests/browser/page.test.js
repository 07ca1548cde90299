// The playground on its own page: the address bar, notices, copying and undo.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WORKED, WORKED_MATRIX } from './support/checks.js';
import { call, control, nextFrame, openPlayground, ready, site } from './support/harness.js';

const PANES = 'show=toolbar,controls';
const page = await openPlayground(`${WORKED}&${PANES}`, {
  width: 760,
  height: 300,
  permissions: ['clipboard-read', 'clipboard-write'],
});
const near = async () => (await call(page, 'volume')).near;
const addressFollows = () =>
  page.waitForFunction(() => location.hash === `#${document.querySelector('frustum-lab').link()}`);

test('the page starts from its address', async () => {
  assert.deepEqual(await call(page, 'matrix'), WORKED_MATRIX);
});

test('the address follows many changes, adds no history, and survives a reload', async () => {
  const entries = await page.evaluate(() => history.length);
  await page.evaluate(() => {
    for (let i = 1; i <= 300; ++i) document.querySelector('frustum-lab').set({ far: 10 + i / 10 });
  });
  await addressFollows();
  assert.equal(await page.evaluate(() => history.length), entries);
  await page.reload();
  await ready(page);
  assert.equal((await call(page, 'volume')).far, 40);
});

test('change fires once for a change, with the link, and not for none', async () => {
  const { heard, link } = await page.evaluate(() => {
    const lab = document.querySelector('frustum-lab');
    const heard = [];
    lab.addEventListener('change', ({ detail }) => heard.push(detail.link));
    for (const near of [1.5, 1.5, -1]) lab.set({ near });
    return { heard, link: lab.link() };
  });
  assert.deepEqual(heard, [link]);
});

test('a pasted link applies, and its bad values are named as plain text', async () => {
  await page.goto(`${site.origin}/index.html#near=0&far=30&scene=<img src=x>&${PANES}`);
  const notice = page.getByRole('alert');
  await notice.getByText('near must be greater than 0').waitFor();
  assert.match(await notice.textContent(), /<img/);
  assert.equal(await page.locator('img').count(), 0);
  assert.equal((await call(page, 'volume')).far, 30);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  assert.equal(await notice.textContent(), '');
});

test('a typed number applies, and undo and redo take it back and forth', async () => {
  await call(page, 'load', `${WORKED}&${PANES}`);
  await control(page, 'near').click();
  await page.keyboard.type('2,5\n');
  assert.equal(await near(), 2.5);
  await page.keyboard.press('Control+z');
  assert.equal(await near(), 2);
  await page.keyboard.press('Control+Shift+z');
  assert.equal(await near(), 2.5);
});

test('a number that is refused or abandoned changes nothing', async () => {
  await control(page, 'near').click();
  await page.keyboard.type('7');
  await page.keyboard.press('Escape');
  await page.keyboard.type('many\n');
  await page.getByRole('alert').getByText('near must be a number').waitFor();
  assert.equal(await near(), 2.5);
  assert.equal(await control(page, 'near').inputValue(), '2.5');
});

test('Copy link copies the address of the state', async () => {
  await control(page, 'host:copy-link').click();
  await page.getByText('Link copied').waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, `${site.origin}/index.html#${await call(page, 'link')}`);
});

test('when the clipboard is refused, the link is shown selected', async () => {
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
  await control(page, 'host:copy-link').click();
  const field = page.getByRole('alert').locator('input:focus');
  const selected = await field.evaluate((input) =>
    input.value.slice(input.selectionStart, input.selectionEnd),
  );
  assert.equal(selected, `${site.origin}/index.html#${await call(page, 'link')}`);
});

test('parameters in the query move to the fragment', async () => {
  await page.goto(`${site.origin}/index.html?near=4&${PANES}&utm_source=mail`);
  await ready(page);
  assert.equal(await near(), 4);
  await call(page, 'set', { near: 5 });
  await addressFollows();
  await nextFrame(page);
  assert.equal(new URL(page.url()).search, '');
  assert.deepEqual(page.errors, []);
});

test('a link that is opened just as the address is being written is not lost', async () => {
  const fresh = await openPlayground('show=matrix');
  const near = await fresh.evaluate(async () => {
    const lab = document.querySelector('frustum-lab');
    const opened = new Promise((done) => addEventListener('hashchange', done));
    location.hash = 'show=matrix&near=2';
    // This writes the address before the browser has told of the new one.
    lab.set({ far: 20 });
    await opened;
    return lab.volume().near;
  });
  assert.equal(near, 2);
  await fresh.waitForURL(/near=2/);
  await fresh.close();
});
