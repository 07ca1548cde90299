// Opening files in the page: by API, chooser, drop and paste. tests/files/ tests the readers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { colmapModel } from '../bench/large-files.js';
import {
  DIST,
  call,
  control,
  newPage,
  nextFrame,
  openPlayground,
  ready,
  screenshot,
  site,
  startSite,
} from './support/harness.js';

const recorded = (path) => fileURLToPath(new URL(`../files/recorded/${path}`, import.meta.url));
const CASES = JSON.parse(readFileSync(recorded('cases.json')));
const filesOf = (name) =>
  CASES.find((each) => each.name === name).files.map((path) => ({
    name: path.split('/')[1],
    data: [...readFileSync(recorded(path))],
  }));
const COLMAP = filesOf('colmap-pinhole-binary');
const SQUARE = 'v -1 -1 0 1 0 1\nv 1 -1 0 1 0 1\nv 1 1 0 1 0 1\nv -1 1 0 1 0 1\nf 1 2 3 4\n';

const page = await openPlayground('show=matrix', { width: 900, height: 520 });
const notice = () => page.getByRole('alert').first();
const panel = page.getByRole('region', { name: 'Files' });

/** A real drop, of files or folders on the disk. */
async function drop(...paths) {
  // The browser gives a drop to the element that was under the drag, so the layout must have settled.
  await nextFrame(page);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 700, y: 200, data });
  }
  await session.detach();
}

async function middleOfPicture() {
  await nextFrame(page);
  const { x, y, width, height } = (await call(page, 'layout')).views.perspective;
  const image = await screenshot(page);
  return { middle: image.at(x + width / 2, y + height / 2), corner: image.at(x + 8, y + 8) };
}

test('the readers load only when a file is opened, and every recorded camera holds its pixels', async () => {
  assert.deepEqual(
    site.requests.filter((path) => /files|sample|convert/.test(path)),
    [],
  );
  const given = CASES.map((each) => ({ ...each, files: filesOf(each.name) }));
  const worst = await page.evaluate(async (cases) => {
    const lab = document.querySelector('frustum-lab');
    const misses = [];
    for (const { files, options, cameras: expected } of cases) {
      const bytes = files.map(({ name, data }) => ({ name, data: new Uint8Array(data) }));
      const { cameras } = await lab.open(bytes, options);
      for (const [i, { points, height }] of expected.entries()) {
        lab.load(`${cameras[i].link}&show=matrix`);
        for (const { world, pixel } of points) {
          const [x, y] = lab.trace(world, lab.get().select).window;
          misses.push(Math.hypot(x - pixel[0], height - y - pixel[1]));
        }
      }
    }
    return Math.max(...misses);
  }, given);
  assert.ok(worst < 0.01, String(worst));
  assert.ok(site.requests.includes('/chunks/files.wasm'));
});

test('a refusal names the file, leaves the state, and fetches nothing', async () => {
  await call(page, 'load', 'near=2&show=matrix');
  const [link, requests] = [await call(page, 'link'), site.requests.length];
  const gltf = JSON.parse(readFileSync(recorded('gltf-embedded/scene.gltf')));
  gltf.buffers[0].uri = `${site.origin}/buffer.bin`;
  for (const [files, words] of [
    [[COLMAP[0]], /cameras\.bin .* needs images\.bin/],
    [
      [COLMAP[0], { name: 'images.bin', data: COLMAP[1].data.slice(0, 700) }],
      /images\.bin is cut off/,
    ],
    [[{ name: 'scene.gltf', data: JSON.stringify(gltf) }], /buffer\.bin.*never fetched/],
    [[], /No files/],
  ]) {
    const { cameras, problems } = await call(page, 'open', files);
    assert.deepEqual(cameras, []);
    assert.match(problems[0].message, words);
    assert.match(await notice().textContent(), words);
    assert.equal(await call(page, 'link'), link);
  }
  assert.equal(site.requests.length, requests);
  await assert.rejects(call(page, 'open', 'cameras.txt'), /a list of \{ name, data \}/);
  await assert.rejects(call(page, 'open', COLMAP, { width: -3 }), /whole numbers/);
});

test('a mesh becomes the scene, a loaded link keeps it, and the model matrix moves it', async () => {
  await call(page, 'open', [{ name: 'SQUARE.OBJ', data: SQUARE }]);
  const isMagenta = ([r, g, b]) => r > 2 * g && b > 2 * g;
  await call(
    page,
    'load',
    `${await call(page, 'link')}`.replace('show=matrix', 'show=perspective'),
  );
  assert.ok(isMagenta((await middleOfPicture()).middle));
  await call(page, 'set', { translate: [1.5, 0, 0] });
  assert.ok(!isMagenta((await middleOfPicture()).middle));
});

test('a photograph lies behind the picture', async () => {
  const png = new PNG({ width: 30, height: 20 });
  for (let i = 0; i < png.data.length; i += 4) png.data.set([0, 200, 0, 255], i);
  await call(page, 'open', [{ name: 'lawn.png', data: [...PNG.sync.write(png)] }]);
  assert.deepEqual((await middleOfPicture()).corner, [0, 200, 0]);
  const { problems } = await call(page, 'open', [{ name: 'cut.jpg', data: 'no picture' }]);
  assert.match(problems[0].message, /cut\.jpg is cut off/);
});

test('a dropped folder opens, its cameras are listed, and picking one looks through it', async () => {
  await call(page, 'load', 'show=toolbar,world&api=vulkan');
  await drop(recorded('colmap-pinhole-text'));
  await panel.getByText('4 cameras, 12 points').waitFor();
  await panel.getByRole('listbox').press('ArrowDown');
  assert.deepEqual((await call(page, 'get')).viewport, [1280, 720]);
  const { world, pixel } = CASES[0].cameras[1].points[0];
  const [x, y] = (await call(page, 'trace', world)).window;
  assert.ok(Math.hypot(x - pixel[0], y - pixel[1]) < 0.01);

  await control(page, 'undo').click();
  await panel.locator('option:checked', { hasText: 'IMG_0021.JPG' }).waitFor();
  await control(page, 'host:share').click();
  await page.getByText('A link cannot carry a file').waitFor();
  await page.keyboard.press('Escape');
});

test('Convert shows both poses and says what changes', async () => {
  await panel.getByRole('button', { name: 'Convert…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox').nth(1).selectOption('unity');
  assert.match(
    await dialog.locator('.sentence').textContent(),
    /y turns from down to up.*z is negated.*x, y, z, w/,
  );
  // The first line of images.txt.
  await dialog.getByText('0.576428, 0.285932, 0.340531, −0.685574').waitFor();
  assert.equal(await dialog.getByRole('table').count(), 4);
  assert.equal(
    await dialog.getByRole('textbox').inputValue(),
    await call(page, 'code', 'unity', 'camera'),
  );
  await page.keyboard.press('Escape');
});

test("a model's files may be dropped one at a time, in any order", async () => {
  await drop(recorded('colmap-distorted-binary/images.bin'));
  await notice().getByText('needs cameras.bin').waitFor();
  await drop(recorded('colmap-distorted-binary/cameras.bin'));
  await panel.getByText(/^3 cameras$/).waitFor();
  await drop(recorded('colmap-distorted-binary/points3D.bin'));
  await panel.getByText('3 cameras, 12 points').waitFor();
  await panel.getByText(/Lens distortion .* up to [\d.]+ px/).waitFor();
});

test('a chosen file with no image size is guessed, and the size can be changed', async () => {
  const chooser = page.waitForEvent('filechooser');
  await panel.getByRole('button', { name: 'Open others…' }).click();
  await (await chooser).setFiles(recorded('nerf-camera-angle/transforms_train.json'));
  await panel.getByText('800 × 800 is a guess').waitFor();
  assert.match(await panel.getByRole('combobox').textContent(), /Found: /);
  await panel.getByLabel('Image height').fill('600');
  await page.keyboard.press('Enter');
  await panel.getByText('is a guess').waitFor({ state: 'detached' });
  assert.deepEqual((await call(page, 'get')).viewport, [800, 600]);
});

test('text pasted into Inspect opens too, and names stay text', async () => {
  const name = '<img src=x onerror=alert(1)>"); evil(';
  await control(page, 'host:inspect').click();
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .first()
    .fill(`1 PINHOLE 640 480 500 500 320 240\n1 1 0 0 0 0 0 4 1 ${name}\n`);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  assert.equal(await panel.getByRole('listbox').textContent(), name);
  assert.equal(await panel.locator('img').count(), 0);
  assert.doesNotMatch(await call(page, 'code', 'colmap', 'camera'), /evil/);
});

test('a locked scene is not replaced by hand', async () => {
  await call(page, 'load', 'show=matrix&lock=scene');
  await drop(recorded('gltf-binary/scene.glb'));
  await notice().getByText('The scene is locked').waitFor();
  assert.equal((await call(page, 'get')).scene, 'blocks');
});

test('a large model shows its progress, and Cancel leaves the state', async () => {
  await call(page, 'load', 'show=matrix');
  const link = await call(page, 'link');
  for (const { name, data } of colmapModel(200, 20_000, 'txt')) site.routes[`/${name}`] = data;
  const opening = page.evaluate(async () => {
    const names = ['cameras.txt', 'images.txt', 'points3D.txt'];
    const files = await Promise.all(
      names.map(async (name) => ({ name, data: await (await fetch(name)).blob() })),
    );
    // A disk that stalls on the last file, so that the test does not depend on the machine's speed.
    const stalled = new Promise((resume) => (window.resume = resume));
    const { data } = files[2];
    data.slice = (...range) => ({
      arrayBuffer: () => stalled.then(() => Blob.prototype.slice.apply(data, range).arrayBuffer()),
    });
    return document.querySelector('frustum-lab').open(files);
  });
  await page.getByRole('progressbar', { name: 'Opening' }).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.evaluate(() => window.resume());
  assert.match((await opening).problems[0].message, /cancelled/);
  assert.equal(await call(page, 'link'), link);
  assert.equal(await notice().textContent(), '');
  assert.deepEqual(page.errors, []);
});

test('files open in the single file, and under the content security policy', async () => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'";
  const strict = await startSite({ headers: { 'Content-Security-Policy': policy } });
  const other = await newPage({ width: 400, height: 300 });
  for (const address of [
    `${pathToFileURL(`${DIST}/frustum-lab.html`)}#show=matrix`,
    strict.page(
      '<script src="/frustum-lab.js"></script><frustum-lab params="show=matrix"></frustum-lab>',
    ),
  ]) {
    await other.goto(address);
    await ready(other);
    assert.equal((await call(other, 'open', COLMAP)).cameras.length, 4);
  }
  assert.deepEqual(other.errors, []);
  strict.close();
  await other.close();
});
