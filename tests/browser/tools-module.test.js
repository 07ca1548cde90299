// The second wasm module: who fetches it, and what happens when it does not arrive.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { WORKED, WORKED_MATRIX } from './support/checks.js';
import { DIST, call, control, newPage, nextFrame, ready, site } from './support/harness.js';

const PATH = '/chunks/tools.wasm';
const WASM = readFileSync(DIST + PATH);
const page = await newPage({ width: 700, height: 400 });
const figure = `<frustum-lab params="${WORKED}&show=toolbar,controls"></frustum-lab>`;
const fetches = () => site.requests.filter((path) => path === PATH).length;

async function show(body = figure) {
  await page.goto(site.page(`<script src="/frustum-lab.js"></script>${body}`));
  await control(page, 'near').first().waitFor();
}

beforeEach(() => {
  site.requests.length = 0;
  delete site.routes[PATH];
});

test('a page that only shows a figure never fetches it, however the figure is handled', async () => {
  await show();
  await control(page, 'near').press('ArrowUp');
  await nextFrame(page);
  assert.notEqual((await call(page, 'volume')).near, 2);
  assert.deepEqual(
    site.requests.filter((path) => path.startsWith('/chunks/')),
    [],
  );
});

test('reading ready fetches it once for the page, and each element keeps its own state', async () => {
  await show(`${figure}<frustum-lab params="near=7"></frustum-lab>`);
  const nears = await page.evaluate(async () => {
    const labs = [...document.querySelectorAll('frustum-lab')];
    await Promise.all(labs.map((lab) => lab.ready));
    const before = labs.map((lab) => lab.evaluate('n'));
    labs[0].set({ near: 0.1 + 0.2 });
    return [...before, labs[0].evaluate('n'), labs[0].ready === labs[0].ready];
  });
  assert.deepEqual(nears, [2, 7, 0.1 + 0.2, true]);
  assert.equal(fetches(), 1);
});

test('a method called without ready says what to wait for, and the tools then come', async () => {
  await show();
  await assert.rejects(call(page, 'evaluate', 'n'), /await its `ready`/);
  await page.waitForFunction(() => {
    try {
      return document.querySelector('frustum-lab').evaluate('n') === 2;
    } catch {
      return false;
    }
  });
});

test('a missing, short or stalled download is named, and Retry mends it', async () => {
  const half = WASM.subarray(0, WASM.length / 2);
  for (const [route, words, rejects] of [
    [(_, response) => response.writeHead(404).end(), /tools\.wasm is missing/, true],
    [half, /tools\.wasm arrived cut short/, true],
    [(_, response) => response.writeHead(200, { 'Cache-Control': 'no-store' }).write(half), /slow/],
  ]) {
    site.routes[PATH] = route;
    await show();
    const first = ready(page);
    if (rejects) await assert.rejects(first, words);
    await page.getByText(words).waitFor();
    assert.deepEqual(await call(page, 'matrix'), WORKED_MATRIX);
    delete site.routes[PATH];
    await page.getByRole('button', { name: 'Retry' }).click();
    await (rejects ? ready(page) : first);
    assert.deepEqual(await call(page, 'evaluate', 'P'), WORKED_MATRIX);
    assert.equal(await page.getByText(words).count(), 0);
  }
});

test('a dialog fetches it, and opens after a Retry', async () => {
  site.routes[PATH] = (_, response) => response.writeHead(503).end();
  await show();
  await control(page, 'host:code').click();
  await page.getByText(/the server answered 503/).waitFor();
  delete site.routes[PATH];
  await page.getByRole('button', { name: 'Retry' }).click();
  await page.getByRole('dialog').waitFor();
});

test('it loads in a copy of the folder opened from file://', async () => {
  await page.goto(`${pathToFileURL(`${DIST}/index.html`)}#${WORKED}&show=matrix`);
  await ready(page);
  assert.deepEqual(await call(page, 'evaluate', 'P'), WORKED_MATRIX);
});

test("neither module's loader registers with a page's AMD or CommonJS loader", async () => {
  const loaders = `<script>
    window.defined = []; window.define = (...what) => defined.push(what); define.amd = {};
    window.exports = {}; window.module = { exports };</script>`;
  await page.goto(site.page(`${loaders}<script src="/frustum-lab.js"></script>${figure}`));
  await ready(page);
  const seen = () => [window.defined, window.exports, window.module.exports === window.exports];
  assert.deepEqual(await page.evaluate(seen), [[], {}, true]);
});
