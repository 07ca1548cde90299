import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WORKED, WORKED_MATRIX, assertAccessible } from './support/checks.js';
import { call, control, nextFrame, openPlayground } from './support/harness.js';
import { PHONE, swipe } from './support/touch.js';

const PLANES = ['left', 'right', 'bottom', 'top', 'near', 'far'];
const TABS = ['camera', 'point', 'diagrams', 'ndc', 'depth', 'vanishing', 'pixels', 'conventions'];

const page = await openPlayground(WORKED, { width: 1100, height: 660, reducedMotion: 'reduce' });
const handle = (plane, on = page) =>
  on.locator('.handle').and(on.getByLabel(new RegExp(plane, 'i')));

const boxes = (on) =>
  on.locator('.control').evaluateAll((nodes) =>
    nodes.map((node) => ({
      id: node.dataset.id,
      role: node.classList[1],
      ...node.getBoundingClientRect().toJSON(),
    })),
  );

test('the page passes axe in both themes', async () => {
  for (const theme of ['dark', 'light']) {
    await call(page, 'set', { theme });
    await nextFrame(page);
    await assertAccessible(page);
  }
});

test('the matrices are tables that hold the numbers', async () => {
  const tables = await page
    .getByRole('table')
    .evaluateAll((all) =>
      all.map((table) =>
        [...table.rows].map((row) =>
          [...row.cells].map((cell) => Number(cell.textContent.replace('−', '-'))),
        ),
      ),
    );
  assert.ok(
    tables.some((rows) => String(rows) === String(WORKED_MATRIX) && rows.length === 4),
    String(tables),
  );
});

test('Tab and the arrows reach every control, in order, each with a visible ring', async () => {
  const expected = await page
    .locator(
      '.control:is(button, input, select:enabled, [tabindex]):not(.cell, .tab), .tab[aria-selected=true], tr:first-child > .cell:first-child',
    )
    .evaluateAll((all) => all.map((node) => node.dataset.id));
  assert.ok(expected.length > 60);
  await page.locator('.overlay').evaluate((overlay) => {
    window.visited = [];
    overlay.addEventListener('focusin', ({ target }) => {
      const { opacity, outlineStyle } = getComputedStyle(target);
      const seen = opacity === '1' && outlineStyle === 'solid';
      if (target.matches('.control')) window.visited.push(seen ? target.dataset.id : 'no ring');
    });
  });
  const stops = await page
    .locator('.overlay')
    .locator(':is(a, button, input, select, [tabindex]):not([tabindex="-1"])')
    .count();
  for (let i = 0; i < stops; ++i) {
    await page.keyboard.press('Tab');
    // A group is one stop, and the arrows go through it.
    const others = await page.locator('[role=toolbar]:focus-within > [tabindex="-1"]').count();
    for (let k = 0; k < others; ++k) await page.keyboard.press('ArrowRight');
  }
  assert.deepEqual(await page.evaluate(() => window.visited), expected);
});

test('every pane is a landmark within ten key presses', async () => {
  const panes = await page
    .getByRole('region')
    .evaluateAll((all) => all.map((pane) => pane.ariaLabel));
  assert.equal(panes.length, 8);
  const links = page.getByRole('navigation').getByRole('link');
  const reached = [];
  for (let tabs = 0; tabs < 9; tabs++) {
    // The first Tab leads here, and the last press is Enter.
    await links.first().focus();
    for (let i = 0; i < tabs; i++) await page.keyboard.press('Tab');
    if (await page.locator('a:focus').count()) await page.keyboard.press('Enter');
    reached.push(await page.locator('section:focus-within').getAttribute('aria-label'));
  }
  assert.deepEqual(
    panes.filter((pane) => !reached.includes(pane)),
    [],
  );
});

test('every tab has named controls that are large enough', async () => {
  for (const tab of TABS) {
    await call(page, 'set', { show: [tab] });
    await nextFrame(page);
    await assertAccessible(page);
  }
});

test('the arrow keys move each plane, and the live region gives the result', async () => {
  await call(page, 'load', `${WORKED}&show=world`);
  await page.setViewportSize({ width: 480, height: 400 });
  for (const plane of PLANES) {
    const before = (await call(page, 'volume'))[plane];
    await handle(plane).press('ArrowUp');
    assert.ok((await call(page, 'volume'))[plane] > before, plane);
  }
  const { far } = await call(page, 'volume');
  await page.locator('[aria-live=polite]').getByText(String(far)).waitFor({ state: 'attached' });
});

test('the arrow keys turn the world view', async () => {
  const { handles } = await call(page, 'layout');
  await page.getByRole('application').first().press('ArrowLeft');
  assert.notDeepEqual((await call(page, 'layout')).handles, handles);
});

test('numbers, menus, tabs and matrices work by keyboard alone', async () => {
  await call(page, 'load', `${WORKED}&show=toolbar,matrix,controls,camera,point`);
  await control(page, 'far').focus();
  await page.keyboard.type('25\n');
  await page.keyboard.press('ArrowUp');
  assert.ok((await call(page, 'volume')).far > 25);

  await control(page, 'api').press('ArrowDown');
  await page.getByRole('tab').first().press('ArrowRight');
  const { api, tab } = await call(page, 'get');
  assert.deepEqual([api, tab], ['direct3d', 'point']);

  const cells = page.getByRole('table').first().getByRole('cell');
  await cells.first().press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  assert.ok(await cells.nth(5).evaluate((cell) => cell.matches(':focus')));
});

test('with reduced motion, a change is drawn in its final place at once', async () => {
  await call(page, 'load', `${WORKED}&show=world`);
  await nextFrame(page);
  await call(page, 'set', { far: 500 });
  const { handles } = await call(page, 'layout');
  await nextFrame(page);
  await nextFrame(page);
  assert.deepEqual((await call(page, 'layout')).handles, handles);
});

test('any set of panes fits 320 px, and the whole page 200% zoom', async () => {
  const sets = [
    'toolbar',
    'world,matrix',
    'perspective,orthographic',
    'matrix',
    'controls',
    ...TABS,
  ];
  for (const [width, show] of [...sets.map((show) => [320, show]), [320, null], [640, null]]) {
    await page.setViewportSize({ width, height: 360 });
    await call(page, 'set', { show });
    await call(page, 'layout');
    const { height } = await page.locator('.surface').boundingBox();
    const placed = (await boxes(page)).filter(({ role }) => role !== 'handle');
    assert.ok(placed.length > 0, show);
    const top = await page.locator('.scroller').evaluate((node) => node.scrollTop);
    const outside = placed.filter(
      (box) => box.left < 0 || box.right > width || box.bottom + top > height,
    );
    assert.deepEqual(
      outside.map(({ id }) => id),
      [],
      `${show} at ${width}`,
    );
  }
  assert.deepEqual(page.errors, []);
  await page.close();
});

test('on a phone', async (t) => {
  const phone = await openPlayground(`${WORKED}&show=toolbar,world,controls`, PHONE);

  await t.test('targets are at least 24 px, and handles 44', async () => {
    const targets = (await boxes(phone)).filter(
      ({ role }) => !/heading|text|table|cell/.test(role),
    );
    assert.equal(targets.filter(({ role }) => role === 'handle').length, 6);
    const small = targets.filter(
      (box) => Math.min(box.width, box.height) < (box.role === 'handle' ? 43.9 : 23.9),
    );
    assert.deepEqual(small, []);
  });

  await t.test('a tap on a number focuses a text field, which opens the keyboard', async () => {
    await control(phone, 'near').tap();
    assert.ok(
      await control(phone, 'near').evaluate((input) => input.matches('input:focus:read-write')),
    );
    await phone.keyboard.type('3\n');
    assert.equal((await call(phone, 'volume')).near, 3);
  });

  await t.test('a sideways drag on a number changes it and opens no keyboard', async () => {
    const { x, y } = await control(phone, 'far').boundingBox();
    await swipe(phone, [
      { x: x + 10, y: y + 10 },
      { x: x + 60, y: y + 10 },
    ]);
    assert.ok((await call(phone, 'volume')).far > 10);
    assert.equal(await control(phone, 'far').evaluate((input) => input.matches(':focus')), false);
  });

  await t.test('two fingers zoom the world view', async () => {
    const length = ({ handles: { near, far } }) => Math.hypot(near.x - far.x, near.y - far.y);
    const before = await call(phone, 'layout');
    const y = before.views.world.y + before.views.world.height - 30;
    await swipe(
      phone,
      [
        { x: 100, y },
        { x: 150, y },
      ],
      [
        { x: 290, y },
        { x: 240, y },
      ],
    );
    assert.ok(length(await call(phone, 'layout')) < 0.8 * length(before));
    assert.deepEqual(phone.errors, []);
  });
});
