// The list of lessons, and the row of steps under a lesson.
import { button, create } from '../dom.ts';
import type { Lesson } from './course.ts';
import { exercisesOf, isSolved } from './progress.ts';

export interface Place {
  lesson: Lesson;
  /** From 1. */
  step: number;
}

type Go = (place: Place) => void;

export function contentsView(lessons: Lesson[], current: Place | undefined, go: Go): HTMLElement {
  const items = lessons.map((lesson, index) => {
    const here = current?.lesson === lesson;
    const exercises = lesson.steps.flatMap(exercisesOf);
    const solved = exercises.filter((id) => isSolved(lesson, id)).length;
    const score = solved === 0 ? '' : `${solved} of ${exercises.length} solved`;
    const entry = create(
      'button',
      { type: 'button', 'aria-current': here && 'true', 'data-lesson': lesson.id },
      create('span', { class: 'number' }, String(index + 1)),
      create('strong', {}, lesson.title),
      create(
        'span',
        { class: 'summary' },
        `${lesson.summary} `,
        create('span', { class: 'score' }, score),
      ),
    );
    entry.onclick = () => go(here ? current : { lesson, step: 1 });
    return create('li', {}, entry);
  });
  return create(
    'article',
    {},
    create('h2', { tabindex: -1 }, 'Derive the projection matrix'),
    create(
      'p',
      {},
      'Short steps that you work beside the live views. Start at the top, or where your course is.',
    ),
    create('ol', { class: 'contents' }, ...items),
  );
}

export function stepButtons(
  lessons: Lesson[],
  { lesson, step }: Place,
  go: Go,
  finish: () => void,
) {
  const steps = lesson.steps.map((each, index) => {
    const exercises = exercisesOf(each);
    const solved = exercises.length > 0 && exercises.every((id) => isSolved(lesson, id));
    const label = `Step ${index + 1}: ${each.title}${solved ? ' (solved)' : ''}`;
    return button('', () => go({ lesson, step: index + 1 }), {
      class: `dot${exercises.length > 0 ? ' task' : ''}${solved ? ' solved' : ''}`,
      title: label,
      'aria-label': label,
      'aria-current': index + 1 === step && 'step',
    });
  });
  const at = lessons.indexOf(lesson);
  const [before, after] = [lessons[at - 1], lessons[at + 1]];
  const previous =
    step > 1 ? { lesson, step: step - 1 } : before && { lesson: before, step: before.steps.length };
  const next =
    step < steps.length ? { lesson, step: step + 1 } : after && { lesson: after, step: 1 };
  const onward = !next ? 'Finish' : next.lesson === lesson ? 'Next' : `Lesson ${at + 2}`;
  return [
    button('Back', () => previous && go(previous), { disabled: !previous }),
    create('div', { class: 'dots' }, ...steps),
    button(onward, () => (next ? go(next) : finish()), { class: 'primary' }),
  ];
}
