/** Park and Miller's generator. It refers to nothing outside itself, so a page can run it too. */
export function seeded(seed) {
  let state = seed * 7919;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return {
    between: (least, greatest) => least + (greatest - least) * next(),
    pick: (list) => list[Math.floor(next() * list.length)],
  };
}
