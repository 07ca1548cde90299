// Extreme values, oversized input and long use.
import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { seeded } from './support/random.js';
import { call, control, newPage, nextFrame, ready, site } from './support/harness.js';
import { monkey } from './support/monkey.js';
import { countWork, watchGpu } from './support/probe.js';
import { show } from './support/views.js';

const TABS = 'camera point diagrams ndc depth vanishing pixels conventions'.split(' ');

const page = await newPage({ width: 900, height: 640 });
await page.addInitScript(`(${countWork})(); (${watchGpu})();`);
await page.addInitScript(() => {
  const { sin } = Math;
  Math.sin = (angle) => (window.spoilsSines ? NaN : sin(angle));
});
await page.goto(`${site.origin}/index.html`);
await ready(page);

const heapBytes = () => page.evaluate(() => window.probe.heaps[0].buffer.byteLength);

afterEach(async () => {
  assert.deepEqual(page.errors.splice(0), []);
  assert.deepEqual(await page.evaluate(() => window.gpu.notFinite.splice(0)), []);
  assert.equal(await page.evaluate(() => window.probe.context.getError()), 0);
});

test('the heap and the number of GPU objects stay flat over 10,000 changes', async () => {
  const change = (count) =>
    page.evaluate(
      async ([total, tabs]) => {
        const lab = document.querySelector('frustum-lab');
        for (let i = 0; i < total; i++) {
          lab.set({ near: 1 + i / 7919, eye: [2, 2 + i / 9973, 7] });
          if (i % 250 > 0) continue;
          lab.set({ tab: tabs[(i / 250) % tabs.length] });
          await window.probe.frame();
        }
        return [window.probe.heaps[0].buffer.byteLength, window.gpu.objects];
      },
      [count, TABS],
    );
  const warm = await change(2000);
  assert.deepEqual(await change(10_000), warm);
});

test('a camera that cannot look anywhere is refused in words, and the state is kept', async () => {
  await show(page, 'eye=0,0,5');
  const link = await call(page, 'link');
  for (const [values, words] of [
    [{ eye: [0, 0, 0] }, /eye and target must differ/],
    [{ up: [0, 0, 2] }, /up must not lie along/],
    [{ far: 3 + 1e-15 }, /near .* must be less than far/],
    [{ near: NaN }, /near must be a number/],
  ]) {
    assert.match((await call(page, 'set', values)).problems[0].message, words);
  }
  await control(page, 'eye:2').fill('0');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('eye and target must differ').waitFor();
  assert.equal(await call(page, 'link'), link);
});

test('a NaN that the core gave the renderer would be seen as it reaches the GPU', async () => {
  await show(page, 'show=world');
  // The world view's matrix is made of the browser's sines, so spoiling those spoils it.
  const seen = await page.evaluate(async () => {
    window.spoilsSines = true;
    document.querySelector('frustum-lab').set({ orbit: [31, 17] });
    await window.probe.frame();
    await window.probe.frame();
    window.spoilsSines = false;
    return window.gpu.notFinite;
  });
  await show(page, '');
  await page.evaluate(() => window.gpu.notFinite.splice(0));
  assert.ok(seen.includes('uniformMatrix4fv'), `${seen}`);
});

const EXTREMES = [
  'eye=0,0,0.000000002',
  'eye=0.00000001,5,0',
  'eye=1e12,1e12,1e12&target=-1e12,0,0&up=0,1e-9,0',
  'left=1&right=1.000000000001&near=5&far=5.000000000001',
  'left=-1e12&right=1e12&bottom=-1e12&top=1e12&near=1e-9&far=1e12',
  'left=0&right=1e-15&bottom=0&top=1e-15&near=999999999999&far=inf&reversed=1&match=1e-9',
  'fovy=179.9999&aspect=1e6&near=1e-9&far=inf&point=0,0,-1,0&morph=0.2',
  'fovy=0.000001&aspect=0.000001&viewport=1e12,1&point=1e12,0,0&log=1',
  'eye=0,0,5&point=0,0,5&select=orthographic&ortho=-1e12,1e12,0,1e-15,-1e12,0',
  'matrix=0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0&morph=0.5&display=inverse',
];
for (const link of EXTREMES) {
  test(`no NaN reaches the screen or the GPU, in any tab, at ${link}`, async () => {
    await show(page, link);
    for (const tab of TABS) {
      await call(page, 'set', { tab });
      const { handles } = await call(page, 'layout');
      assert.ok(
        Object.values(handles).every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y)),
      );
      const words = await page.locator('.overlay').evaluate((overlay) => overlay.innerHTML);
      // At w = 0, the traced point's last two stages are rightly called undefined.
      assert.doesNotMatch(words.replace(/>(NDC|window), [^<]*/g, ''), /\bnan\b|undefined/i, tab);
    }
  });
}

test('a link, a paste or a message past its limit is refused in words, and the state is kept', async () => {
  await show(page, 'near=2');
  for (const length of [8200, 5e6]) {
    const { problems } = await page.evaluate(
      (bytes) => document.querySelector('frustum-lab').load('near=1&x='.padEnd(bytes, 'x')),
      length,
    );
    assert.match(problems[0].message, /too long.*8 KB/);
  }
  await page.getByRole('alert').getByText('too long').waitFor();
  const { problems } = await call(page, 'inspect', '1 '.repeat(33_000));
  assert.match(problems[0].message, /64 KB/);
  assert.equal((await call(page, 'volume')).near, 2);

  const course = await newPage({ width: 400, height: 300 });
  await course.goto(site.page('<iframe src="/index.html#near=2&show=matrix"></iframe>'));
  await ready(course.frames()[1]);
  const { error } = await course.evaluate(() => {
    frames[0].postMessage({ frustumLab: 1, id: 1, method: 'load', args: ['x'.repeat(5e6)] }, '*');
    return new Promise((done) => addEventListener('message', ({ data }) => data.id && done(data)));
  });
  assert.match(error, /too long/);
  assert.equal((await call(course.frames()[1], 'volume')).near, 2);
  await course.close();
});

// SEED=7 tries another run.
const SEED = Number(process.env.SEED ?? 1);

test(`10,000 random events (seed ${SEED}) end on a state that its link brings back`, async () => {
  await show(page, '');
  const { changes, notNumbers } = await page.evaluate(`(${monkey})((${seeded})(${SEED}), 10000)`);
  assert.ok(changes > 1000, `only ${changes} events changed anything`);
  assert.deepEqual(notNumbers, []);

  await nextFrame(page);
  const snapshot = () => Promise.all(['link', 'get', 'matrix'].map((name) => call(page, name)));
  const ended = await snapshot();
  await show(page, '');
  await show(page, ended[0]);
  assert.deepEqual(await snapshot(), ended);
  assert.ok((await heapBytes()) <= 32e6);
});
