// A clicker's keys step through the sequence, where the playground has the window to itself.
import { consume } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Deck } from './deck.ts';

const STEPS: Record<string, number> = { PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1 };

export function followClicker(lab: Lab, deck: Deck): void {
  // In somebody else's page, those keys are that page's.
  if (!lab.element.hasAttribute('page')) return;
  const step = (event: KeyboardEvent): void => {
    const by = STEPS[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const target = event.composedPath()[0] as Element;
    const usesArrows =
      event.key.startsWith('Arrow') &&
      target.matches('input:not(.number), textarea, select:focus-visible');
    const isTaken =
      event.defaultPrevented ||
      lab.link.includes('&lesson=') ||
      lab.shell.shadow.querySelector('dialog[open]');
    if (deck.slides.length === 0 || usesArrows || isTaken) return;
    // Past either end, the key is for a slide deck round this frame.
    if (lab.embedded && !deck.slides[deck.index + by]) return;
    consume(event);
    deck.go(deck.index + by);
  };
  // On the document, which hears of a key before the window passes it to a deck round this frame.
  document.addEventListener('keydown', step, { signal: lab.signal });
}
