import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { startDisplay } from './support/display.js';
import { PANELS, assertFighting, fixedStep } from './support/fighting.js';
import { call, findProgram, nextFrame, ready, screenshot, site } from './support/harness.js';
import { testJourneys } from './support/journeys.js';

const display = await startDisplay();
const launch = (extraPrefsFirefox) =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', 'firefox-esr', 'firefox'),
    headless: false,
    env: display.env,
    timeout: 120_000,
    defaultViewport: { width: 1100, height: 700 },
    extraPrefsFirefox,
  });

const firefox = await launch({ 'webgl.force-enabled': true });
after(() => firefox.close().finally(display.stop));
const page = await firefox.newPage();
const errors = [];
page.on('pageerror', (error) => errors.push(error.message));
const { mouse, keyboard } = page;

testJourneys({
  goto: (url) => page.goto(url),
  evaluate: (script, argument) => page.evaluate(script, argument),
  screenshot: async () => Buffer.from(await page.screenshot()),
  click: ({ x, y }) => mouse.click(x, y),
  async drag(from, to) {
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 3 });
    await mouse.up();
  },
  async press(...keys) {
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  },
});

test('16 bits fight as 16 bits do, though Firefox gives a buffer of 24', async () => {
  await page.goto(
    `${site.origin}/index.html?show=perspective&theme=light&${PANELS}&near=0.08&far=100`,
  );
  await ready(page);
  for (const bits of [16, 24]) {
    await call(page, 'set', { bits });
    await nextFrame(page);
    await assertFighting(page, await screenshot(page), fixedStep(bits, 0.08, 100));
  }
});

test('the journeys raised no error', () => assert.deepEqual(errors, []));

test('with WebGL switched off, the page says so in words, and the API still answers', async () => {
  const without = await launch({ 'webgl.disabled': true });
  try {
    const blank = await without.newPage();
    await blank.goto(`${site.origin}/index.html#near=2`);
    await ready(blank);
    const status = await blank.$('frustum-lab >>> .status');
    assert.equal(await status.isVisible(), true);
    assert.match(await status.evaluate((node) => node.textContent), /needs WebGL2/);
    assert.equal((await call(blank, 'volume')).near, 2);
  } finally {
    await without.close();
  }
});
