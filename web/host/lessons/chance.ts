// Picks that look random, but that a seed and a name fix for ever: a link gives the same exercise.

/** A whole number below 2³², from FNV-1a and then a mix that lets every bit reach every other. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x1000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

export const picked = <Item>(items: Item[], key: string): Item =>
  items[hashOf(key) % items.length] as Item;

export const shuffled = <Item>(items: Item[], key: string): Item[] =>
  items
    .map((item, index) => ({ item, rank: hashOf(`${key}/${index}`) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
