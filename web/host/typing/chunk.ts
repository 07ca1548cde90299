// Reads what was typed into a number field, where it is more than a plain number: "2^-24",
// "28.07 deg", or all three numbers of a vector. The reading is that of the lessons' answers.
import { button, create } from '../dom.ts';
import type { Lab, TypingReader } from '../runtime/lab.ts';

export function start(lab: Lab): TypingReader {
  const { notices } = lab.shell;

  /** A field that holds one number of a vector has an id such as `eye:0`. */
  function enter(id: string, numbers: number[], read: string): void {
    notices.show(`Read as ${read}`);
    // A refusal takes that notice's place.
    if (numbers.length === 1) lab.call('control', id, 'type', String(numbers[0]));
    else {
      const { problems } = lab.call('edit', `${id.split(':')[0]}=${String(numbers)}`);
      if (problems.length > 0) notices.showProblems(problems);
    }
    lab.display.invalidate();
    lab.noticeChange();
  }

  function read(id: string, text: string): void {
    const row = lab.call('parameters').find(({ key }) => key === id.split(':')[0]);
    const count = row?.count ?? 1;
    // "1 -2 -3" could be one number, but in a vector's field it is far likelier to be three.
    const whole =
      count > 1 ? lab.tools.call('read-numbers', text, String(count)) : { meanings: [] };
    const one = lab.tools.call('read-numbers', text, '1');
    const isThousand = /^\d+,\d{3}$/.test(text.trim());
    const meanings = whole.meanings.length > 0 && !isThousand ? whole.meanings : one.meanings;
    const [first, second] = meanings;
    if (!first) notices.show(`${row?.key ?? 'An entry'} must be a number. ${one.problem}`);
    else if (!second) enter(id, first.numbers, first.read);
    else {
      const choices = meanings.map(({ numbers, read }) =>
        button(String(numbers), () => enter(id, numbers, read)),
      );
      notices.show(
        `“${text}” can be read in two ways. Which do you mean?`,
        create('p', {}, ...choices.flatMap((each) => [each, ' '])),
      );
    }
  }

  return { open() {}, read };
}
