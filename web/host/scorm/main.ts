// The script of a SCORM package's launch page. It opens the lessons where the student stopped, with
// the student's own numbers, and reports each step and each solved exercise.
import type { FrustumLabSolvedEvent } from '../api.ts';
import { hashOf } from '../lessons/chance.ts';
import { StudentRecord, type Syllabus } from './record.ts';
import { Session } from './session.ts';

const syllabus = JSON.parse(document.body.dataset['syllabus'] ?? '[]') as Syllabus;
const session = Session.begin();
const record = new StudentRecord(syllabus, session?.get('cmi.suspend_data') ?? '');
// A student who only looks through a finished attempt must not change its marks.
const counts = session?.get('cmi.core.credit') !== 'no-credit';
const passMark = parseFloat(session?.get('cmi.student_data.mastery_score') ?? '');
let isComplete = /^(completed|passed|failed)$/.test(session?.get('cmi.core.lesson_status') ?? '');

/** A step that this package has, as `lesson/step`. */
function known(place = ''): string | undefined {
  const [id, step] = place.split('/');
  const steps = syllabus.find((lesson) => lesson.id === id)?.steps ?? 0;
  return Number(step) >= 1 && Number(step) <= steps ? place : undefined;
}

let place = known(session?.get('cmi.core.lesson_location')) ?? `${syllabus[0]?.id}/1`;

function marks(): Record<string, string> {
  const last = syllabus.at(-1);
  if (record.exercises.length === 0) {
    isComplete ||= place === `${last?.id}/${last?.steps}`;
    return { 'cmi.core.lesson_status': isComplete ? 'completed' : 'incomplete' };
  }
  isComplete ||= record.solved.length === record.exercises.length;
  const ending = isNaN(passMark) ? 'completed' : record.score >= passMark ? 'passed' : 'failed';
  return {
    'cmi.core.lesson_status': isComplete ? ending : 'incomplete',
    'cmi.core.score.min': '0',
    'cmi.core.score.max': '100',
    'cmi.core.score.raw': String(record.score),
    'cmi.suspend_data': String(record),
  };
}

function standing(isSaved: boolean): string {
  if (!session) return 'No course system was found, so nothing is recorded.';
  if (!isSaved) return 'The course system did not take your progress. Open this activity again.';
  if (!counts) return 'You are reviewing, so nothing is recorded.';
  const { exercises, solved, unaided, score } = record;
  if (exercises.length === 0) return isComplete ? 'Completed.' : '';
  const aided = solved.length - unaided;
  const hint =
    aided > 0
      ? ` ${aided} of them count${aided > 1 ? '' : 's'} once solved without a look at the answer.`
      : '';
  return `Score ${score}%: ${solved.length} of ${exercises.length} exercises solved.${hint}`;
}

function report(): void {
  const isSaved = session?.save({ 'cmi.core.lesson_location': place, ...(counts ? marks() : {}) });
  const line = document.getElementById('score');
  if (line) line.textContent = standing(isSaved ?? false);
}

const [lesson, step] = place.split('/');
const seed = session ? `&seed=${hashOf(session.get('cmi.core.student_id')) % 1e9}` : '';
history.replaceState(null, '', `#lesson=${lesson}&step=${step}${seed}`);

const lab = document.createElement('frustum-lab');
lab.setAttribute('page', '');
// Several students may share one browser, so the ticks come from the record alone.
lab.setAttribute('solved', record.solved.join(' '));
lab.addEventListener('solved', (event) => {
  const { lesson, exercise, revealed } = (event as FrustumLabSolvedEvent).detail;
  record.add(`${lesson}/${exercise}`, !revealed);
  report();
});
lab.addEventListener('change', () => {
  const { lesson, step } = lab.get();
  const now = known(`${String(lesson)}/${String(step)}`) ?? place;
  if (now === place) return;
  place = now;
  report();
});
document.body.append(lab);
report();
addEventListener('pagehide', () => session?.finish());
