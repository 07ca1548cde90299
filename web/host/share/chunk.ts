// The Share dialog.
import { openDialog } from '../dialog.ts';
import { button, create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { Address } from './address.ts';
import { downloadsSection } from './downloads.ts';
import { embedSection } from './embed.ts';
import { linkSection } from './link.ts';
import { sequenceSection } from './sequence.ts';
import styles from './share.css';

const TITLE_HEIGHT = 56;

const section = (title: string, content: Node[]): HTMLElement =>
  create('section', {}, create('h3', {}, title), ...content);

/** The dialog is taller than a laptop's screen, so its title bar names what lies below. */
function shortcuts(dialog: HTMLElement): HTMLElement {
  const buttons = [...dialog.querySelectorAll('h3')].map((heading) => {
    const title = heading.textContent ?? '';
    const go = (): void => {
      heading.tabIndex = -1;
      heading.focus({ preventScroll: true });
      dialog.scrollTop = heading.offsetTop - TITLE_HEIGHT;
    };
    return button(title.replace(/ .*/, ''), go, { 'aria-label': `Go to ${title}` });
  });
  return create('div', { class: 'shortcuts' }, ...buttons);
}

function fileWarning(lab: Lab): Node[] {
  if (!lab.link.includes('&scene=file')) return [];
  const words =
    'A link cannot carry a file. It opens with this camera, and without the file’s cameras, mesh, points or photograph: send those along.';
  return [create('p', { role: 'note' }, words)];
}

export function start(lab: Lab): Feature {
  lab.addStyles(styles);
  const address = new Address(lab.playground);
  return {
    open() {
      address.followers.length = 0;
      const embed = embedSection(lab, address);
      const dialog = openDialog(
        lab,
        'Share',
        ...fileWarning(lab),
        section('Link', linkSection(lab, address)),
        section('Sequence', sequenceSection(lab)),
        section('Embed in a page', embed.nodes),
        section('Save', downloadsSection(lab, embed.link)),
      );
      dialog.classList.add('share');
      dialog.querySelector('.close')?.before(shortcuts(dialog));
    },
  };
}
