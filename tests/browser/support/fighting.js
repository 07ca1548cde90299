// Measures z-fighting in the `panels` scene, in any browser.
import assert from 'node:assert/strict';
import { colorsIn } from './pixels.js';
import { pixelOf } from './views.js';

export const PANELS = 'scene=panels&eye=2,1,9&fovy=26&aspect=1.6';
export const DISTANCE = 9.3;
const GAPS = [0.1, 0.03, 0.01, 0.003];

/** The step of a fixed-point depth buffer at the panels. */
export const fixedStep = (bits, n, f) => (DISTANCE ** 2 * (f - n)) / (f * n * (2 ** bits - 1));

/** Panels closer than a step must show red through the blue, and those well apart must not. */
export async function assertFighting(page, image, step) {
  for (const [i, x] of [-2.25, -0.75, 0.75, 2.25].entries()) {
    const from = await pixelOf(page, [x - 0.4, 0.85, 0]);
    const to = await pixelOf(page, [x + 0.4, -0.65, 0]);
    const colors = colorsIn(image, { ...from, width: to.x - from.x, height: to.y - from.y }, 1);
    assert.ok(colors.length > 400);
    const red = colors.filter(([r, , b]) => r > 0.6 * b).length / colors.length;
    if (GAPS[i] < step / 2) assert.ok(red > 0.2, `gap ${GAPS[i]} is clean: ${red}`);
    if (GAPS[i] > step * 2.5) assert.equal(red, 0, `gap ${GAPS[i]} fights: ${red}`);
  }
}
