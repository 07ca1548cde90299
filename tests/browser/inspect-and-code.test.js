// The Inspect and Code dialogs, driven as a reader would.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { assertClose } from './support/checks.js';
import { call, control, openPlayground } from './support/harness.js';

const page = await openPlayground('scene=blocks&show=toolbar,controls&eye=1,2,6', {
  width: 900,
  permissions: ['clipboard-read', 'clipboard-write'],
});
const dialog = page.getByRole('dialog');
const paste = (text) => dialog.getByLabel('Paste a matrix').fill(text);
const press = (name) => dialog.getByRole('button', { name }).first().click();
const findings = () =>
  dialog.locator('[data-code]').evaluateAll((all) => all.map(({ dataset }) => dataset.code));

async function open(name) {
  if (await dialog.isVisible()) await page.keyboard.press('Escape');
  await control(page, `host:${name}`).press('Enter');
  await dialog.waitFor();
}

const DEGREES = '1.344443 0 0 0\n0 1.792591 0 0\n0 0 -1.002002 -1\n0 0 -0.200200 0';

test('inspect gives rows, readings and findings, and leaves the state alone', async () => {
  const before = await call(page, 'link');
  const { rows, readings, findings: found, problems } = await call(page, 'inspect', DEGREES);
  assert.deepEqual(rows.slice(2), [
    [0, 0, -1.002002, -0.2002],
    [0, 0, -1, 0],
  ]);
  assert.deepEqual(
    readings.map(({ depth }) => depth),
    ['-1..1', '0..1'],
  );
  assert.deepEqual([readings[0].near, readings[0].far, readings[0].ydown], [0.1, 100, false]);
  assert.deepEqual(
    found.map(({ code, severity }) => [code, severity]),
    [
      ['degrees-as-radians', 'fault'],
      ['transposed', 'remark'],
    ],
  );
  assert.deepEqual(problems, []);

  for (const [text, cause] of [
    ['1 2 3', /found 3 numbers/],
    ['1 '.repeat(1e6), /64 KB/],
    [undefined, /no numbers/],
  ]) {
    assert.match((await call(page, 'inspect', text)).problems[0].message, cause);
  }
  assert.equal(await call(page, 'link'), before);
});

test('a paste names its fault, one click loads it, and undo takes that back', async () => {
  const before = await call(page, 'link');
  await open('inspect');
  await page.keyboard.insertText(DEGREES);
  assert.match(await dialog.getByRole('status').textContent(), /^The angle is in degrees, but/);
  assert.deepEqual(await findings(), ['degrees-as-radians', 'transposed']);

  await press('Load');
  await dialog.waitFor({ state: 'detached' });
  const { rows } = await call(page, 'inspect', DEGREES);
  assertClose(await call(page, 'matrix'), rows, 1e-6);
  const { eye, show } = await call(page, 'get');
  assert.deepEqual(
    [eye, show],
    [
      [1, 2, 6],
      ['toolbar', 'controls'],
    ],
  );

  await page.keyboard.press('Control+z');
  assert.equal(await call(page, 'link'), before);
});

test('what cannot be read says why, and markup in it stays text', async () => {
  await open('inspect');
  assert.equal(await dialog.getByLabel('Paste a matrix').inputValue(), DEGREES);
  await paste('glOrtho(<img src=x>)');
  assert.match(await dialog.getByRole('status').textContent(), /cannot be read from “<img src=x>/);
  assert.equal(await dialog.locator('img, table').count(), 0);
});

test('intrinsics ask for the image size before they can be loaded', async () => {
  await open('inspect');
  await paste('800 0 320\n0 800 240\n0 0 1');
  assert.equal(await dialog.getByRole('button', { name: 'Load' }).count(), 0);
  await dialog.getByLabel('Width').fill('640');
  const height = dialog.getByLabel('Height');
  await height.fill('480');
  const place = await height.boundingBox();
  await height.fill('48');
  assert.ok((await findings()).includes('off-axis'));
  assert.deepEqual(await height.boundingBox(), place, 'a new finding moved the field');
  await height.fill('480');
  assert.equal(await dialog.getByRole('status').textContent(), 'Converted to an OpenGL matrix.');
  await press('Load');
  assertClose(
    (await call(page, 'matrix')).slice(0, 2),
    [
      [2.5, 0, 0, 0],
      [0, 10 / 3, 0, 0],
    ],
    1e-3,
  );
});

test('a box loads into the orthographic view, and a view-projection moves the camera', async () => {
  await open('inspect');
  await paste('glOrtho(-4, 4, -3, 3, 0, 20)');
  await press('Load');
  assert.deepEqual(
    Object.values(await call(page, 'volume', 'orthographic')),
    [-4, 4, -3, 3, 0, 20],
  );
  await open('inspect');
  await press('A view-projection');
  await press('Load');
  assert.deepEqual((await call(page, 'get')).eye, [4, 3, 3]);
});

test('a program leads with its cause, points at the line, and loads its camera and vertex', async () => {
  await open('inspect');
  await press('three.js, all black');
  const verdict = dialog.getByRole('status');
  assert.match(await verdict.textContent(), /^Line 1: .* 9\.22, beyond far at 6: raise far/);
  await press('Line 1');
  const selected = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
  assert.match(
    await dialog.getByLabel('Paste a matrix').evaluate(selected),
    /^const camera.*6\);$/,
  );
  await dialog.getByLabel('Vertex y').fill('1');
  await dialog.getByLabel('Vertex z').fill('5');
  assert.match(await verdict.textContent(), /the vertex is drawn/);
  await press('Load');
  const { eye, target, point, far } = await call(page, 'get');
  assertClose(
    [eye, target, point.slice(0, 3)],
    [
      [0, 2, 9],
      [0, 0, 0],
      [0, 1, 5],
    ],
    1e-9,
  );
  assert.equal(far, 6);
});

test('each black-screen example has its fault', async () => {
  await open('inspect');
  for (const [name, code] of [
    ['GLM, all', 'product-order'],
    ['NumPy, all', 'view-not-inverted'],
    ['Your own', 'formula-slip'],
  ]) {
    await press(name);
    assert.equal(await dialog.locator('li.fault').first().getAttribute('data-code'), code);
  }
});

test('a guessed value and a guessed library can be changed, and keep the focus', async () => {
  await open('inspect');
  await paste('clear();\nlens.perspective(60.0f, 1.5f, cam.zNear, 200.0f);');
  await dialog.getByText('1 line was skipped').waitFor();
  await dialog.getByLabel('cam.zNear').click();
  await page.keyboard.type('0');
  assert.equal((await findings())[0], 'bad-plane');
  await page.keyboard.type('.5');
  assert.deepEqual(await findings(), []);
  await dialog.getByLabel('Library').selectOption('JOML');
  assert.deepEqual(await findings(), ['degrees-as-radians']);
});

test("the deepest code is refused, and does not overrun the module's stack", async () => {
  const chain = (body) =>
    Array.from({ length: 200 }, (_, i) => `mat4 f${i}() { ${body(`f${i + 1}()`)} }`).join('\n');
  for (const deep of [
    `${chain((next) => `mat4 m = m * ${next}; return m;`)} mat4 x = f0();`,
    `${chain((next) => `return ${next};`)} mat4 x = f0();`,
    `x = m${' * m'.repeat(500)};`,
    `x = m${'.a'.repeat(500)};`,
    `x = m${'[0]'.repeat(500)};`,
    `x = m${'.f()'.repeat(500)};`,
    `x = ${'f('.repeat(500)}`,
  ]) {
    const { problems } = await call(page, 'inspect', deep);
    assert.match(problems[0].message, /nested too deeply/);
  }
  assert.equal((await call(page, 'inspect', DEGREES)).findings[0].code, 'degrees-as-radians');
});

test('the options reach the inspector', async () => {
  const text =
    'auto m = glm::perspective(a, (float)w / h, 1.f, 9.f) * glm::translate(glm::vec3(0, 0, -1.5));';
  const options = {
    width: 200,
    height: 100,
    values: { a: Math.PI / 2 },
    point: [1, 0, 0],
    api: 'vulkan',
  };
  const {
    vertex,
    assumptions,
    library,
    findings: found,
  } = await call(page, 'inspect', text, options);
  assertClose(vertex.clip, [0.5, 0, -0.375, 1.5], 1e-12);
  assert.deepEqual(
    [vertex.inside, assumptions, library, found[0].code],
    [false, [], 'glm', 'wrong-depth-range'],
  );
});

test('the code follows the library, the matrix and the API, and is copied', async () => {
  await call(page, 'load', 'fovy=45&aspect=1.5&near=1&far=9&show=toolbar,controls');
  await open('code');
  const source = () => dialog.getByRole('textbox').inputValue();
  assert.match(await source(), /glm::perspectiveRH_NO\(glm::radians\(45.0f\), 1.5f, 1.0f, 9.0f\)/);
  await page.keyboard.press('ArrowRight');
  assert.match(await source(), /DirectXMath has no call for depth -1..1/);
  await dialog.getByRole('radio', { name: 'Direct3D' }).check();
  await dialog.getByRole('radio', { name: 'Orthographic' }).check();
  assert.match(await source(), /XMMatrixOrthographicOffCenterLH/);
  await press('Copy');
  await dialog.getByText('Copied').waitFor();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    await call(page, 'code', 'directxmath', 'orthographic'),
  );
});

test("an API's button takes earlier overrides away, even if it was chosen already", async () => {
  for (const [name, expected] of [
    ['Direct3D', /perspectiveLH_ZO/],
    ['OpenGL', /perspectiveRH_NO/],
  ]) {
    await call(page, 'load', 'fovy=45&axes=rh-forward&depth=0..1&show=toolbar,controls');
    await open('code');
    await dialog.getByRole('radio', { name: 'GLM', exact: true }).check();
    await dialog.getByRole('group', { name: 'API' }).getByRole('radio', { name }).click();
    assert.match(await dialog.getByRole('textbox').inputValue(), expected);
  }
});

test('both dialogs pass axe in both themes, and fit a phone', async () => {
  await page.evaluate(axe.source);
  for (const [name, theme] of [
    ['inspect', 'light'],
    ['inspect', 'dark'],
    ['code', 'light'],
    ['code', 'dark'],
  ]) {
    await page.setViewportSize({ width: 900, height: 640 });
    await call(page, 'set', { theme });
    await open(name);
    if (name === 'inspect') await (theme === 'dark' ? press('GLM, all') : paste(DEGREES));
    await page.setViewportSize({ width: 390, height: 1400 });
    const { violations } = await dialog.evaluate((node) => window.axe.run(node));
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
      `${name}, ${theme}`,
    );
    if (name === 'code') await dialog.getByRole('radio', { name: 'GLM', exact: true }).check();
    for (const box of [dialog, dialog.getByRole('textbox')])
      assert.ok(await box.evaluate((node) => node.scrollWidth <= node.clientWidth));
  }
  assert.deepEqual(page.errors, []);
});
