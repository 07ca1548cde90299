// The toolbar's buttons that need the browser. Any other name is a chunk's.
import { copyText } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';

async function copyLink(lab: Lab): Promise<void> {
  const url = lab.url();
  if (await copyText(url)) lab.shell.notices.showBriefly('Link copied');
  else
    lab.shell.notices.showSelected('This page may not use the clipboard. Copy the link here:', url);
}

function openPlayground(lab: Lab): void {
  const url = lab.url(lab.call('linkWith', 'show', 'lock'));
  const opened = open(url);
  if (opened) opened.opener = null;
  else lab.shell.notices.showSelected('This page may not open a tab. The playground is at:', url);
}

async function openFeature(lab: Lab, name: string): Promise<void> {
  (await lab.use(name, () => openFeature(lab, name)))?.open();
}

export function runCommand(lab: Lab, name: string): void {
  if (name === 'copy-link') void copyLink(lab);
  else if (name === 'open') openPlayground(lab);
  else if (name === 'reset') lab.load(lab.home);
  else void openFeature(lab, name);
}
