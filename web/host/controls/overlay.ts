// Lays a real, unseen DOM element over each thing that ImGui drew. That gives the canvas a Tab
// order, a screen reader, paste and a phone's keyboard.
import { arrange, create } from '../dom.ts';
import type { Control, Rect } from '../protocol.ts';
import { moveAmongCells, moveAmongTabs } from './keys.ts';
import type { Actor, Widget } from './widget.ts';
import { createWidget } from './widgets.ts';

// The least side of a target, in CSS pixels.
const LEAST_SIDE: Partial<Record<Control['role'], number>> = {
  handle: 44,
  heading: 0,
  text: 0,
  table: 0,
  cell: 0,
};

function place({ style }: HTMLElement, control: Control, origin?: Rect): void {
  const least = LEAST_SIDE[control.role] ?? 24;
  const width = Math.max(control.width, least);
  const height = Math.max(control.height, least);
  style.left = `${control.x - (origin?.x ?? 0) - (width - control.width) / 2}px`;
  style.top = `${control.y - (origin?.y ?? 0) - (height - control.height) / 2}px`;
  style.width = `${width}px`;
  style.height = `${height}px`;
}

/** What the overlay needs of the playground whose controls it holds. */
export interface OverlayOwner extends Actor {
  readonly shell: { overlay: HTMLElement; surface: HTMLElement; shadow: ShadowRoot };
  readonly signal: AbortSignal;
}

export class Overlay {
  #widgets = new Map<string, Widget>();
  #focused?: string;

  constructor(private readonly lab: OverlayOwner) {
    // Later, because a node that is being removed loses the focus in the midst of an update.
    const follow = (): void => queueMicrotask(() => this.#followFocus());
    for (const type of ['focusin', 'focusout', 'keyup']) {
      lab.shell.overlay.addEventListener(type, follow, { signal: lab.signal });
    }
  }

  update(controls: Control[]): void {
    const { overlay, surface, shadow } = this.lab.shell;
    const hadFocus = overlay.matches(':focus-within');
    const before = this.#widgets;
    this.#widgets = new Map();

    const nodeFor = (control: Control, origin?: Rect): HTMLElement => {
      let key = `${control.role} ${control.id}`;
      while (this.#widgets.has(key)) key += '+';
      const widget = before.get(key) ?? createWidget(this.lab, control);
      this.#widgets.set(key, widget);
      widget.update(control);
      place(widget.node, control, origin);
      return widget.node;
    };

    const nodes: HTMLElement[] = [];
    const queue = [...controls];
    const takeWhile = (role: Control['role']): Control[] => {
      const end = queue.findIndex((control) => control.role !== role);
      return queue.splice(0, end < 0 ? queue.length : end);
    };
    for (let control; (control = queue.shift()); ) {
      const node = nodeFor(control);
      const origin = control;
      if (control.role === 'table') {
        const cells = takeWhile('cell').map((cell) => nodeFor(cell, origin));
        fillTable(node as HTMLTableElement, cells, control.value || 1);
      }
      const tabs = control.role === 'tab' && [node, ...takeWhile('tab').map((tab) => nodeFor(tab))];
      nodes.push(tabs ? tabList(tabs) : node);
    }
    arrange(overlay, nodes);
    // The focused control has gone. The keyboard should not fall back to the top of the page.
    if (hadFocus && !shadow.activeElement) surface.focus({ preventScroll: true });
    if (hadFocus) queueMicrotask(() => this.#followFocus());
  }

  /** The pointer lights things up by hovering, so only the keyboard's focus is passed on. */
  #followFocus(): void {
    const node = this.lab.shell.overlay.querySelector(':focus-visible');
    const before = this.#focused;
    this.#focused = node?.closest<HTMLElement>('.control')?.dataset.id;
    if (before === this.#focused) return;
    if (before) this.lab.act(before, 'blur');
    if (this.#focused) this.lab.act(this.#focused, 'focus');
  }
}

function tabList(tabs: HTMLElement[]): HTMLElement {
  const list = tabs[0]?.parentElement ?? create('div', { role: 'tablist' });
  list.onkeydown = (event) => moveAmongTabs(event, tabs);
  arrange(list, tabs);
  return list;
}

function fillTable(table: HTMLTableElement, cells: HTMLElement[], columns: number): void {
  const body = table.tBodies[0] ?? table.createTBody();
  const rows = Array.from({ length: Math.ceil(cells.length / columns) }, (_, i) => {
    const row = body.rows[i] ?? create('tr', { role: 'row' });
    arrange(row, cells.slice(i * columns, (i + 1) * columns));
    return row;
  });
  arrange(body, rows);
  // A table is one stop for Tab. The arrow keys move within it.
  if (cells[0] && !cells.some((cell) => cell.tabIndex === 0)) cells[0].tabIndex = 0;
  table.onkeydown = (event) => moveAmongCells(event, cells, columns);
}
