// Sequences: several states with captions, in a bar under the panes.
import type { Feature, Lab } from '../runtime/lab.ts';
import { Bar } from './bar.ts';
import { followClicker } from './clicker.ts';
import { Deck } from './deck.ts';
import styles from './sequence.css';

export function start(lab: Lab): Feature {
  lab.addStyles(styles);
  const deck = new Deck(lab);
  const bar = new Bar(lab, deck);
  followClicker(lab, deck);
  return { open: () => bar.edit() };
}
