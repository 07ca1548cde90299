// Brings the playground into the state in which a step begins.
import type { Settings } from './course.ts';
import { namesIn, type Director } from './director.ts';
import { versionOf, type Place, type Version } from './version.ts';

/** What belongs to the reader or to the instructor, and so outlasts a step. */
export interface Lasting {
  seed?: string | null;
  lock?: string | null;
  theme?: string | null;
  present?: string | null;
}

/** Gives the director the step's names, and changes no state. */
export function prepareStep(director: Director, place: Place, seed?: string | null): Version {
  const version = versionOf(place, seed);
  director.definitions = { answered: '0', ...version.definitions };
  director.release();
  return version;
}

export function openStep(director: Director, place: Place, lasting: Lasting): Version {
  const version = prepareStep(director, place, lasting.seed);
  const { settings, blocks } = version;
  // The instructor's locks must not make an exercise impossible.
  const needsHands = blocks.some((each) => each.kind === 'exercise' && each.task.form === 'goal');
  const lock = [settings['lock'], needsHands ? '' : lasting.lock].flatMap(namesIn);
  director.load({
    ...settings,
    ...(lasting as Settings),
    lock: String(lock) || null,
    lesson: place.lesson.id,
    step: String(place.step),
  });
  return version;
}
