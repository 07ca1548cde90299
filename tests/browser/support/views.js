// The pictures and handles of a playground that fills its page.
import assert from 'node:assert/strict';
import { call, control, nextFrame } from './harness.js';

export const plus = (point, step, times = 1) => ({
  x: point.x + times * step.x,
  y: point.y + times * step.y,
});

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** Loads a link that must be clean, and waits for its picture. */
export async function show(page, link) {
  assert.deepEqual((await call(page, 'load', link)).problems, []);
  await nextFrame(page);
}

export const handleOf = async (page, plane) => (await call(page, 'layout')).handles[plane];

export const viewOf = async (page, name) => (await call(page, 'layout')).views[name];

/** Where the core says that a world point shows on the page, under a convention with y up. */
export async function pixelOf(page, point, kind = 'perspective') {
  const { x, y, width, height } = await viewOf(page, kind);
  const { ndc } = await call(page, 'trace', point, kind);
  return { x: x + ((1 + ndc[0]) / 2) * width, y: y + ((1 - ndc[1]) / 2) * height };
}

/** The words of the DOM control that stands for something drawn. */
export const wordsOf = async (page, id) => (await nextFrame(page), control(page, id).textContent());

/** The numbers in those words. */
export async function numbersOf(page, id) {
  const words = (await wordsOf(page, id)).replaceAll('−', '-');
  return words.match(/-?\d+(\.\d+)?(e-?\d+)?/g).map(Number);
}

/** Clicks a control with the real mouse. */
export async function press(page, id) {
  const { x, y } = centreOf(await control(page, id).boundingBox());
  await page.mouse.click(x, y);
  await nextFrame(page);
}

export async function typeInto(page, id, text) {
  await press(page, id);
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
  await nextFrame(page);
}
