// The toolbar's buttons that need the browser. Any other name is a chunk's.
import { copyText } from '../dom.ts';
import { isFullScreen } from '../runtime/environment.ts';
import type { Lab } from '../runtime/lab.ts';

let singleFile: string | undefined;

async function copyLink(lab: Lab): Promise<void> {
  const url = lab.url();
  const copied = lab.playground
    ? 'Link copied'
    : 'Settings copied. They work after the address of any Frustum Lab.';
  if (await copyText(url)) lab.shell.notices.showBriefly(copied);
  else
    lab.shell.notices.showSelected('This page may not use the clipboard. Copy the link here:', url);
}

/** Stands in for the playground on a site that has none. */
async function singleFileAddress(lab: Lab): Promise<string> {
  const page = await lab.loadChunk<string>('offline');
  return (singleFile ??= URL.createObjectURL(new Blob([page], { type: 'text/html' })));
}

async function openPlayground(lab: Lab): Promise<void> {
  const page = lab.playground ?? (await singleFileAddress(lab));
  const url = `${page}#${lab.call('linkWith', 'show', 'lock', 'zoom')}`;
  const opened = open(url);
  if (opened) opened.opener = null;
  else lab.shell.notices.showSelected('This page may not open a tab. The playground is at:', url);
}

function switchFullScreen(lab: Lab): void {
  const switched = isFullScreen(lab.element)
    ? document.exitFullscreen()
    : lab.element.requestFullscreen();
  switched.catch(() => lab.shell.notices.show('The browser would not go to full screen here.'));
}

async function openFeature(lab: Lab, command: string): Promise<void> {
  const [name = '', detail] = command.split(':');
  (await lab.use(name, () => openFeature(lab, command)))?.open(detail);
}

export function runCommand(lab: Lab, name: string): void {
  if (name === 'copy-link') void copyLink(lab);
  else if (name === 'open')
    openPlayground(lab).catch((error) => lab.offerRetry(error, () => runCommand(lab, name)));
  else if (name === 'full-screen') switchFullScreen(lab);
  else if (name === 'reset') lab.load(lab.home);
  else void openFeature(lab, name);
}
