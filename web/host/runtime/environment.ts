// What the browser says of the reader and of the page, in the words of the method `environment`.
import { create } from '../dom.ts';

const MEDIA = {
  dark: '(prefers-color-scheme: dark)',
  'reduced-motion': '(prefers-reduced-motion: reduce)',
  'coarse-pointer': '(pointer: coarse)',
  'more-contrast': '(prefers-contrast: more)',
};
const FORCED_COLORS = '(forced-colors: active)';

/** A canvas is beyond the browser's reach, so it is told the system's paper, ink and accent. */
function systemColors(root: HTMLElement): number[] {
  const probe = root.appendChild(create('span', { hidden: true }));
  probe.style.setProperty('forced-color-adjust', 'none');
  const colors = ['Canvas', 'CanvasText', 'LinkText'].map((name) => {
    probe.style.color = name;
    const channels = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
    return channels.slice(0, 3).reduce((color, channel) => color * 256 + Math.round(+channel), 0);
  });
  probe.remove();
  return colors;
}

/** `root` is in the element's shadow tree. */
export function environmentOf(element: HTMLElement, root: HTMLElement): string[] {
  const facts = Object.entries(MEDIA).flatMap(([fact, query]) =>
    matchMedia(query).matches ? fact : [],
  );
  if (matchMedia(FORCED_COLORS).matches) facts.push(`forced-colors=${systemColors(root).join()}`);
  if (document.fullscreenEnabled) facts.push('can-go-full-screen');
  if (isFullScreen(element)) facts.push('full-screen');
  return facts;
}

export const isFullScreen = (element: HTMLElement): boolean =>
  document.fullscreenEnabled && element.matches(':fullscreen');

export function onEnvironmentChange(listener: () => void, signal: AbortSignal): void {
  for (const query of [...Object.values(MEDIA), FORCED_COLORS])
    matchMedia(query).addEventListener('change', listener, { signal });
  document.addEventListener('fullscreenchange', listener, { signal });
}
