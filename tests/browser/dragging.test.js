// Planes dragged in the world view, with real pointers.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { assertClose } from './support/checks.js';
import { call, drag, nextFrame, openPlayground, ready } from './support/harness.js';
import { handleOf, plus, show } from './support/views.js';

const PLANES = ['left', 'right', 'bottom', 'top', 'near', 'far'];
const OPPOSITE = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' };

const page = await openPlayground('show=world', { width: 520, height: 400, hasTouch: true });
const devTools = await page.context().newCDPSession(page);
const start = (link = '') => show(page, `show=world&${link}`);
after(() => assert.deepEqual(page.errors, []));

/** Where each plane is. A frustum's side is a slope, which sliding near leaves alone. */
async function places(kind = 'perspective') {
  const volume = await call(page, 'volume', kind);
  if (kind === 'perspective') for (const side in OPPOSITE) volume[side] /= volume.near;
  return volume;
}

const moved = (before, now) => PLANES.filter((p) => Math.abs(now[p] - before[p]) > 1e-9);

/** The direction on the screen in which the handle goes as its plane's number grows. */
async function travelOf(plane, kind = 'perspective') {
  const [from, volume] = [await handleOf(page, plane), await call(page, 'volume', kind)];
  const link = await call(page, 'link');
  const grown = { ...volume, [plane]: volume[plane] + 0.05 };
  if (kind === 'perspective' && plane === 'near')
    for (const side in OPPOSITE) grown[side] *= grown.near / volume.near;
  const { fovy } = await call(page, 'get');
  if (kind === 'orthographic') await call(page, 'set', { ortho: PLANES.map((p) => grown[p]) });
  else await call(page, 'set', fovy && !OPPOSITE[plane] ? { [plane]: grown[plane] } : grown);
  const to = await handleOf(page, plane);
  await show(page, link);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

const FORMS = [
  ['a frustum of six planes', '', 'perspective'],
  ['the fovy form', 'fovy=40&aspect=1.5', 'perspective'],
  ['the box', 'select=orthographic', 'orthographic'],
];
for (const [form, link, kind] of FORMS) {
  test(`in ${form}, each handle follows the mouse and moves its own plane`, async () => {
    for (const plane of PLANES) {
      await start(link);
      const [before, way] = [await places(kind), await travelOf(plane, kind)];
      const from = await handleOf(page, plane);
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      // The pointer strays from the line of travel, and the handle stays on it.
      const pointer = plus(plus(from, way, 12), { x: -way.y, y: way.x }, 9);
      await page.mouse.move(pointer.x, pointer.y);
      const [held, wanted] = [await handleOf(page, plane), plus(from, way, 12)];
      await page.mouse.up();
      assert.ok(Math.hypot(held.x - wanted.x, held.y - wanted.y) < 1, `${plane} lags`);

      const now = await places(kind);
      const mirror = link.includes('fovy') && OPPOSITE[plane];
      assert.deepEqual(moved(before, now).sort(), (mirror ? [plane, mirror] : [plane]).sort());
      assert.ok(now[plane] > before[plane], `${plane} went the wrong way`);
      if (mirror) assert.equal(now[mirror], -now[plane]);
      const { fovy, ortho } = await call(page, 'get');
      assert.equal(fovy != null, link.includes('fovy'));
      assert.equal(ortho != null, kind === 'orthographic');
    }
  });
}

test('each plane drags by its face too', async () => {
  const facing = {
    left: '-90,0',
    right: '90,0',
    bottom: '0,-75',
    top: '0,75',
    near: '25,10',
    far: '155,10',
  };
  for (const plane of PLANES) {
    await start(`left=-3&right=3&bottom=-3&top=3&near=6&far=12&orbit=${facing[plane]}`);
    const before = await places();
    const { handles } = await call(page, 'layout');
    const room = (at) =>
      Math.min(...Object.values(handles).map((h) => Math.hypot(h.x - at.x, h.y - at.y)));
    const around = [
      [22, 0],
      [-22, 0],
      [0, 22],
      [0, -22],
    ].map(([x, y]) => plus(handles[plane], { x, y }));
    // Near's handle is on its top edge.
    const from = plane === 'near' ? around[2] : around.sort((a, b) => room(b) - room(a))[0];
    assert.ok(room(from) > 20);
    await drag(page, from, plus(from, { x: 12, y: -7 }), 2);
    assert.deepEqual(moved(before, await places()), [plane]);
  }
});

test('a plane drags when it is seen edge-on, and when it travels straight at the viewer', async () => {
  for (const [plane, orbit] of [
    ['near', '90,0'],
    ['near', '0,0'],
    ['right', '90,0'],
    ['top', '0,90'],
  ]) {
    await start(`orbit=${orbit}`);
    const [before, from] = [await places(), await handleOf(page, plane)];
    await drag(page, from, plus(from, { x: 15, y: -5 }), 2);
    const now = await places();
    assert.deepEqual(moved(before, now), [plane]);
    assert.ok(Math.abs(now[plane] / before[plane] - 1) < 0.6, `${plane} jumped`);
  }
});

test('a finger and a pen move a plane as far as the mouse does', async () => {
  const touch = (type, ...touchPoints) =>
    devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  const pen = (type, at, buttons) =>
    devTools.send('Input.dispatchMouseEvent', {
      type,
      ...at,
      pointerType: 'pen',
      button: 'left',
      buttons,
      clickCount: 1,
    });
  const pointers = [
    (from, to) => drag(page, from, to),
    async (from, to) => {
      await touch('touchStart', from);
      await touch('touchMove', to);
      await touch('touchEnd');
    },
    async (from, to) => {
      await pen('mousePressed', from, 1);
      await pen('mouseMoved', to, 1);
      await pen('mouseReleased', to, 0);
    },
  ];
  const tops = [];
  for (const move of pointers) {
    await start();
    const from = await handleOf(page, 'top');
    await move(from, plus(from, { x: 0, y: -30 }));
    await nextFrame(page);
    tops.push((await call(page, 'volume')).top);
  }
  assert.ok(tops[0] > 1.2);
  assertClose(tops, Array(3).fill(tops[0]), 0.01);
});

test('planes stop before they cross', async () => {
  for (const [plane, sign] of [
    ['top', -1],
    ['near', 1],
    ['near', -1],
    ['far', -1],
  ]) {
    await start();
    const way = await travelOf(plane);
    const from = await handleOf(page, plane);
    await drag(page, from, plus(from, way, 600 * sign), 2);
    const { bottom, top, near, far } = await call(page, 'volume');
    assert.ok(bottom < top && 0 < near && near < far);
    assert.ok(Math.min(top - bottom, near, far - near) < 0.1, `${plane} stopped early`);
  }
});

test('Shift snaps to a round value, and Escape cancels', async () => {
  await start();
  const [link, from] = [await call(page, 'link'), await handleOf(page, 'top')];
  const top = async () => (await nextFrame(page), (await call(page, 'volume')).top);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x, from.y - 37);
  const free = await top();
  await page.keyboard.down('Shift');
  const snapped = await top();
  await page.keyboard.up('Shift');
  assert.match(String(snapped), /^\d(\.\d)?$/);
  assert.ok(snapped !== free && Math.abs(snapped - free) < 0.3);
  assert.equal(await top(), free);

  await page.keyboard.press('Escape');
  await page.mouse.move(from.x, from.y - 50);
  await page.mouse.up();
  await nextFrame(page);
  assert.equal(await call(page, 'link'), link);
});

test('a drag is one step of undo and none of the history, and its address reloads', async () => {
  await start();
  const entries = await page.evaluate(() => history.length);
  const [before, from] = [await call(page, 'link'), await handleOf(page, 'right')];
  await drag(page, from, plus(from, { x: -20, y: 20 }), 5);
  const dragged = await call(page, 'link');
  assert.notEqual(dragged, before);
  await page.keyboard.press('Control+z');
  assert.equal(await call(page, 'link'), before);
  await page.keyboard.press('Control+Shift+z');
  assert.equal(await call(page, 'link'), dragged);

  const matrix = await call(page, 'matrix');
  await page.waitForFunction((link) => location.hash === `#${link}`, dragged);
  assert.equal(await page.evaluate(() => history.length), entries);
  await page.reload();
  await ready(page);
  assert.deepEqual(await call(page, 'matrix'), matrix);
});

test('every handle is in reach from far = 3 to far = 1,000,000, and far drags in', async () => {
  for (const far of [3, 1000, 1e6, 'inf']) {
    await start(`left=-0.5&right=0.5&bottom=-0.4&top=0.4&near=1&far=${far}`);
    const { views, handles } = await call(page, 'layout');
    const { x, y, width, height } = views.world;
    for (const at of PLANES.map((plane) => handles[plane])) {
      assert.ok(at.x > x && at.x < x + width && at.y > y && at.y < y + height, `far = ${far}`);
    }
    const before = await places();
    const inward = { x: handles.near.x - handles.far.x, y: handles.near.y - handles.far.y };
    await drag(page, handles.far, plus(handles.far, inward, 0.5), 2);
    assert.deepEqual(moved(before, await places()), ['far']);
    assert.ok((await places()).far < Math.min(before.far, 50));
  }
});

test('a locked plane has no handle, and stays where it is', async () => {
  await start();
  const [before, from] = [await places(), await handleOf(page, 'top')];
  await start('lock=top');
  assert.equal(await handleOf(page, 'top'), undefined);
  await drag(page, from, plus(from, { x: 0, y: -30 }));
  assert.deepEqual(moved(before, await places()), []);
});

test('orbiting, panning and zooming move the view and leave the frustum alone', async () => {
  await start();
  const volume = await call(page, 'volume');
  const { world } = (await call(page, 'layout')).views;
  const empty = { x: world.x + 20, y: world.y + 60 };
  const axis = async () => {
    const { near, far } = (await call(page, 'layout')).handles;
    return { near, span: [far.x - near.x, far.y - near.y] };
  };
  const first = await axis();
  await page.mouse.move(empty.x, empty.y);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(empty.x + 15, empty.y + 10);
  await page.mouse.up({ button: 'right' });
  const panned = await axis();
  assertClose([panned.near.x - first.near.x, panned.near.y - first.near.y], [15, 10], 0.01);

  await page.mouse.wheel(0, 120);
  await nextFrame(page);
  const zoomed = await axis();
  const factor = zoomed.span[0] / first.span[0];
  assert.ok(factor < 0.95);
  assertClose(zoomed.span[1], factor * first.span[1], 0.01);

  await drag(page, empty, plus(empty, { x: 0, y: 60 }));
  const orbited = await axis();
  assert.ok(Math.abs(Math.atan2(...orbited.span) - Math.atan2(...zoomed.span)) > 0.02);
  assert.deepEqual(await call(page, 'volume'), volume);
});
