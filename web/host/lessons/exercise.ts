// An exercise: the question, a way to answer, and the reply.
import { button, create, messageOf } from '../dom.ts';
import { answerControls } from './answer-controls.ts';
import type { Exercise } from './course.ts';
import type { Director } from './director.ts';
import { markAttempt } from './marking.ts';
import { markup } from './markup.ts';

const ATTEMPTS_BEFORE_ANSWER = 2;
// Picking every entry in turn would find any slip, so after this many the answer is shown.
const MOST_PICKS = 3;

export interface Solution {
  exercise: string;
  attempts: number;
  revealed: boolean;
}

/** What an exercise needs of the step that it is in. */
export interface ExerciseOwner {
  director: Director;
  /** The answer is out: it has been found, or shown. */
  answered(): void;
  refresh(): void;
  solved(solution: Solution): void;
  /** Opens the step with other numbers. Absent if it has none. */
  another?: () => void;
}

export function exerciseView(exercise: Exercise, owner: ExerciseOwner): HTMLElement {
  const { task } = exercise;
  const { director, another } = owner;
  const reply = create('p', { class: 'reply', role: 'status', tabindex: -1 });
  const reading = create('p', { class: 'reading', role: 'status' });
  const giveUp = button('Show the answer', showAnswer, { class: 'action', hidden: true });
  const more = another ? [button('Another one', another, { class: 'another' })] : [];
  let attempts = 0;
  let revealed = false;
  let solved = false;

  function say(verdict: string, opening: string, ...rest: (Node | string)[]): void {
    reply.dataset['verdict'] = verdict;
    reply.replaceChildren(create('strong', {}, opening), ...rest);
    owner.refresh();
    const page = reply.closest('.page');
    page?.scrollTo({ top: page.scrollHeight });
  }

  function showAnswer(): void {
    revealed = giveUp.hidden = true;
    owner.answered();
    director.set({ ...(task.form === 'goal' ? task.solution : {}), ...exercise.then });
    say('revealed', 'Answer. ', markup('span', exercise.solved));
    reply.focus({ preventScroll: true });
  }

  /** A press on one of an ambiguous answer's meanings answers with it. */
  function meaningButton(meaning: string): HTMLElement {
    return button(meaning.replaceAll('-', '−'), () => {
      const field = controls.querySelector('input');
      if (field) field.value = meaning;
      field?.focus({ preventScroll: true });
      submit(meaning);
    });
  }

  function mark(attempt?: string): boolean {
    const { verdict, message, advice, read, choices } = markAttempt(director, exercise, attempt);
    reading.textContent = read ? `Read as ${read}` : '';
    if (verdict === 'unreadable') {
      const meanings = create('span', { class: 'meanings' }, ...(choices ?? []).map(meaningButton));
      say(verdict, '', attempt?.trim() === '' ? 'Type an answer first.' : message, meanings);
      return false;
    }
    attempts++;
    if (verdict === 'wrong') {
      giveUp.hidden = solved || revealed || attempts < ATTEMPTS_BEFORE_ANSWER;
      say(verdict, 'Not yet. ', `${message} `, markup('span', advice));
      if (task.form === 'slip' && attempts >= MOST_PICKS && !solved) {
        revealed = giveUp.hidden = true;
        say(verdict, 'Not yet. ', 'That entry is correct too. ', markup('span', exercise.solved));
      }
      return false;
    }
    giveUp.hidden = true;
    owner.answered();
    director.set(exercise.then);
    more[0]?.classList.add('inviting');
    say(verdict, 'Right. ', markup('span', exercise.solved));
    if (!solved) owner.solved({ exercise: exercise.id, attempts, revealed });
    return (solved = true);
  }

  function submit(attempt?: string): boolean {
    try {
      return mark(attempt);
    } catch (error) {
      director.report(`This exercise cannot be marked: ${messageOf(error)}`, exercise.expected);
      return false;
    }
  }

  const count = [director.evaluate(exercise.expected)].flat(2).length;
  const controls = answerControls(task, count, submit);
  const question = markup('div', exercise.content);
  return create('div', { class: 'exercise' }, question, controls, reading, reply, giveUp, ...more);
}
