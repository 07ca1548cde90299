// Holds docs/links.md and docs/api.md to the product, and version 1 links to their meaning.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { WORKED, assertNear } from './support/checks.js';
import { call, control, openPlayground, site } from './support/harness.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** The cells of each row of the tables under a heading. */
function rowsUnder(file, heading) {
  const section = read(`../../docs/${file}`)
    .split(/^## /m)
    .find((text) => text.startsWith(heading));
  const lines = section.split('\n').filter((line) => line.startsWith('|'));
  return lines.slice(2).map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
const code = (cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, text]) => text);

// The parameter table is no part of the public API, so a stand-in for a chunk fetches it.
site.routes['/chunks/share.js'] = `document.currentScript.frustumLabChunk = () => ({
  start: (lab) => ({ open: () => (window.table = lab.call('parameters')) }) });`;
const page = await openPlayground('show=toolbar', { width: 800, height: 200 });
await control(page, 'host:share').click();
const table = await (await page.waitForFunction(() => window.table)).jsonValue();
await page.addStyleTag({ content: 'frustum-lab { display: none }' });

const subject = rowsUnder('links.md', 'The subject');
const presentation = rowsUnder('links.md', 'The presentation');
const rowOf = (key) => [...subject, ...presentation].find(([cell]) => cell === `\`${key}\``);

async function linkOf(text) {
  assert.deepEqual((await call(page, 'load', text)).problems, [], text);
  return call(page, 'link');
}

test('the reference lists every parameter, in order and under the right heading', () => {
  const keys = (wanted) => table.filter((row) => row.presentation === wanted).map(({ key }) => key);
  assert.deepEqual(
    subject.flatMap(([cell]) => code(cell)),
    keys(false),
  );
  assert.deepEqual(
    presentation.flatMap(([cell]) => code(cell)),
    keys(true),
  );
});

test("the reference gives each parameter's choices, count or range", () => {
  for (const { key, type, choices, count, least, greatest } of table) {
    const [, value] = rowOf(key);
    if (key === 'zoom') assert.deepEqual([...code(value), ...code(rowOf('show')[1])], choices);
    else if (type === 'choice' || key === 'show') assert.deepEqual(code(value), choices, key);
    if (type === 'numbers') assert.equal(value, `${count} numbers`, key);
    if (type === 'flag') assert.equal(value, '0 or 1', key);
    if (type !== 'number') continue;
    const range = value === 'number' ? [-1e12, 1e12] : value.split(' to ').map(Number);
    assert.deepEqual(range, [least, greatest], key);
  }
});

test("the reference gives each parameter's default", async () => {
  const plain = await linkOf('');
  for (const row of table.filter(({ key }) => key !== 'show')) {
    const [written] = code(rowOf(row.key)[2]);
    if (written) assert.equal(await linkOf(`${row.key}=${written}`), plain, row.key);
    else assert.equal(String(row.default ?? ''), '', `${row.key} has a default`);
  }
});

test('each damaged link of the reference reads as its clean one', async () => {
  const plain = await linkOf('');
  for (const [, damaged, clean] of rowsUnder('links.md', 'Damaged links')) {
    const expected = await linkOf(code(clean)[0]);
    assert.notEqual(expected, plain);
    assert.equal(await linkOf(code(damaged)[0]), expected);
  }
});

test('the reference lists every member of the element', async () => {
  const members = await page.evaluate(() =>
    Object.getOwnPropertyNames(customElements.get('frustum-lab').prototype),
  );
  assert.deepEqual(
    rowsUnder('api.md', 'Members')
      .map(([cell]) => /\w+/.exec(cell)[0])
      .sort(),
    members.filter((name) => !/^constructor$|Callback$/.test(name)).sort(),
  );
});

test('what get gives, set takes back', async () => {
  const link = await linkOf(
    'fovy=50&aspect=2&far=inf&reversed=1&lock=near,eye&show=world&point=1,2,3',
  );
  const values = await call(page, 'get');
  assert.equal(values.far, Infinity);
  await linkOf(WORKED);
  assert.deepEqual(await call(page, 'set', values), { problems: [] });
  assert.equal(await call(page, 'link'), link);
});

// The matrices were computed with numpy, from the manual pages of glFrustum, glOrtho and gluLookAt.
const links = JSON.parse(read('links-v1.json'));

test('every version 1 link still gives its matrices', async () => {
  for (const { link, ...matrices } of links) {
    await linkOf(link);
    for (const [kind, expected] of Object.entries(matrices)) {
      assertNear(await call(page, 'matrix', kind), expected, `${link}: ${kind}`);
    }
  }
});

test('the file of version 1 links has only grown', () => {
  const digest = createHash('sha256')
    .update(JSON.stringify(links.slice(0, 15)))
    .digest('hex');
  assert.equal(digest.slice(0, 16), '35d687a41d5a6bc2');
});
