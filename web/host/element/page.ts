// What <frustum-lab page> does beyond an ordinary element: it owns the address and the window.
import type { Lab } from '../runtime/lab.ts';

// Browsers refuse more than about ten writes a second.
const WRITE_PAUSE_MS = 120;

export const addressParameters = ({ search, hash }: URL | Location = location): string =>
  search + hash;

/** The present address with this link. Of the query, only what belongs to the site is kept. */
function addressWith(lab: Lab): URL {
  const url = new URL(location.href);
  if (!url.hash.includes('=')) url.search = '';
  else if (url.search) for (const { key } of lab.call('parameters')) url.searchParams.delete(key);
  url.hash = lab.call('link');
  return url;
}

function writeAddress(lab: Lab): void {
  let pause = 0;
  let behind = false;
  const write = (): void => {
    behind = pause !== 0;
    if (behind) return;
    pause = window.setTimeout(() => {
      pause = 0;
      if (behind) write();
    }, WRITE_PAUSE_MS);
    try {
      history.replaceState(history.state, '', addressWith(lab));
    } catch {
      // A sandbox may forbid it. The state and its link are unharmed.
    }
  };
  lab.addEventListener('settle', write);
}

/** Canvas, the course system, resizes a frame that asks. */
function askForHeight(lab: Lab): void {
  let asked = 0;
  lab.addEventListener('resize', () => {
    // With no width yet, the height would be that of the narrowest layout.
    if (innerWidth === 0) return;
    const height = lab.display.naturalHeight;
    if (height !== asked) parent.postMessage({ subject: 'lti.frameResize', height }, '*');
    asked = height;
  });
}

export function bindPage(lab: Lab): void {
  // The event's own address, since a write may have replaced the window's before the event came.
  const open = ({ newURL }: HashChangeEvent): unknown =>
    lab.load((lab.home = addressParameters(new URL(newURL || location.href))));
  addEventListener('hashchange', open, { signal: lab.signal });
  // A frame's address stays the instructor's, so that a reload returns to it.
  if (lab.embedded) askForHeight(lab);
  else writeAddress(lab);
}
