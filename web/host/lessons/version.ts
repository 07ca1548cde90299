// One reader's version of a step: the numbers, the form of exercise and the order of choices that a
// seed picks. Without a seed, it has the first numbers and the first form.
import { picked, shuffled } from './chance.ts';
import type { Block, Lesson, Settings, Step } from './course.ts';

export interface Place {
  lesson: Lesson;
  /** From 1. */
  step: number;
}

export const stepAt = ({ lesson, step }: Place): Step => lesson.steps[step - 1] as Step;

export interface Version {
  title: string;
  settings: Settings;
  definitions: Record<string, string>;
  blocks: Block[];
  /** Two versions with the same picks ask the same question. */
  picks: string;
}

// Enough that even one choice in a thousand turns up.
const MOST_TRIES = 5000;

export function versionOf(place: Place, seed?: string | null): Version {
  const { title, settings, definitions, blocks } = stepAt(place);
  const key = (name: string): string => `${seed ?? ''}/${place.lesson.id}/${place.step}/${name}`;
  const picks: number[] = [];
  function pick<Item>(items: Item[], name: string): Item {
    const index = seed ? picked([...items.keys()], key(name)) : 0;
    picks.push(index);
    return items[index] as Item;
  }
  const chosen = definitions.map(({ name, choices }) => [name, pick(choices, name)] as const);
  const varied = blocks.map((block, index): Block => {
    if (block.kind === 'exercise') return pick([block, ...block.others], `:${block.id}`);
    if (block.kind !== 'predict' || block.order === 'fixed') return block;
    return { ...block, choices: shuffled(block.choices, key(String(index))) };
  });
  const starts = varied.flatMap((block) => ('start' in block ? Object.entries(block.start) : []));
  return {
    title,
    settings: { ...settings, ...Object.fromEntries(starts) },
    definitions: Object.fromEntries(chosen),
    blocks: varied,
    picks: String(picks),
  };
}

export const countOfVersions = ({ definitions, blocks }: Step): number =>
  [
    ...definitions.map(({ choices }) => choices.length),
    ...blocks.map((block) => (block.kind === 'exercise' ? 1 + block.others.length : 1)),
  ].reduce((product, count) => product * count, 1);

/** The next seed whose version is not among those `seen`. Once all are, the others come again. */
export function anotherSeed(place: Place, seed: string | null, seen: Set<string>): string {
  const present = versionOf(place, seed).picks;
  seen.add(present);
  if (seen.size >= countOfVersions(stepAt(place))) {
    seen.clear();
    seen.add(present);
  }
  let next = Number(seed ?? 0);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // Well below the greatest seed that a link may hold.
    next = (next + 1) % 1e9;
    if (!seen.has(versionOf(place, String(next)).picks)) break;
  }
  return String(next);
}
