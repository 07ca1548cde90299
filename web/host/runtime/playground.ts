// Where the whole playground lives, for links that lead from a figure to it.
import { create } from '../dom.ts';
import { IS_BUNDLED, SCRIPT_URL, besideScript } from './chunks.ts';

/** Without a fragment. A bundled site has no playground, unless the element names one. */
export function playgroundOf(element: Element): string | undefined {
  const named = element.getAttribute('playground');
  if (named) {
    const url = create('a', { href: named });
    // Links to it are opened and handed out, so it must be a page.
    if (/^(https?|file):$/.test(url.protocol)) return url.href.replace(/#.*/s, '');
  }
  if (!element.hasAttribute('page')) {
    if (IS_BUNDLED) return undefined;
    if (SCRIPT_URL) return besideScript('index.html').href;
  }
  return location.href.replace(/[?#].*/s, '');
}
