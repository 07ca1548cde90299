// Real touches, which Playwright has only for a tap.
import { nextFrame } from './harness.js';

export const PHONE = { width: 390, height: 700, hasTouch: true, isMobile: true };

/** Moves each finger in a straight line: `swipe(page, [from, to], [from, to])`. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const at = (t) =>
    fingers.map(([a, b], id) => ({ id, x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
  await send('touchStart', at(0));
  for (const t of [0.25, 0.5, 0.75, 1]) await send('touchMove', at(t));
  // A finger that rests before it lifts starts no fling.
  await new Promise((later) => setTimeout(later, 150));
  await send('touchMove', at(1));
  await send('touchEnd', []);
  await session.detach();
  await nextFrame(page);
}
