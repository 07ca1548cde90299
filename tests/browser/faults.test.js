// What can go wrong in a lecture, once the page is running.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { changedShare } from './support/pixels.js';
import { call, newPage, nextFrame, ready, screenshot, site } from './support/harness.js';
import { countWork, watchGpu } from './support/probe.js';
import { handleOf, show, viewOf } from './support/views.js';

const PANES = 'show=world,perspective';
const page = await newPage({ width: 760, height: 380 });
await page.addInitScript(`(${countWork})(); (${watchGpu})();`);
await page.goto(`${site.origin}/index.html#${PANES}`);
await ready(page);
const devTools = await page.context().newCDPSession(page);
after(() => assert.deepEqual(page.errors, []));

const top = async () => (await nextFrame(page), (await call(page, 'volume')).top);
const restyle = (css) =>
  page.evaluate((text) => (document.querySelector('frustum-lab').style.cssText = text), css);

async function raiseTopAndHold() {
  await show(page, PANES);
  const from = await handleOf(page, 'top');
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x, from.y - 20);
  assert.ok((await top()) > 1);
  return from;
}

/** Runs the mishap, and checks that the state and the camera's picture come through it. */
async function assertSurvives(mishap) {
  const [link, view] = [await call(page, 'link'), await viewOf(page, 'perspective')];
  const before = await screenshot(page);
  await mishap();
  await nextFrame(page);
  await nextFrame(page);
  assert.equal(await call(page, 'link'), link);
  assert.equal(changedShare(before, await screenshot(page), view), 0);
}

async function loseContext({ restored }) {
  await page.evaluate(async (restore) => {
    const { context } = window.probe;
    const loss = context.getExtension('WEBGL_lose_context');
    const lost = new Promise((done) => context.canvas.addEventListener('webglcontextlost', done));
    loss.loseContext();
    await lost;
    await window.probe.frame();
    const drawn = new Promise((done) => (window.probe.ondraw = done));
    if (restore) loss.restoreContext();
    await drawn;
  }, restored);
}

test('a context lost and restored in mid-drag keeps the state, the picture and the drag', async () => {
  const from = await raiseTopAndHold();
  const held = await top();
  await assertSurvives(() => loseContext({ restored: true }));
  await page.mouse.move(from.x, from.y - 40);
  await page.mouse.up();
  assert.ok((await top()) > held);
  await page.keyboard.press('Control+z');
  assert.equal(await top(), 1);
});

test('a context that the browser never restores is replaced', async () => {
  await assertSurvives(() => loseContext({ restored: false }));
});

test('an element with no size, or a hidden one, still answers, and draws when it is back', async () => {
  for (const css of [
    'width: 0; height: 0; min-height: 0',
    'width: 1px; height: 1px',
    'display: none',
  ]) {
    await show(page, `${PANES}&near=2`);
    await assertSurvives(async () => {
      await restyle(css);
      await call(page, 'set', { near: 1 });
      await nextFrame(page);
      assert.equal((await call(page, 'volume')).near, 1);
      assert.doesNotMatch(JSON.stringify(await call(page, 'layout')), /null/);
      await call(page, 'set', { near: 2 });
      await restyle('');
    });
  }
});

test('resizing on every frame ends in the right picture', async () => {
  await show(page, PANES);
  await assertSurvives(() =>
    page.evaluate(async () => {
      const { style } = document.querySelector('frustum-lab');
      for (let i = 0; i < 24; i++) {
        style.cssText = `width: ${(i * 337) % 760}px; height: ${(i * 131) % 380}px`;
        await window.probe.frame();
      }
      style.cssText = '';
    }),
  );
});

test('the drawing buffer follows a change of pixel ratio', async () => {
  await assertSurvives(async () => {
    for (const deviceScaleFactor of [2, 1.25, 1]) {
      const metrics = { width: 760, height: 380, deviceScaleFactor, mobile: false };
      await devTools.send('Emulation.setDeviceMetricsOverride', metrics);
      // Emulation tells media queries of the new ratio only when something else about them changes.
      await page.emulateMedia({ media: deviceScaleFactor === 1.25 ? 'screen' : null });
      await page.waitForFunction(
        (width) => window.probe.context.canvas.width === width,
        760 * deviceScaleFactor,
      );
    }
  });
});

test('a cancelled pointer takes its drag back', async () => {
  await show(page, PANES);
  const from = await handleOf(page, 'top');
  const touch = (type, ...touchPoints) =>
    devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await touch('touchMove', { x: from.x, y: from.y - 30 });
  assert.ok((await top()) > 1);
  await touch('touchCancel');
  assert.equal(await top(), 1);
});

test('a pointer released outside the frame ends its drag', async () => {
  const course = await newPage({ width: 700, height: 500 });
  const style = 'position: fixed; left: 0; top: 0; border: 0';
  await course.goto(
    site.page(
      `<iframe src="/index.html#show=world" width=480 height=360 style="${style}"></iframe>`,
    ),
  );
  const [, frame] = course.frames();
  await ready(frame);
  const from = await handleOf(frame, 'far');
  await course.mouse.move(from.x, from.y);
  await course.mouse.down();
  await course.mouse.move(600, from.y, { steps: 2 });
  await course.mouse.up();
  await nextFrame(frame);
  const { far } = await call(frame, 'volume');
  assert.notEqual(far, 12);
  await course.mouse.move(from.x, from.y, { steps: 2 });
  await nextFrame(frame);
  assert.equal((await call(frame, 'volume')).far, far);
  await course.close();
});

test('nothing is drawn and no frame is asked for while idle, hidden or off screen', async () => {
  const workDuring = (change) =>
    page.evaluate(async (values) => {
      const { probe } = window;
      const frames = async (count) => {
        while (count--) await probe.frame();
      };
      await frames(8);
      const before = probe.draws + probe.callbacks;
      document.querySelector('frustum-lab').set(values);
      await frames(20);
      return probe.draws + probe.callbacks - before;
    }, change);
  const hideTab = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);

  await show(page, PANES);
  assert.ok((await workDuring({ near: 2 })) > 0);
  assert.equal(await workDuring({}), 0);
  assert.equal(await workDuring({ near: 2 }), 0);
  await hideTab(true);
  assert.equal(await workDuring({ near: 1 }), 0);
  await hideTab(false);
  for (const [i, css] of ['display: none', 'position: fixed; top: 300vh'].entries()) {
    await restyle(css);
    assert.equal(await workDuring({ far: 20 + i }), 0, css);
  }
  await restyle('');
  assert.deepEqual(await page.evaluate(() => window.gpu.notFinite), []);
});
