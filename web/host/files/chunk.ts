// Opening files: by button, drop, paste or API.
import type { FileInput, ImageSize, OpenResult } from '../api.ts';
import type { Dropped, FilesFeature, Lab } from '../runtime/lab.ts';
import { Opener, type Request } from './opener.ts';
import { Panel } from './panel.ts';
import { droppedSources, sourcesOf } from './sources.ts';
import styles from './styles.css';

function checkedSize(options: Partial<ImageSize> | undefined): Partial<ImageSize> {
  const { width, height } = options ?? {};
  for (const side of [width, height]) {
    if (side === undefined || (Number.isInteger(side) && side >= 1 && side <= 1e6)) continue;
    throw new TypeError('width and height must be whole numbers of pixels, from 1 to 1,000,000');
  }
  return { width, height };
}

export function start(lab: Lab): FilesFeature {
  lab.addStyles(styles);
  const opener = new Opener(lab);

  async function openByHand(sources: Request['sources']): Promise<OpenResult> {
    const before = [opener.contents, opener.photograph.shown];
    const result = await opener.open({ sources, byHand: true });
    if (opener.contents !== before[0] || opener.photograph.shown !== before[1]) panel.show();
    return result;
  }
  const openSample = (): Promise<OpenResult> =>
    openByHand(async () =>
      sourcesOf((await lab.loadChunk<{ FILES: FileInput[] }>('sample')).FILES),
    );
  const panel = new Panel(lab, opener, openSample);

  return {
    open(part) {
      if (part === 'sample') void openSample();
      else if (part === 'choose') panel.choose('files');
      else if (part === 'folder' || part === 'photograph') panel.choose(part);
      else panel.show();
    },
    openFiles: (files, options) =>
      opener.open({ sources: sourcesOf(files), size: checkedSize(options), byHand: false }),
    openDropped: (dropped: Dropped[]) => openByHand((signal) => droppedSources(dropped, signal)),
    openPasted: (text) => openByHand(sourcesOf([{ name: 'The pasted text', data: text }])),
  };
}
