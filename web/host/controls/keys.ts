// What the arrow keys do on each kind of control, and when they are the host page's instead.
import { consume } from '../dom.ts';

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};

/** With Ctrl, Alt or Meta, a key is a shortcut, of the browser or of the whole element. */
export const isPlain = (event: KeyboardEvent): boolean =>
  !(event.ctrlKey || event.altKey || event.metaKey);

/** A lecturer's clicker sends these. */
export const isClickerKey = (event: KeyboardEvent): boolean => event.key in STEPS;

/** The control that the pointer, and not the keyboard, last gave the focus to. */
const pointedAt = new WeakSet<EventTarget>();

export function notePointerFocus(node: EventTarget, byPointer: boolean): void {
  if (byPointer) pointedAt.add(node);
  else pointedAt.delete(node);
}

/** After a drag or a click, a clicker must still turn the slide, so its keys are left alone. */
export function isForHostPage(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return isClickerKey(event) && target !== undefined && pointedAt.has(target);
}

/** The signed number of steps that a key asks for, or 0. */
export const stepsOf = (event: KeyboardEvent): number =>
  isPlain(event) && !isForHostPage(event) ? (STEPS[event.key] ?? 0) * (event.shiftKey ? 10 : 1) : 0;

/**
 * Focuses the node that an arrow key leads to, and returns it. The nodes stand in rows of `columns`.
 * With 0, they are one row, and the keys for up and down are left to them.
 */
export function moveFocus(
  event: KeyboardEvent,
  nodes: HTMLElement[],
  columns = 0,
): HTMLElement | undefined {
  const from = nodes.indexOf(event.target as HTMLElement);
  const moves: Record<string, number> = {
    ArrowLeft: from - 1,
    ArrowRight: from + 1,
    Home: 0,
    End: nodes.length - 1,
    ...(columns > 0 && { ArrowUp: from - columns, ArrowDown: from + columns }),
  };
  const to = moves[event.key];
  if (from < 0 || to === undefined || !isPlain(event) || isForHostPage(event)) return undefined;
  consume(event);
  nodes[to]?.focus();
  return nodes[to];
}
