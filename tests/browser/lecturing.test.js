// A figure in a slide deck or a long page leaves the clicker and the wheel to that page.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { call, control, drag, nextFrame, openCourse } from './support/harness.js';
import { centreOf, plus, press } from './support/views.js';

const CLICKER = ['PageDown', 'PageUp', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp'];

const page = await openCourse(
  `<frustum-lab style="height: 560px" params="show=toolbar,world,perspective,controls,camera,point"></frustum-lab>
   <div style="height: 3000px"></div>
   <script>
     const heard = (window.heard = []);
     document.addEventListener('keydown', (event) => {
       if (event.defaultPrevented || !/^(Page|Arrow)/.test(event.key)) return;
       heard.push(event.key);
       event.preventDefault();
     });
   </script>`,
  { width: 900, height: 600 },
);
after(() => assert.deepEqual(page.errors, []));

const middle = async (id) => centreOf(await control(page, id).boundingBox());
const dragOn = (id) => async () => {
  const from = await middle(id);
  await drag(page, from, plus(from, { x: 8, y: -8 }));
};

test('after anything that the pointer does, a clicker turns the slide and leaves the figure', async () => {
  for (const [what, act] of Object.entries({
    handle: dragOn('handle:top'),
    picture: dragOn('perspective'),
    world: () => page.mouse.click(40, 120),
    number: dragOn('far'),
    typing: async () => (await press(page, 'near'), page.keyboard.type('2\n')),
    slider: dragOn('dolly'),
    button: () => press(page, 'viewpoint:side'),
    tab: () => press(page, 'tab:camera'),
  })) {
    await act();
    await nextFrame(page);
    const before = [await call(page, 'link'), await call(page, 'layout')];
    for (const key of CLICKER) await page.keyboard.press(key);
    assert.deepEqual(await page.evaluate(() => window.heard.splice(0)), CLICKER, what);
    assert.deepEqual([await call(page, 'link'), await call(page, 'layout')], before, what);
  }
});

test("when the keyboard brought the focus, the same keys are the figure's", async () => {
  await dragOn('handle:top')();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+Tab');
  const { top } = await call(page, 'volume');
  await page.keyboard.press('PageUp');
  assert.ok((await call(page, 'volume')).top > top);
  assert.deepEqual(await page.evaluate(() => window.heard), []);
});

test("the wheel is the figure's after a drag, and the page's again once the pointer has left", async () => {
  const inWorld = { x: 60, y: 140 };
  const scrolls = async () => {
    await page.mouse.move(inWorld.x, inWorld.y);
    const length = async () => {
      const { near, far } = (await call(page, 'layout')).handles;
      return far.x - near.x;
    };
    const before = await length();
    await page.mouse.wheel(0, 40);
    await nextFrame(page);
    await nextFrame(page);
    return Math.abs((await length()) - before) < 0.01;
  };
  await dragOn('handle:top')();
  assert.equal(await scrolls(), false);
  await page.mouse.move(450, 590);
  assert.equal(await scrolls(), true);
  await page.waitForFunction(
    () =>
      scrollY +
        document.querySelector('frustum-lab').shadowRoot.querySelector('.scroller').scrollTop >
      0,
  );
});
