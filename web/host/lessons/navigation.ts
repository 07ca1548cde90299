// The list of lessons, and the row of steps under a lesson.
import { button, create } from '../dom.ts';
import type { Lesson } from './course.ts';
import { exercisesOf, type Progress } from './progress.ts';
import { asOneTabStop } from './tab-stop.ts';
import type { Place } from './version.ts';

export function contentsView(
  lessons: Lesson[],
  progress: Progress,
  current: Place | undefined,
  go: (place: Place) => void,
): HTMLElement {
  const items = lessons.map((lesson, index) => {
    const here = current?.lesson === lesson;
    const exercises = lesson.steps.flatMap(exercisesOf);
    const solved = exercises.filter((id) => progress.isSolved(lesson, id)).length;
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

/** The steps before and after this one, across lessons. */
export function neighbours(lessons: Lesson[], { lesson, step }: Place) {
  const at = lessons.indexOf(lesson);
  const [before, after] = [lessons[at - 1], lessons[at + 1]];
  const isLast = step === lesson.steps.length;
  return {
    previous:
      step > 1
        ? { lesson, step: step - 1 }
        : before && { lesson: before, step: before.steps.length },
    next: isLast ? after && { lesson: after, step: 1 } : { lesson, step: step + 1 },
  };
}

/** After the last step of all, `go` gets no place. */
export function stepButtons(
  lessons: Lesson[],
  progress: Progress,
  place: Place,
  go: (place?: Place) => void,
): Node[] {
  const { lesson, step } = place;
  const steps = lesson.steps.map((each, index) => {
    const exercises = exercisesOf(each);
    const solved = exercises.length > 0 && exercises.every((id) => progress.isSolved(lesson, id));
    const label = `Step ${index + 1}: ${each.title}${solved ? ' (solved)' : ''}`;
    return button('', () => go({ lesson, step: index + 1 }), {
      class: `dot${exercises.length > 0 ? ' task' : ''}${solved ? ' solved' : ''}`,
      title: label,
      'aria-label': label,
      'aria-current': index + 1 === step && 'step',
    });
  });
  const { previous, next } = neighbours(lessons, place);
  const number = lessons.indexOf(next?.lesson ?? lesson) + 1;
  const onward = !next ? 'Finish' : next.lesson === lesson ? 'Next' : `Lesson ${number}`;
  const dots = create('div', { class: 'dots', role: 'toolbar', 'aria-label': 'Go to' }, ...steps);
  return [
    button('Back', () => go(previous), { disabled: !previous }),
    asOneTabStop(dots),
    button(onward, () => go(next), { class: 'primary' }),
  ];
}

/** "4.2 Five unknowns" */
export function stepHeading(lessons: Lesson[], { lesson, step }: Place): HTMLElement {
  const number = create('strong', {}, `${lessons.indexOf(lesson) + 1}.${step}`);
  return create('p', { class: 'chapter' }, number, ` ${lesson.title}`);
}
