// When the wasm does not arrive as it should.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, test } from 'node:test';
import { DIST, call, newPage, ready, site } from './support/harness.js';

const PATH = '/frustum-lab.wasm';
const WASM = readFileSync(DIST + PATH);
const HALF = WASM.subarray(0, WASM.length / 2);

let page;
afterEach(() => page.close());

async function openWith(route, prepare) {
  site.routes[PATH] = route;
  page = await newPage({ width: 400, height: 300 });
  await prepare?.();
  await page.goto(`${site.origin}/index.html#near=2&show=perspective`, { waitUntil: 'commit' });
}

async function assertRetryMends(words) {
  await page.getByText(words).waitFor();
  delete site.routes[PATH];
  await page.getByRole('button', { name: 'Retry' }).click();
  await ready(page);
  assert.equal((await call(page, 'volume')).near, 2);
  assert.equal(await page.getByText(words).count(), 0);
}

test('a missing wasm is named, and Retry loads it with the link intact', async () => {
  await openWith((_, response) => response.writeHead(404).end());
  await assertRetryMends(/frustum-lab\.wasm is missing/);
});

test('a wasm that is cut short is named, and Retry loads it', async () => {
  await openWith(HALF);
  await assertRetryMends(/cut short/);
});

test('a connection that breaks half way is named, and Retry loads it', async () => {
  await openWith((_, response) => {
    response
      .writeHead(200, { 'Content-Length': WASM.length })
      .write(HALF, () => response.destroy());
  });
  await assertRetryMends(/cut short|could not be downloaded/);
});

test('a slow wasm shows its progress, then says that it is slow and offers Retry', async () => {
  await openWith((_, response) =>
    response.writeHead(200, { 'Cache-Control': 'no-store' }).write(HALF),
  );
  await page.waitForFunction(() => {
    const bar = document.querySelector('frustum-lab')?.shadowRoot?.querySelector('progress');
    return bar?.value > 0.4 && bar.value <= 0.5;
  });
  await assertRetryMends(/seems slow/);
});

test('a browser without WebAssembly is told so', async () => {
  await openWith(undefined, () => page.addInitScript('delete window.WebAssembly'));
  assert.match(await page.getByText(/could not load/).textContent(), /no WebAssembly/);
});
