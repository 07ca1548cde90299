// How the picture gets to the screen: only what changed, in full finish at rest, or else a message.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { assertDrawn } from './support/checks.js';
import { changedShare } from './support/pixels.js';
import { call, control, newPage, nextFrame, ready, screenshot, site } from './support/harness.js';
import { countWork } from './support/probe.js';
import { spoilShaders, watchPainting } from './support/surfaces.js';
import { centreOf, handleOf, show, viewOf } from './support/views.js';

const WINDOW = { x: 0, y: 0, width: 1100, height: 680 };
const page = await newPage({ width: WINDOW.width, height: WINDOW.height });
await page.addInitScript(`(${countWork})(); (${watchPainting})(); (${spoilShaders})();`);
await page.goto(`${site.origin}/index.html`);
await ready(page);
after(() => assert.deepEqual(page.errors, []));

async function paintingOf(change) {
  await nextFrame(page);
  await page.evaluate(() => Object.assign(window.painting, { on: true, boxes: [], views: 0 }));
  await change();
  await nextFrame(page);
  return page.evaluate(() => Object.assign(window.painting, { on: false }));
}

const overlaps = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** A new context has nothing to go on, so it paints everything. */
async function paintAfresh() {
  await page.evaluate(async () => {
    const { context, frame } = window.probe;
    const loss = context.getExtension('WEBGL_lose_context');
    const lost = new Promise((done) => context.canvas.addEventListener('webglcontextlost', done));
    loss.loseContext();
    await lost;
    await frame();
    const drawn = new Promise((done) => (window.probe.ondraw = done));
    loss.restoreContext();
    await drawn;
  });
  await nextFrame(page);
}

test('a hover paints round its button, and a move over nothing paints nothing', async () => {
  await page.mouse.move(2, 2);
  const button = await control(page, 'host:code').boundingBox();
  const { x, y } = centreOf(button);
  const hover = await paintingOf(() => page.mouse.move(x, y));
  assert.equal(hover.views, 0);
  assert.ok(hover.boxes.length > 0);
  for (const box of hover.boxes) {
    const reach = Math.hypot(centreOf(box).x - x, centreOf(box).y - y);
    assert.ok(reach < 80 && box.width * box.height < 2e4, JSON.stringify(box));
  }

  await page.mouse.move(2, 2);
  assert.deepEqual((await paintingOf(() => page.mouse.move(3, 3))).boxes, []);
});

test('a change to the box leaves the perspective picture alone', async () => {
  await show(page, 'ortho=-4,4,-3,3,3,13');
  const view = await viewOf(page, 'perspective');
  const { boxes, views } = await paintingOf(() => call(page, 'set', { ortho: '-4,4,-3,3,3,12' }));
  assert.equal(views, 2, 'the orthographic view and the world view');
  const middle = { ...centreOf(view), width: 1, height: 1 };
  assert.ok(boxes.length > 0 && !boxes.some((box) => overlaps(box, middle)));
});

test('after a drag, hovers and changes, the page is pixel for pixel what a full painting gives', async () => {
  await show(page, '');
  for (const values of [
    { tab: 'vanishing' },
    { api: 'vulkan', scene: 'house' },
    { tab: 'depth' },
  ]) {
    await call(page, 'set', values);
    await nextFrame(page);
  }
  const entry = centreOf(await page.locator('.overlay td').first().boundingBox());
  await page.mouse.move(entry.x, entry.y);
  await nextFrame(page);
  const from = await handleOf(page, 'top');
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (const rise of [10, 25])
    await page.mouse.move(from.x, from.y - rise).then(() => nextFrame(page));
  const held = await screenshot(page);
  await page.mouse.up();
  await page.mouse.move(2, 2);
  await nextFrame(page);

  const patched = await screenshot(page);
  await paintAfresh();
  assert.equal(changedShare(patched, await screenshot(page), WINDOW, 1), 0);
  // In the drag it was the same picture, but for its edges.
  const share = changedShare(held, patched, await viewOf(page, 'perspective'), 8);
  assert.ok(share > 0 && share < 0.1, `${share}`);
});

test("a shader that will not compile gives the driver's log, and Retry recovers", async () => {
  await show(page, '');
  // One that is compiled only when it is first needed.
  await page.evaluate(() => (window.spoiled = '#define WRITES_DEPTH'));
  await show(page, 'reversed=1');
  const status = page.locator('.status');
  assert.match(
    await status.innerText(),
    /driver refused a shader[^]*camera shader[^]*no_such_name/,
  );
  assert.equal((await call(page, 'volume')).near, 3);

  await page.evaluate(() => (window.spoiled = ''));
  await status.getByRole('button', { name: 'Retry' }).click();
  await status.waitFor({ state: 'hidden' });
  assertDrawn(await page.screenshot({ clip: await viewOf(page, 'perspective') }));
});

test('every draw of the first frame was rehearsed, with the same program and state', async () => {
  const fresh = await newPage({ width: 640, height: 300 });
  await fresh.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const programs = [];
    window.draws = { drawArraysInstanced: [], drawArrays: [], drawElements: [] };
    for (const [name, kinds] of Object.entries(window.draws)) {
      const draw = gl[name];
      gl[name] = function (...args) {
        const get = (setting) => this.getParameter(gl[setting]);
        programs.push(get('CURRENT_PROGRAM'));
        const program = programs.indexOf(programs.at(-1));
        const depth = get('DEPTH_TEST') && [get('DEPTH_FUNC'), get('DEPTH_WRITEMASK')];
        kinds.push(`${[program, get('BLEND'), get('SAMPLES'), depth]}`);
        return draw.apply(this, args);
      };
    }
  });
  await fresh.goto(`${site.origin}/index.html#show=world,perspective`);
  await ready(fresh);
  const draws = await fresh.evaluate(() => window.draws);
  assert.deepEqual(
    new Set([...draws.drawArrays, ...draws.drawElements]),
    new Set(draws.drawArraysInstanced),
  );
  await fresh.close();
});

test('shaders that compile but will not link say so in the first frame', async () => {
  const broken = await newPage({ width: 400, height: 300 });
  await broken.addInitScript(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      const isVertex = source.includes('gl_Position');
      shaderSource.call(this, shader, isVertex ? source.replaceAll('v_texel', 'v_other') : source);
    };
  });
  await broken.goto(`${site.origin}/index.html#show=matrix`);
  await ready(broken);
  assert.match(await broken.locator('.status').innerText(), /refused a shader[^]*v_texel/);
  await broken.close();
});
