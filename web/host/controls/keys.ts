// What the arrow keys do on each kind of control.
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

/** The signed number of steps that a key asks for, or 0. */
export const stepsOf = (event: KeyboardEvent): number =>
  isPlain(event) ? (STEPS[event.key] ?? 0) * (event.shiftKey ? 10 : 1) : 0;

/** Focuses the node that an arrow key leads to, and returns it. */
function moveFocus(
  event: KeyboardEvent,
  nodes: HTMLElement[],
  columns: number,
): HTMLElement | undefined {
  const from = nodes.indexOf(event.target as HTMLElement);
  const moves: Record<string, number> = {
    ArrowLeft: from - 1,
    ArrowRight: from + 1,
    ArrowUp: from - columns,
    ArrowDown: from + columns,
    Home: 0,
    End: nodes.length - 1,
  };
  const to = moves[event.key];
  if (from < 0 || to === undefined || !isPlain(event)) return undefined;
  consume(event);
  nodes[to]?.focus();
  return nodes[to];
}

export function moveAmongTabs(event: KeyboardEvent, tabs: HTMLElement[]): void {
  moveFocus(event, tabs, 1)?.click();
}

export function moveAmongCells(event: KeyboardEvent, cells: HTMLElement[], columns: number): void {
  const reached = moveFocus(event, cells, columns);
  if (reached) for (const cell of cells) cell.tabIndex = cell === reached ? 0 : -1;
}
