import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';

/** The worked example, and its matrix by the manual page of glFrustum. */
export const WORKED = 'left=-1&right=1&bottom=-1&top=1&near=2&far=10&eye=0,0,5';
export const WORKED_MATRIX = [
  [2, 0, 0, 0],
  [0, 2, 0, 0],
  [0, 0, -1.5, -5],
  [0, 0, -1, 0],
];

/** Numbers, or lists of them. The tolerance is absolute below 1 and relative above. */
export function assertClose(actual, expected, tolerance, what = '') {
  const [got, wanted] = [actual, expected].map((value) => [value].flat(2));
  const close = (number, i) =>
    Math.abs(got[i] - number) <= tolerance * Math.max(1, Math.abs(number));
  assert.ok(got.length === wanted.length && wanted.every(close), `${what} ${got} is not ${wanted}`);
}

/** The same but for rounding. */
export const assertNear = (actual, expected, what) => assertClose(actual, expected, 1e-12, what);

// A blank canvas or a message has a handful of colours, and a lit scene has hundreds.
const COLOURS_OF_A_SCENE = 300;

function countColours(png) {
  const { data } = PNG.sync.read(png);
  const colours = new Set();
  for (let i = 0; i < data.length; i += 4) colours.add(data.readUInt32LE(i));
  return colours.size;
}

export function assertDrawn(png) {
  const count = countColours(png);
  assert.ok(count > COLOURS_OF_A_SCENE, `the picture has only ${count} colours`);
}

/** The same for the screen. A frame in another process gets there later, and no event says when. */
export async function assertShown(page) {
  let png = await page.screenshot();
  for (let tries = 0; tries < 50 && countColours(png) <= COLOURS_OF_A_SCENE; tries++)
    png = await page.screenshot();
  assertDrawn(png);
}

export async function assertAccessible(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }),
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
    [],
  );
}
