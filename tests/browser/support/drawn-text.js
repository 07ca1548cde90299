// The text that the GPU is really given, as opposed to what the DOM controls say of it.
import { nextFrame } from './harness.js';

/** Each glyph on a playground that fills its page: its letter, em and box in CSS pixels. */
export async function drawnGlyphs(page) {
  await nextFrame(page);
  return page.evaluate(() => {
    const lab = document.querySelector('frustum-lab');
    const glyphs = lab[Symbol.for('frustum-lab glyphs')]();
    const origin = lab.shadowRoot.querySelector('.surface').getBoundingClientRect();
    return glyphs.map(([code, ...lengths]) => {
      const [em, x, y, width, height] = lengths.map((length) => length / devicePixelRatio);
      const box = { x: origin.x + x, y: origin.y + y, width, height };
      return { letter: String.fromCodePoint(code), em, ...box, whole: lengths[5] === 1 };
    });
  });
}

export const glyphsIn = (glyphs, { x, y, width, height }) =>
  glyphs.filter((glyph) => {
    const [across, down] = [glyph.x + glyph.width / 2 - x, glyph.y + glyph.height / 2 - y];
    return across >= 0 && across <= width && down >= 0 && down <= height;
  });

export const spell = (glyphs) => glyphs.map(({ letter }) => letter).join('');

/** Spaces have no glyph, and the typesetter rules the bars of − and = itself. */
export const lettersOf = (text) => text.replace(/[\s−=]/g, '');

/** What is wrong with the text on screen: too small, cut off, or printed over other text. */
export function textFaults(glyphs) {
  const near = (i) => spell(glyphs.slice(Math.max(0, i - 6), i + 7));
  const shared = (a, b, at, size) =>
    Math.min(a[at] + a[size], b[at] + b[size]) - Math.max(a[at], b[at]);
  const covers = (a, b) =>
    // A handle's letter is drawn twice.
    !(a.x === b.x && a.y === b.y) &&
    shared(a, b, 'x', 'width') > 0.6 * Math.min(a.width, b.width) &&
    shared(a, b, 'y', 'height') > 0.6 * Math.min(a.height, b.height);
  const faults = glyphs.flatMap((glyph, i) => [
    ...(glyph.em < 11 ? [`${glyph.em.toFixed(1)} px: ${near(i)}`] : []),
    ...(glyph.whole ? [] : [`cut off: ${near(i)}`]),
    ...(glyphs.slice(0, Math.max(0, i - 2)).some((other) => covers(glyph, other))
      ? [`overprinted: ${near(i)}`]
      : []),
  ]);
  // One of each kind is enough to find it by.
  return faults.filter(
    (fault, i) => faults.findIndex((f) => f.slice(0, 4) === fault.slice(0, 4)) === i,
  );
}
