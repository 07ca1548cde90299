// An exercise: the question, a way to answer, and the reply.
import { button, create, messageOf } from '../dom.ts';
import type { AnswerKind, Exercise, Task } from './course.ts';
import type { Director } from './director.ts';
import { markup } from './markup.ts';
import { markAttempt } from './marking.ts';

const ATTEMPTS_BEFORE_ANSWER = 2;

export interface Solution {
  exercise: string;
  attempts: number;
  revealed: boolean;
}

function placeholder(kind: AnswerKind, count: number): string {
  if (kind === 'numbers') return count > 1 ? `${count} numbers` : 'A number';
  return count > 1 ? `${count} formulas` : 'A formula';
}

/** `count` is how many values a typed answer has. */
function answerControls(
  task: Task,
  count: number,
  submit: (attempt?: string) => boolean,
): HTMLElement {
  if (task.form === 'slip') {
    const cells = task.cells.map(({ content }, index) => {
      const place = `Row ${Math.floor(index / 4) + 1}, column ${(index % 4) + 1}: `;
      const name = create('span', { class: 'unseen' }, place);
      const cell = create('button', { type: 'button' }, name, markup('span', content));
      cell.onclick = () => cell.classList.add(submit(String(index)) ? 'found' : 'ruled-out');
      return cell;
    });
    return create(
      'div',
      { class: 'cells brackets', role: 'group', 'aria-label': 'Entries' },
      ...cells,
    );
  }
  if (task.form === 'goal') {
    return create(
      'div',
      { class: 'answer' },
      button('Check', () => submit(), { class: 'primary' }),
    );
  }
  // No <form>: a sandboxed frame may refuse to submit one.
  const field = create('input', {
    'aria-label': 'Your answer',
    placeholder: placeholder(task.kind, count),
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'done',
    maxlength: 500,
  });
  field.onkeydown = ({ key }) => void (key === 'Enter' && submit(field.value));
  const check = button('Check', () => submit(field.value), { class: 'primary' });
  return create('div', { class: 'answer' }, markup('span', task.label), field, check);
}

export function exerciseView(
  exercise: Exercise,
  director: Director,
  refresh: () => void,
  onSolved: (solution: Solution) => void,
): HTMLElement {
  const { task } = exercise;
  const reply = create('p', { class: 'reply', role: 'status', tabindex: -1 });
  const giveUp = button('Show the answer', showAnswer, { class: 'action', hidden: true });
  let attempts = 0;
  let revealed = false;
  let solved = false;

  function say(verdict: string, opening: string, ...rest: (Node | string)[]): void {
    reply.dataset['verdict'] = verdict;
    reply.replaceChildren(create('strong', {}, opening), ...rest);
    refresh();
    const page = reply.closest('.page');
    page?.scrollTo({ top: page.scrollHeight });
  }

  function showAnswer(): void {
    revealed = giveUp.hidden = true;
    director.set({ ...(task.form === 'goal' ? task.solution : {}), ...exercise.then });
    say('revealed', 'Answer. ', markup('span', exercise.solved));
    reply.focus({ preventScroll: true });
  }

  function mark(attempt?: string): boolean {
    const { verdict, message, advice } = markAttempt(director.element, exercise, attempt);
    if (verdict === 'unreadable') {
      say(verdict, '', attempt?.trim() === '' ? 'Type an answer first.' : message);
      return false;
    }
    attempts++;
    if (verdict === 'wrong') {
      giveUp.hidden = solved || attempts < ATTEMPTS_BEFORE_ANSWER;
      say(verdict, 'Not yet. ', `${message} `, markup('span', advice));
      return false;
    }
    giveUp.hidden = true;
    director.set(exercise.then);
    say(verdict, 'Right. ', markup('span', exercise.solved));
    if (!solved) onSolved({ exercise: exercise.id, attempts, revealed });
    return (solved = true);
  }

  function submit(attempt?: string): boolean {
    try {
      return mark(attempt);
    } catch (error) {
      director.report(`This exercise cannot be marked: ${messageOf(error)}`);
      return false;
    }
  }

  const count = [director.evaluate(exercise.expected)].flat(2).length;
  const question = markup('div', exercise.content);
  return create(
    'div',
    { class: 'exercise' },
    question,
    answerControls(task, count, submit),
    reply,
    giveUp,
  );
}
