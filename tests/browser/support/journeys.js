// The main journeys, for browsers other than Chromium. A driver has `goto`, `evaluate`,
// `screenshot`, `drag`, `click`, and `press`, which takes keys to hold down together.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from './checks.js';
import { changedShare, colorsIn } from './pixels.js';
import { call, nextFrame, ready, screenshot, site } from './harness.js';
import { centreOf, handleOf, pixelOf, plus, show, viewOf } from './views.js';

export function testJourneys(page) {
  const inShadow = (selector) =>
    page.evaluate(async (wanted) => {
      const find = () => document.querySelector('frustum-lab').shadowRoot.querySelector(wanted);
      for (let i = 0; i < 1000 && !find(); i++) await new Promise((later) => setTimeout(later, 20));
      const { x, y, width, height } = find().getBoundingClientRect();
      return { x, y, width, height, text: find().textContent };
    }, selector);
  const click = async (id) => page.click(centreOf(await inShadow(`[data-id="${id}"]`)));
  const type = async (...keys) => {
    for (const key of keys) await page.press(key);
    await nextFrame(page);
  };
  const open = async (path) => {
    await page.goto('about:blank');
    await page.goto(`${site.origin}/${path}`);
    await ready(page);
  };

  test('a link opens, with its matrix, and the cube is drawn where the core puts it', async () => {
    await open('index.html#left=-1&right=1&near=2&far=10&eye=0,0,5&scene=cube&theme=light');
    assert.deepEqual((await call(page, 'matrix'))[2], [0, 0, -1.5, -5]);
    const image = await screenshot(page);
    for (const kind of ['perspective', 'orthographic']) {
      const [on, off] = [
        await pixelOf(page, [0.9, 0.8, 1], kind),
        await pixelOf(page, [1.1, 0.8, 1], kind),
      ];
      assert.ok(image.at(on.x, on.y)[1] < 160 && image.at(off.x, off.y)[1] > 200, kind);
    }
  });

  test('a plane drags, undo takes it back, and the address reloads', async () => {
    await show(page, '');
    const from = await handleOf(page, 'top');
    await page.drag(from, plus(from, { x: 0, y: -25 }));
    await nextFrame(page);
    const dragged = await call(page, 'volume');
    assert.ok(dragged.top > 1.1);
    assert.deepEqual(
      { ...dragged, top: 1 },
      { left: -1.5, right: 1.5, bottom: -1, top: 1, near: 3, far: 13 },
    );
    await page.press('Control', 'z');
    assert.equal((await call(page, 'volume')).top, 1);
    await click('redo');
    const hash = await page.evaluate(async () => {
      const wanted = `#${document.querySelector('frustum-lab').link()}`;
      for (let i = 0; i < 500 && location.hash !== wanted; i++)
        await new Promise((later) => setTimeout(later, 20));
      return location.hash;
    });
    await open(`index.html${hash}`);
    assert.deepEqual(await call(page, 'volume'), dragged);
  });

  test('a number is dragged and typed, and a bad one is refused in words', async () => {
    await show(page, '');
    const field = centreOf(await inShadow('[data-id="far"]'));
    await page.drag(field, plus(field, { x: 30, y: 0 }));
    await nextFrame(page);
    assert.ok((await call(page, 'volume')).far > 13);
    await click('near');
    await type('2', '.', '5', 'Enter');
    assert.equal((await call(page, 'volume')).near, 2.5);
    await type('0', 'Enter');
    assert.match((await inShadow('.notice')).text, /near must be greater than 0/);
  });

  test('other conventions draw the same picture, and reversed float depth mends z-fighting', async () => {
    const shoot = async (link) => (await show(page, link), screenshot(page));
    const opengl = await shoot('near=5.4');
    for (const link of ['api=direct3d', 'api=vulkan&reversed=1&bits=32f']) {
      const image = await shoot(`near=5.4&${link}`);
      assert.ok(changedShare(opengl, image, await viewOf(page, 'perspective'), 40) < 0.004, link);
    }
    const redIn = async (link) => {
      const image = await shoot(`scene=panels&fovy=36&near=0.000001&far=1000000&${link}`);
      return colorsIn(image, await viewOf(page, 'perspective')).filter(([r, g]) => r > 2 * g)
        .length;
    };
    assert.ok((await redIn('')) > 500);
    assert.equal(await redIn('depth=0..1&reversed=1&bits=32f'), 0);
  });

  test('a tab opens, and a click on the picture traces the point under it', async () => {
    await show(page, 'scene=cube&eye=0,0,6');
    await click('tab:point');
    await page.click(await pixelOf(page, [0.8, 0.7, 1]));
    await nextFrame(page);
    assertClose((await call(page, 'get')).point, [0.8, 0.7, 1], 0.05);
  });

  test('the dialogs load on demand, and Escape closes them', async () => {
    for (const [name, words] of [
      ['inspect', /matrix/i],
      ['code', /glFrustum|glm/i],
      ['share', /link/i],
    ]) {
      await click(`host:${name}`);
      assert.match((await inShadow('dialog[open]')).text, words);
      await type('Escape');
    }
    await click('host:lessons');
    assert.match((await inShadow('.panel ol')).text, /Similar triangles/);
  });

  test('the single file runs on its own', async () => {
    await open('frustum-lab.html#fovy=90&aspect=2');
    assert.equal((await call(page, 'matrix'))[0][0], 0.5);
  });
}
