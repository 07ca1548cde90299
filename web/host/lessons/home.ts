// What the playground was before the lessons, which is what closing them brings back.
import type { Settings } from './course.ts';
import { namesIn, writeLink } from './director.ts';

/** How the reader likes things shown, which no step changes. */
export const looksOf = ({ theme = null, present = null }: Settings): Settings => ({
  theme,
  present,
});

export class Home {
  /** The reader's own seed. "Another one" leaves it for one step only. */
  seed: string | null = null;
  hasToolbar = true;
  #state: Settings = {};

  /** The instructor's panes and locks. */
  get setup(): { show: string | null; lock: string | null } {
    const { show = null, lock = null } = this.#state;
    return { show, lock };
  }

  take(state: Settings): void {
    this.#state = state;
    this.hasToolbar = namesIn(state['show'] ?? 'toolbar').includes('toolbar');
  }

  /** A link from within a step has that step's panes and locks. Other locks are the instructor's. */
  takeFromStep(state: Settings, locksOfStep: string[]): void {
    this.take(state);
    const lock = namesIn(state['lock']).filter((key) => !locksOfStep.includes(key));
    this.#state = { lock: String(lock) || null };
  }

  link(looks: Settings): string {
    return writeLink({ ...this.#state, ...looks, seed: this.seed, lesson: null, step: null });
  }
}
