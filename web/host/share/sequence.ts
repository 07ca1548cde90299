// The way from Share to the bar that edits a sequence.
import { button, create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';

export function sequenceSection(lab: Lab): Node[] {
  const { sequence, slide } = lab.call('get') as { sequence?: string; slide: number };
  const words = sequence
    ? `The link, the snippets and the offline files hold your sequence, and open at slide ${slide}.`
    : 'Keep several states with captions, step through them in a lecture, and share them as one link.';
  const edit = (): void => {
    // The bar needs the figure, which this dialog covers.
    opener.closest('dialog')?.close();
    lab.act('host:sequence', 'press');
  };
  const opener = button(sequence ? 'Edit the sequence' : 'Start a sequence', edit);
  return [create('div', { class: 'row offer' }, create('p', { class: 'muted' }, words), opener)];
}
