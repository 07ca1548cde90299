// The first screen works without the deferred part of the wasm, and a deeper tab fetches it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { control, drag, newPage, nextFrame, site } from './support/harness.js';
import { centreOf, plus, press, typeInto, wordsOf } from './support/views.js';

const PATH = '/chunks/deferred.wasm';
const page = await newPage({ width: 1100, height: 660 });
const fetches = () => site.requests.filter((path) => path === PATH).length;

// Nothing here reads `ready`, which would fetch it.
async function open(link) {
  await page.goto('about:blank');
  await page.goto(`${site.origin}/index.html#${link}`);
  await control(page, 'near').waitFor({ state: 'attached' });
}

test('every control of the first screen works without it', async () => {
  await open('point=1,0,1&vanishing=1&viewport=32,24');
  const ids = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((node) => node.dataset.id));
  for (const id of ['handle:top', 'world', 'perspective', 'far', 'dolly', 'border:14']) {
    const from = centreOf(await control(page, id).boundingBox());
    await drag(page, from, plus(from, { x: 9, y: -9 }), 1);
  }
  // By the DOM, so that the pointer passes over no tab.
  for (const id of await ids('button.control:not(.tab, [data-id^="host:"], [data-id^="zoom:"])'))
    await control(page, id).evaluateAll(([node]) => node?.click());
  await page.goto(`${site.origin}/index.html#zoom=matrix`);
  await nextFrame(page);
  await typeInto(page, 'perspective:numbers:0', '5');
  assert.deepEqual(page.errors, []);
  assert.equal(fetches(), 0);
});

test('a tab waits for it, says when it cannot be had, and comes after a retry', async () => {
  site.routes[PATH] = (request, response) => response.writeHead(503).end();
  await open('');
  await press(page, 'tab:depth');
  const notice = page.getByRole('alert');
  await notice.getByText('deferred.wasm is missing').waitFor();
  assert.match(await wordsOf(page, 'tab-loading'), /Loading/);
  delete site.routes[PATH];
  await notice.getByRole('button', { name: 'Retry' }).click();
  assert.match(await wordsOf(page, 'depth-step'), /one step spans/);
});

test('a link to a deeper tab fetches it by itself', async () => {
  await open('tab=pixels');
  assert.match(await wordsOf(page, 'viewport-shape'), /nothing is stretched/);
});
