// One trial of one page. Nothing here knows which of the two it is measuring.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../browser/support/harness.js';
import { countWork } from '../browser/support/probe.js';

export const VIEWPORT = { width: 1280, height: 720 };
const NETWORK = {
  offline: false,
  latency: 40,
  downloadThroughput: 1.25e6,
  uploadThroughput: 1.25e6,
};
const DRAG_MS = 3000;
// A common mouse reports 125 times a second.
const MOVE_MS = 8;

/** Reading a pixel back waits for the GPU, so compiling the shaders counts. */
function timeFirstFrame() {
  window.firstFrame = new Promise((done) => {
    window.probe.ondraw = async () => {
      window.probe.ondraw = undefined;
      await new Promise((later) => setTimeout(later));
      // Not its `ready`, which also waits for a module that the picture does not need.
      window.subject ??= document.querySelector('frustum-lab');
      const gl = window.probe.context;
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      done(performance.now());
    };
  });
}

/** Calls `use(page, devTools, firstFrameMs)` in a new browser, whose caches are all empty. */
export async function withColdPage(site, use) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.addInitScript(`(${countWork})(); (${timeFirstFrame})();`);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Network.enable');
    await devTools.send('Network.emulateNetworkConditions', NETWORK);
    await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
    // The browser's own start is no part of the page's.
    await sleep(1000);
    site.sent.length = 0;
    await page.goto(site.url, { waitUntil: 'commit' });
    return await use(page, devTools, await page.evaluate(() => window.firstFrame));
  } finally {
    await browser.close();
  }
}

/** Swings the held handle to and fro, at a mouse's rate, whether or not the page keeps up. */
export async function swing(devTools, from, milliseconds) {
  const moves = [];
  for (const start = performance.now(); performance.now() - start < milliseconds; ) {
    const phase = ((performance.now() - start) / 500) % 2;
    const y = from.y - 30 * Math.min(phase, 2 - phase);
    const move = { type: 'mouseMoved', x: from.x, y, button: 'left', buttons: 1 };
    moves.push(devTools.send('Input.dispatchMouseEvent', move));
    await sleep(MOVE_MS);
  }
  await Promise.all(moves);
}

export async function holdTopPlane(page) {
  const handle = await page.evaluate(() => window.subject.layout().handles.top);
  await page.mouse.move(handle.x, handle.y);
  await page.mouse.down();
  return handle;
}

async function measureDrag(page, devTools, handle) {
  const read = async () => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    const busy = 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
    const counts = await page.evaluate(() => ({
      frames: window.probe.callbacks,
      now: performance.now(),
    }));
    return { busy, ...counts };
  };
  await swing(devTools, handle, 1000);
  const before = await read();
  await swing(devTools, handle, DRAG_MS);
  const after = await read();
  const frames = after.frames - before.frames;
  return {
    frameMs: (after.busy - before.busy) / frames,
    framesPerSecond: (1000 * frames) / (after.now - before.now),
  };
}

/** The most frames that any of ten moves waited for both its picture and its numbers. */
async function measureLag(page, handle) {
  let worst = 0;
  for (let i = 1; i <= 10; i++) {
    await page.evaluate(() => {
      const { probe, subject } = window;
      const [draws, numbers] = [probe.draws, String(subject.matrix())];
      const answered = () => probe.draws > draws && String(subject.matrix()) !== numbers;
      window.lag = new Promise((done) => {
        const count = async () => {
          let frames = 0;
          do await probe.frame();
          while (++frames < 60 && !answered());
          done(frames);
        };
        addEventListener('pointermove', count, { once: true });
      });
    });
    await page.mouse.move(handle.x, handle.y - 32 - 2 * i);
    worst = Math.max(worst, await page.evaluate(() => window.lag));
  }
  return worst;
}

/** Draw calls and animation callbacks in the second after `during` starts. */
export async function workInASecond(page, during = () => {}) {
  const work = () => page.evaluate(() => window.probe.draws + window.probe.callbacks);
  await sleep(500);
  const before = await work();
  await page.evaluate(during);
  await sleep(1000);
  return (await work()) - before;
}

export const trial = (site) =>
  withColdPage(site, async (page, devTools, firstFrameMs) => {
    const kilobytes = site.sent.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;
    const handle = await holdTopPlane(page);
    const drag = await measureDrag(page, devTools, handle);
    const lag = await measureLag(page, handle);
    await page.mouse.up();
    return { kilobytes, firstFrameMs, ...drag, lag, idle: await workInASecond(page) };
  });
