import assert from 'node:assert/strict';
import { test } from 'node:test';
import { servePlayground } from '../bench/sites.js';
import { control, newPage, nextFrame } from './support/harness.js';

test('all that is fetched up to the first interactive frame is at most 300 KB, gzipped', async (t) => {
  const { url, sent } = await servePlayground();
  const page = await newPage();
  await page.goto(url);
  // Reading `ready` would fetch the tools as well.
  await control(page, 'near').waitFor();
  await nextFrame(page);
  await page.close();

  const total = sent.reduce((sum, { bytes }) => sum + bytes, 0);
  t.diagnostic(`${total} bytes: ${sent.map(({ path, bytes }) => `${path} ${bytes}`).join(', ')}`);
  assert.ok(sent.some(({ path }) => path.endsWith('.wasm')));
  assert.ok(total <= 300_000, `${total} bytes are over the budget`);
});
