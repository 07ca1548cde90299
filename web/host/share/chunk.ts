// The Share dialog.
import { openDialog } from '../dialog.ts';
import { create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { Address } from './address.ts';
import { downloadsSection } from './downloads.ts';
import { embedSection } from './embed.ts';
import { linkSection } from './link.ts';
import styles from './share.css';

const section = (title: string, content: Node[]): HTMLElement =>
  create('section', {}, create('h3', {}, title), ...content);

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
        section('Link', linkSection(lab, address)),
        section('Embed in a page', embed.nodes),
        section('Save', downloadsSection(lab, embed.link)),
      );
      dialog.classList.add('share');
    },
  };
}
