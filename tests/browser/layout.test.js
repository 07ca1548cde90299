// Nothing overlaps or runs off the page, at any width and in any tab.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { call, nextFrame, openPlayground } from './support/harness.js';

const WIDTHS = [320, 390, 480, 545, 575, 640, 715, 716, 820, 880, 1024, 1070, 1280];
const STATES = [
  'tab=camera',
  'tab=point&point=0,0,20',
  'tab=point&point=1,0,0,0',
  'tab=diagrams',
  'tab=ndc&morph=0.2',
  'tab=depth&scene=panels&near=0.000001&far=1000000&log=1',
  'tab=vanishing',
  'tab=pixels&viewport=32,24&interpolation=affine',
  'tab=conventions&left=-1&api=direct3d',
  'tab=model&translate=-1.25,0.5,2&rotate=10,-35,20&scale=1.5,0.8,-1',
  'tab=view&build=0.7',
  'tab=lens&focal=35&shift=2,1',
  'tab=files&scene=file',
];

/** Runs in the page. Handles lie over their view, and cells inside their table. */
function faults() {
  const { shadowRoot } = document.querySelector('frustum-lab');
  const page = shadowRoot.querySelector('.surface').getBoundingClientRect();
  const boxes = [...shadowRoot.querySelectorAll('.control:not(.handle, .cell)')].map((node) => ({
    id: node.dataset.id,
    box: node.getBoundingClientRect(),
  }));
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  return boxes.flatMap(({ id, box }, i) => [
    ...(box.right > page.right - 7 || box.bottom > page.bottom - 9 ? [`${id} runs off`] : []),
    ...boxes
      .slice(0, i)
      .filter((other) => shared(box, other.box, 'left', 'right') > 2)
      .filter((other) => shared(box, other.box, 'top', 'bottom') > 2)
      .map((other) => `${id} overlaps ${other.id}`),
  ]);
}

// Too short for any layout, so each pane has its least height.
const height = 200;
const page = await openPlayground('', { height });

for (const width of WIDTHS) {
  test(`at ${width} px, every tab fits`, async () => {
    await page.setViewportSize({ width, height });
    await nextFrame(page);
    const found = [];
    for (const state of STATES) {
      await call(page, 'load', state);
      await call(page, 'layout');
      found.push(...(await page.evaluate(faults)).map((fault) => `${state}: ${fault}`));
    }
    assert.deepEqual(found, []);
  });
}
