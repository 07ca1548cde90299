// Holds the page to version 1, whose answers tests/release/record.js took from that build.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CALLS, answersTo } from '../release/calls.js';
import { VERSION_1, assertKeeps } from '../release/keeps.js';
import { WORKED, WORKED_MATRIX } from './support/checks.js';
import { call, control, drag, nextFrame, openPlayground, ready, site } from './support/harness.js';

const page = await openPlayground('', { width: 1280, height: 720 });

/** The comments in exported code are wording, as messages are. */
const withoutComments = (code) => code.replace(/^(\/\/|#|%) .*\n/gm, '');

test('every method answers as it did', async () => {
  for (const [link, calls] of Object.entries(CALLS)) {
    const answers = await page.evaluate(answersTo, [link, calls]);
    for (const [index, [method, ...args]] of calls.entries()) {
      const pair = [answers[index], VERSION_1.answers[link][index]];
      const [now, then] =
        method === 'code' && pair.every(({ result }) => result)
          ? pair.map(({ result }) => withoutComments(result))
          : pair;
      assertKeeps(now, then, `#${link}: ${method}(${JSON.stringify(args).slice(1, -1)})`);
    }
  }
});

test('layout() places the pictures and the handles, and a drag there fires change', async () => {
  await call(page, 'load', '');
  await nextFrame(page);
  const { views, handles } = await call(page, 'layout');
  const holds = (rect, { x, y }) =>
    x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
  const element = await page.locator('frustum-lab').boundingBox();
  for (const name of ['world', 'perspective', 'orthographic']) {
    const { x, y, width, height } = views[name];
    assert.ok(width > 50 && height > 50 && holds(element, { x, y }), name);
    assert.ok(holds(element, { x: x + width, y: y + height }), name);
  }
  assert.ok(Math.abs(views.perspective.width / views.perspective.height - 1.5) < 0.02);
  for (const plane of ['left', 'right', 'bottom', 'top', 'near', 'far']) {
    assert.ok(holds(views.world, handles[plane]), plane);
  }

  await page.evaluate(() => addEventListener('change', ({ detail }) => (window.heard = detail)));
  await drag(page, handles.far, { x: handles.far.x - 25, y: handles.far.y });
  assert.notEqual((await call(page, 'volume')).far, 13);
  assert.equal(await page.evaluate(() => window.heard.link), await call(page, 'link'));

  await call(page, 'load', 'show=perspective');
  const alone = await call(page, 'layout');
  assert.deepEqual([Object.keys(alone.views), alone.handles], [['perspective'], {}]);
});

test('stored lesson progress still shows as solved', async () => {
  const solved = Object.entries(VERSION_1.course).map(([id, steps]) => [id, steps.flat()]);
  const stored = solved.flatMap(([id, names]) => names.map((name) => `${id}/${name}`)).join(' ');
  await page.evaluate((text) => localStorage.setItem('frustum-lab-solved', text), stored);
  await page.goto(`${site.origin}/index.html?again`);
  await control(page, 'host:lessons').click();
  for (const [id, names] of solved) {
    const entry = await page.locator(`[data-lesson="${id}"]`).textContent();
    assert.match(entry, new RegExp(`(?<!\\d)${names.length} of \\d+ solved`), id);
  }
});

test('both embed snippets open whole', async () => {
  for (const snippet of VERSION_1.embed.snippets) {
    await page.goto(site.page(snippet.replace('https://example.edu/lab', site.origin)));
    const frame = page.frames().at(-1);
    await control(frame, 'near').waitFor();
    await ready(frame);
    assert.equal(await call(frame, 'link'), VERSION_1.embed.link);
    assert.equal(await control(frame, 'near').isEditable(), false);
    assert.equal(await frame.getByRole('alert').first().textContent(), '');
  }
});

test('a frame answers every method by message, and sends its events', async () => {
  await page.goto(site.page(`<iframe src="/index.html#${WORKED}&show=matrix"></iframe>`));
  const calls = [...CALLS[WORKED], ['evaluate', 'P'], ['code', 'glm'], ['layout'], ['ready']];
  const messages = await page.evaluate(
    async ([link, calls]) => {
      const heard = [];
      const send = (id, [method, ...args]) =>
        new Promise((done) => {
          onmessage = ({ data }) => heard.push(data) && data.id === id && done();
          frames[0].postMessage({ frustumLab: 1, id, method, args }, '*');
        });
      await send('first', ['subscribe']);
      await send('second', ['load', link]);
      for (const [id, each] of calls.entries()) await send(id, each);
      return heard.filter((message) => message.frustumLab === 1);
    },
    [WORKED, calls],
  );
  const spell = (_, value) => (Math.abs(value) === Infinity ? String(value) : value);
  for (const [id, [method]] of calls.entries()) {
    const { result, error } = messages.find((message) => message.id === id);
    const then = VERSION_1.answers[WORKED][id];
    assert.equal(typeof error, then?.throws ? 'string' : 'undefined', method);
    if (then?.result && method !== 'get') {
      assertKeeps(JSON.parse(JSON.stringify(result, spell)), then.result, method);
    }
  }
  assert.deepEqual(messages.find(({ id }) => id === 3).result, WORKED_MATRIX);
  assert.match(messages.find(({ event }) => event === 'change').detail.link, /^v=1&/);
  assert.deepEqual(page.errors, []);
});
