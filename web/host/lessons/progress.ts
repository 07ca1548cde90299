// Which exercises the reader has solved. Storage may be refused; then the ticks last for this visit.
import type { Lesson, Step } from './course.ts';

const KEY = 'frustum-lab-solved';

function stored(): string[] {
  try {
    return localStorage.getItem(KEY)?.split(' ') ?? [];
  } catch {
    return [];
  }
}

const solved = new Set(stored());

export const exercisesOf = (step: Step): string[] =>
  step.blocks.flatMap((block) => (block.kind === 'exercise' ? block.id : []));

export const isSolved = (lesson: Lesson, exercise: string): boolean =>
  solved.has(`${lesson.id}/${exercise}`);

export function recordSolved(lesson: Lesson, exercise: string): void {
  for (const name of [...stored(), `${lesson.id}/${exercise}`]) solved.add(name);
  try {
    localStorage.setItem(KEY, [...solved].join(' '));
  } catch {
    // See above.
  }
}
