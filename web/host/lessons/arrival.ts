// What a link or a program asked for, when it named a step.
import type { Outcome } from '../api.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Block, Settings, Step } from './course.ts';
import { panesIn, type Playground } from './director.ts';

// These say where to go, or they outlast the step, so they are not laid over its state.
const OTHERWISE_USED = ['lesson', 'step', 'seed', 'show', 'lock', 'theme', 'present'];
// Every link that the playground writes has these.
const ESSENTIAL = ['v', 'eye', 'target', 'up', 'scene', 'near', 'far'];

/** The element, for the lessons' own changes: those are nobody's request. */
export function withoutRequests(lab: Lab): Playground {
  const { element } = lab;
  const forgotten = (outcome: Outcome): Outcome => ((lab.requests = []), outcome);
  return {
    load: (link) => forgotten(element.load(link)),
    set: (values) => forgotten(element.set(values)),
    link: () => element.link(),
    evaluate: (...given) => element.evaluate(...given),
    check: (...given) => element.check(...given),
  };
}

export interface Arrival {
  /** Every key that was named. */
  named: Settings;
  /** Those of them that apply over the step's state. */
  further: Settings;
  /** The playground wrote it, so it holds a whole state. */
  isWhole: boolean;
}

/** The state alone would not do: it cannot tell `near=3` from a near that was left out. */
export function arrivalOf(lab: Lab, requests: string[]): Arrival {
  let named: Settings = {};
  for (const request of requests) {
    const pairs = lab.tools.call('assignments', request);
    const keys: Settings = Object.fromEntries(pairs.map(([key, text]) => [key, text || null]));
    // What was set before the step was named belongs to the playground, and not to the step.
    named = 'lesson' in keys || 'step' in keys ? keys : { ...named, ...keys };
  }
  const further = Object.entries(named).filter(([key]) => !OTHERWISE_USED.includes(key));
  const isWhole = ESSENTIAL.every((key) => key in named);
  return { named, further: Object.fromEntries(further), isWhole };
}

/** Whether these are panes that the step itself would show, at its start or after an answer. */
export function isOwnShow(step: Step, show?: string | null): boolean {
  const later = step.blocks
    .flatMap((block): Block[] => ('others' in block ? [block, ...block.others] : [block]))
    .flatMap((block) => ('then' in block && block.then['show']) || []);
  const shown = String(panesIn(show).sort());
  return [step.settings['show'], ...later].some((own) =>
    [true, false].some((isRoomy) => String(panesIn(own, isRoomy).sort()) === shown),
  );
}
