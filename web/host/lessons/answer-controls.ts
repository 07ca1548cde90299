// The ways to answer an exercise: a field, a matrix to pick from, or only a Check button.
import { button, create } from '../dom.ts';
import type { AnswerKind, Task } from './course.ts';
import { placeOfEntry } from './marking.ts';
import { markup } from './markup.ts';
import { asOneTabStop } from './tab-stop.ts';

/** Says whether the attempt was right. */
type Submit = (attempt?: string) => boolean;

function placeholder(kind: AnswerKind, count: number): string {
  if (kind === 'numbers') return count > 1 ? `${count} numbers` : 'A number';
  return count > 1 ? `${count} formulas` : 'A formula';
}

function entriesToPick({ cells }: Task & { form: 'slip' }, submit: Submit): HTMLElement {
  const buttons = cells.map(({ content }, index) => {
    const place = `Row ${placeOfEntry(index).replace(',', ', column ')}: `;
    const name = create('span', { class: 'unseen' }, place);
    const cell = create('button', { type: 'button' }, name, markup('span', content));
    cell.onclick = () => cell.classList.add(submit(String(index)) ? 'found' : 'ruled-out');
    return cell;
  });
  const attributes = { class: 'cells brackets', role: 'toolbar', 'aria-label': 'Entries' };
  return create('div', { class: 'table' }, asOneTabStop(create('div', attributes, ...buttons), 4));
}

/** `count` is how many values a typed answer has. */
export function answerControls(task: Task, count: number, submit: Submit): HTMLElement {
  if (task.form === 'slip') return entriesToPick(task, submit);
  if (task.form === 'goal') {
    const check = button('Check', () => submit(), { class: 'primary' });
    return create('div', { class: 'answer' }, check);
  }
  // No <form>: a sandboxed frame may refuse to submit one.
  const field = create('input', {
    'aria-label': 'Your answer',
    placeholder: placeholder(task.kind, count),
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'done',
    maxlength: 500,
  });
  field.onkeydown = ({ key }) => void (key === 'Enter' && submit(field.value));
  const check = button('Check', () => submit(field.value), { class: 'primary' });
  return create('div', { class: 'answer' }, markup('span', task.label), field, check);
}
