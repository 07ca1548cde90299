// Hands a file to the browser's downloads, and says no more about it than is known.
import { create } from './dom.ts';

const KEEP_URL_MS = 60_000;

/** A browser drops a forbidden download without a word, so the frames round the page must tell. */
function downloadsAllowed(): 'yes' | 'no' | 'unknown' {
  for (let view: Window = window; view !== view.parent; view = view.parent) {
    // A frame in another origin's page cannot be seen from inside.
    const frame = view.frameElement;
    if (!frame) return 'unknown';
    if (!/(^|\s)allow-downloads(\s|$)/i.test(frame.getAttribute('sandbox') ?? 'allow-downloads')) {
      return 'no';
    }
  }
  // A sandbox also comes from a header, or from the frame that opened this tab. It hides the origin.
  return origin === 'null' && location.protocol !== 'file:' ? 'unknown' : 'yes';
}

/** Gives the words to show the reader. */
export function saveFile(name: string, content: Blob): string {
  const allowed = downloadsAllowed();
  const otherWay = 'Copy the link, open it in a tab of its own, and save there.';
  if (allowed === 'no') return `${name} was not saved: this frame blocks downloads. ${otherWay}`;
  const href = URL.createObjectURL(content);
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  return allowed === 'yes'
    ? `Sent ${name} to your downloads.`
    : `If ${name} has not arrived, this frame blocks downloads. ${otherWay}`;
}

export function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser would not make the picture.')),
    ),
  );
}
