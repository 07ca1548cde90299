// <frustum-lab> as a guest in somebody else's page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WORKED, WORKED_MATRIX, assertDrawn } from './support/checks.js';
import { call, control, newPage, nextFrame, openCourse, site } from './support/harness.js';
import { PHONE, swipe } from './support/touch.js';

const ARTICLE = `<input id="before" autofocus>
  <frustum-lab params="${WORKED}&show=world" style="height: 340px"></frustum-lab>
  <input id="after"><div style="height: 3000px"></div>`;
const SMALL = { width: 480, height: 420 };

const page = await openCourse(ARTICLE, SMALL);
const lab = page.locator('frustum-lab');
const scrolled = (on = page) => on.evaluate(() => scrollY);

test("the element leaves the host's address, scroll, focus, storage and globals alone", async () => {
  await call(page, 'set', { near: 3 });
  await nextFrame(page);
  const host = await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const globals = Object.keys(window).filter(
      (name) => !(name in frame.contentWindow) && name !== '0',
    );
    frame.remove();
    return [
      location.hash,
      scrollY,
      document.activeElement.id,
      localStorage.length,
      document.cookie,
      globals,
    ];
  });
  assert.deepEqual(host, ['', 0, 'before', 0, '', []]);
});

test("Reset returns to the instructor's state", async () => {
  await control(page, 'host:reset').click();
  assert.deepEqual(await call(page, 'matrix'), WORKED_MATRIX);
});

test("the host's CSS does not reach inside", async () => {
  await page.evaluate(() => document.querySelector('frustum-lab').load('near=0&show=world'));
  await page.mouse.move(0, 0);
  await page.locator('#before').focus();
  const before = await lab.screenshot();
  const style = await page.addStyleTag({
    content: `frustum-lab { font: 40px serif; color: red; direction: rtl; text-transform: uppercase; --pane: red }
      canvas, div, p, button { margin: 30px !important; background: red !important }`,
  });
  assert.ok(before.equals(await lab.screenshot()));
  await style.evaluate((node) => node.remove());
});

test('the element follows its params attribute', async () => {
  await lab.evaluate((element) => element.setAttribute('params', 'near=4&show=world&lock=far'));
  assert.equal((await call(page, 'volume')).near, 4);
});

test("Open in Frustum Lab opens the reader's state with every pane and no lock", async () => {
  await page.evaluate(() => (window.open = (url) => ((document.title = url), {})));
  await control(page, 'host:open').click();
  const url = await page.title();
  assert.ok(url.startsWith(`${site.origin}/index.html#v=1&`), url);
  assert.match(url, /near=4/);
  assert.doesNotMatch(url, /show=|lock=/);
});

test('Tab passes through the element', async () => {
  await page.locator('#before').focus();
  const visited = [];
  while (visited.at(-1) !== 'after' && visited.length < 40) {
    await page.keyboard.press('Tab');
    visited.push(await page.evaluate(() => document.activeElement.id || 'lab'));
  }
  assert.deepEqual([...new Set(visited)], ['lab', 'after']);
});

test('the wheel scrolls the host until the reader clicks, and then zooms', async () => {
  const { handles } = await call(page, 'layout');
  await page.mouse.move(60, 200);
  await page.mouse.wheel(0, 30);
  await page.waitForFunction(() => scrollY === 30);
  assert.deepEqual((await call(page, 'layout')).handles, handles);

  await page.mouse.click(40, 200);
  await page.mouse.wheel(0, 200);
  await nextFrame(page);
  assert.notDeepEqual((await call(page, 'layout')).handles, handles);
  assert.equal(await scrolled(), 30);
});

test('moved in the page it keeps running, and removed it frees its memory and context', async () => {
  const link = await call(page, 'link');
  const lost = await page.evaluate(async () => {
    const element = (window.kept = document.querySelector('frustum-lab'));
    const gl = element.shadowRoot.querySelector('canvas').getContext('webgl2');
    document.body.prepend(element);
    await new Promise(requestAnimationFrame);
    const afterMoving = gl.isContextLost();
    element.remove();
    await new Promise(requestAnimationFrame);
    return [afterMoving, gl.isContextLost()];
  });
  assert.deepEqual(lost, [false, true]);

  await page.evaluate(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      const exported = Object.values(instance.exports);
      const memory = exported.find((value) => value instanceof WebAssembly.Memory);
      // The deferred part has none of its own.
      if (memory) window.memory = new WeakRef(memory);
      return instance;
    };
    document.body.prepend(window.kept);
    return window.kept.ready;
  });
  assert.equal(await call(page, 'link'), link);

  const session = await page.context().newCDPSession(page);
  const holdsMemory = async () => {
    await nextFrame(page);
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => window.memory.deref() !== undefined);
  };
  assert.equal(await holdsMemory(), true);
  await page.evaluate(() => window.kept.remove());
  assert.equal(await holdsMemory(), false);
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('a finger scrolls the host until the reader taps, and then turns the view', async () => {
  const phone = await openCourse(ARTICLE, PHONE);
  const upwards = [
    { x: 30, y: 260 },
    { x: 30, y: 200 },
  ];
  const link = await call(phone, 'link');
  const { handles } = await call(phone, 'layout');
  await swipe(phone, upwards);
  await phone.waitForFunction(() => scrollY > 0);
  assert.equal(await call(phone, 'link'), link);

  // A fling goes on after the finger has left.
  await phone.waitForFunction(
    () => new Promise((done) => (scrollTo(0, 0), setTimeout(() => done(scrollY === 0), 200))),
  );
  await phone.touchscreen.tap(30, 260);
  await nextFrame(phone);
  await swipe(phone, upwards);
  assert.equal(await scrolled(phone), 0);
  assert.notDeepEqual((await call(phone, 'layout')).handles, handles);
  await phone.close();
});

test('in a slide that is scaled by a transform, a handle is where it is drawn', async () => {
  const slide = await openCourse(
    `<div style="width: 320px; transform: scale(1.4); transform-origin: 0 0">${ARTICLE}</div>`,
    { width: 480, height: 520 },
  );
  const box = await slide.getByRole('slider', { name: /far/i }).boundingBox();
  await slide.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await slide.mouse.down();
  await slide.mouse.move(box.x - 10, box.y + box.height / 2);
  await slide.mouse.up();
  await nextFrame(slide);
  const { near, far } = await call(slide, 'volume');
  assert.equal(near, 2);
  assert.notEqual(far, 10);
  await slide.close();
});

test('twenty elements share one wasm, start when near, and keep their state when far', async () => {
  const many = await newPage({ width: 340, height: 300 });
  await many.addInitScript(() => {
    const compile = WebAssembly.compileStreaming;
    window.compiled = 0;
    WebAssembly.compileStreaming = (source) => (++window.compiled, compile(source));
  });
  const figure = (_, i) =>
    `<frustum-lab params="show=perspective&far=${20 + i}" style="height: 290px"></frustum-lab>`;
  await many.goto(
    site.page(
      `<script src="/frustum-lab.js"></script>${Array.from({ length: 20 }, figure).join('')}`,
    ),
  );
  const [first, last] = [many.locator('frustum-lab').first(), many.locator('frustum-lab').last()];
  await first.locator('canvas').waitFor();
  await call(many, 'set', { near: 5 });
  assert.ok((await many.locator('canvas').count()) <= 2);

  await last.scrollIntoViewIfNeeded();
  await last.locator('canvas').waitFor();
  await first.locator('canvas').waitFor({ state: 'detached' });
  assert.equal(await many.evaluate(() => window.compiled), 1);
  const fars = await many.$$eval('frustum-lab', (all) =>
    Promise.all(all.map((each) => each.ready.then(() => each.volume().far))),
  );
  assert.deepEqual(
    fars,
    Array.from({ length: 20 }, (_, i) => 20 + i),
  );

  await first.scrollIntoViewIfNeeded();
  await first.locator('canvas').waitFor();
  assertDrawn(await first.screenshot());
  assert.equal((await call(many, 'volume')).near, 5);
  // Reading `ready` adds the deferred part and the tools, each once for all twenty.
  assert.equal(await many.evaluate(() => window.compiled), 3);

  // More on screen at once than there are contexts: the oldest keep a still picture.
  await many.setViewportSize({ width: 340, height: 2900 });
  await many.waitForFunction(() =>
    document.querySelectorAll('frustum-lab')[10].shadowRoot.querySelector('canvas'),
  );
  const live = await many.$$eval(
    'canvas',
    (all) => all.filter((canvas) => !canvas.getContext('2d')).length,
  );
  assert.equal(live, 8);
  assertDrawn(await first.screenshot());
  assert.deepEqual(many.errors, []);
  await many.close();
});
