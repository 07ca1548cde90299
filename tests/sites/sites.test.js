// The recipes of docs/sites.md, with the real tools. Run by `./run test sites`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertDrawn } from '../browser/support/checks.js';
import { call, control, drag, newPage, nextFrame, ready } from '../browser/support/harness.js';
import { followRecipe, installPackage, publish } from './recipes.js';

installPackage();

async function visit(t, address) {
  const page = await newPage({ width: 1366, height: 650 });
  page.setDefaultTimeout(20_000);
  t.after(() => page.close());
  // Themes ask for fonts and highlighters on other servers. They get empty answers from here.
  await page.route(
    (url) => url.hostname !== '127.0.0.1' && /^https?:$/.test(url.protocol),
    (route) =>
      route.fulfill({
        body:
          route.request().resourceType() === 'script'
            ? 'window.hljs = { initHighlightingOnLoad() {} }'
            : '',
      }),
  );
  await page.goto(address);
  return page;
}

/** Where a plane's handle is on the page, however the site scales its content. */
async function handleOf(page, plane) {
  const { x, y, width, height } = await control(page, `handle:${plane}`).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The recipe's figure draws, computes with both modules, and follows a drag. */
async function assertFigureWorks(page) {
  await control(page, 'handle:far').waitFor();
  await ready(page);
  assert.deepEqual(await call(page, 'evaluate', '(n, f)'), [2, 10]);
  assertDrawn(await page.locator('frustum-lab').screenshot());
  const figure = await page.locator('frustum-lab').boundingBox();
  const last = await control(page, 'host:full-screen').boundingBox();
  assert.ok(figure.height <= 600, `the figure is ${figure.height} px high`);
  assert.ok(last.y + last.height <= figure.y + figure.height, 'its last button is cut off');
  const from = await handleOf(page, 'far');
  await drag(page, from, { x: from.x - 30, y: from.y });
  assert.notEqual((await call(page, 'volume')).far, 10);
  assert.deepEqual(page.errors, []);
}

/** Open in Frustum Lab leads to a whole playground in the reader's state. */
async function assertOpens(page) {
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    control(page, 'host:open').click(),
  ]);
  await control(opened, 'host:share').waitFor();
  assert.deepEqual(await call(opened, 'volume'), await call(page, 'volume'));
}

test('MkDocs, on a nested page', async (t) => {
  const site = followRecipe('MkDocs', { 'docs/index.md': '# Home' });
  const page = await visit(t, `${await publish(join(site, 'site'))}week-3/projection/`);
  await assertFigureWorks(page);
  await assertOpens(page);

  // The theme's key for the previous page is p. An answer may hold it.
  const address = page.url();
  await call(page, 'load', 'lesson=similar-triangles&step=99');
  const answer = page.locator('frustum-lab').getByRole('textbox').first();
  await answer.pressSequentially('top/n');
  assert.deepEqual([await answer.inputValue(), page.url()], ['top/n', address]);
});

test('VitePress, on a nested page, reached directly and through its router', async (t) => {
  const site = followRecipe('VitePress', { 'index.md': '[Week 3](week-3/projection.md)' });
  const home = await publish(join(site, '.vitepress/dist'));
  const page = await visit(t, `${home}week-3/projection.html`);
  await assertFigureWorks(page);
  await assertOpens(page);
  await page.goto(home, { waitUntil: 'networkidle' });
  await page.getByRole('link', { name: 'Week 3' }).click();
  await assertFigureWorks(page);
});

test('reveal.js, where a clicker still turns the slides after a drag', async (t) => {
  const page = await visit(t, `${await publish(followRecipe('reveal.js'))}week-3/`);
  const turn = async (key) => {
    await page.keyboard.press(key);
    await page.waitForFunction(() => document.getAnimations().length === 0);
    await nextFrame(page);
    return page.evaluate(() => window.Reveal.getIndices().h);
  };
  await page.waitForFunction(() => window.Reveal.isReady());
  assert.equal(await turn('PageDown'), 1);
  await assertFigureWorks(page);

  for (const [away, back, slide] of [
    ['PageDown', 'PageUp', 2],
    ['ArrowLeft', 'ArrowRight', 0],
  ]) {
    const from = await handleOf(page, 'top');
    await drag(page, from, { x: from.x, y: from.y - 8 });
    const link = await call(page, 'link');
    assert.equal(await turn(away), slide, away);
    assert.equal(await turn(back), 1, back);
    assert.equal(await call(page, 'link'), link);
  }

  // The wheel is the figure's after a drag, and the deck's again once the pointer has left.
  await page.evaluate(() => document.addEventListener('wheel', () => (window.wheeled = true)));
  const wheelReachesDeck = async () => {
    await page.mouse.wheel(0, 40);
    await nextFrame(page);
    return page.evaluate(() => window.wheeled === true);
  };
  const at = await handleOf(page, 'top');
  await drag(page, at, { x: at.x, y: at.y + 8 });
  assert.equal(await wheelReachesDeck(), false);
  await page.mouse.move(5, 5);
  await page.mouse.move(at.x, at.y);
  assert.equal(await wheelReachesDeck(), true);
});

test('reveal.js round an iframe: a clicker steps through its sequence, and then on', async (t) => {
  const page = await visit(t, `${await publish(followRecipe('reveal.js'))}week-3/#/1`);
  await page.locator('frustum-lab').evaluate((lab) => {
    const src = '../frustum-lab/index.html#sequence=One;far:10~Two;far:6&show=world';
    lab.replaceWith(
      Object.assign(document.createElement('iframe'), { src, width: 900, height: 520 }),
    );
  });
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  await frame.getByText('One', { exact: true }).waitFor();
  const from = await handleOf(frame, 'top');
  await drag(page, from, { x: from.x, y: from.y - 8 });
  await page.keyboard.press('PageDown');
  await frame.waitForFunction(() => document.querySelector('frustum-lab').volume().far === 6);
  assert.equal(await page.evaluate(() => window.Reveal.getIndices().h), 1);
  await page.keyboard.press('PageDown');
  await page.waitForFunction(() => window.Reveal.getIndices().h === 2);
});

test('Vite, built and in its development server', async (t) => {
  const site = followRecipe('Vite');
  await assertFigureWorks(await visit(t, await publish(join(site, 'dist'))));

  const start = `import { createServer } from 'vite';
    const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1' } });
    console.log((await server.listen()).resolvedUrls.local[0]);`;
  const server = spawn(process.execPath, ['--input-type=module', '-e', start], { cwd: site });
  t.after(() => server.kill());
  const address = await new Promise((done, fail) => {
    server.stdout.once('data', (line) => done(String(line).trim()));
    server.once('exit', () => fail(new Error('Vite did not start')));
  });
  const page = await visit(t, address);
  await control(page, 'handle:far').waitFor();
  await ready(page);
  assert.deepEqual(await call(page, 'evaluate', '(n, f)'), [2, 10]);
});

test('esbuild', async (t) => {
  const page = await visit(t, await publish(join(followRecipe('esbuild'), 'public')));
  await assertFigureWorks(page);
  await assertOpens(page);
});
