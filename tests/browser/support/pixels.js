// Comparisons of screenshots.

/** The colours inside a rectangle of a screenshot, row by row, leaving out its rim. */
export function colorsIn(image, { x, y, width, height }, rim = 3) {
  const colors = [];
  for (let row = y + rim; row < y + height - rim; row++) {
    for (let column = x + rim; column < x + width - rim; column++)
      colors.push(image.at(column, row));
  }
  return colors;
}

export const differ = (a, b, by = 24) => a.some((channel, i) => Math.abs(channel - b[i]) > by);

/** The share of a rectangle's pixels that differ between two screenshots. */
export function changedShare(before, after, rect, by) {
  const [a, b] = [before, after].map((image) => colorsIn(image, rect));
  return a.filter((color, i) => differ(color, b[i], by)).length / a.length;
}
