// Lays a real, unseen DOM element over each thing that ImGui drew. That gives the canvas a Tab
// order, a screen reader, paste and a phone's keyboard.
import { arrange } from '../dom.ts';
import type { Control, Rect } from '../protocol.ts';
import { buttonGroup, fillTable, tabList } from './groups.ts';
import { notePointerFocus } from './keys.ts';
import { SkipLinks } from './skip-links.ts';
import type { Actor, Widget } from './widget.ts';
import { createWidget } from './widgets.ts';

// The least side of a target, in CSS pixels.
const LEAST_SIDE: Partial<Record<Control['role'], number>> = {
  handle: 44,
  heading: 0,
  text: 0,
  table: 0,
  cell: 0,
  border: 0,
};

const BUTTONS: Control['role'][] = ['button', 'toggle', 'choice'];
// The page's own first row and last are next to the skip links, or no destination.
const WITHOUT_SKIP_LINK = ['pane:toolbar', 'pane:footer'];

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
  readonly #skipLinks = new SkipLinks();

  constructor(private readonly lab: OverlayOwner) {
    const { signal } = lab;
    // Later, because a node that is being removed loses the focus in the midst of an update.
    const follow = (): void => queueMicrotask(() => this.#followFocus());
    for (const type of ['focusin', 'focusout', 'keyup']) {
      lab.shell.overlay.addEventListener(type, follow, { signal });
    }
    this.#notePointerFocus();
  }

  update(controls: Control[]): void {
    const { overlay, surface, shadow } = this.lab.shell;
    const focused = overlay.querySelector<HTMLElement>(':focus');
    const before = this.#widgets;
    this.#widgets = new Map();
    const groups = new Set<Element>();

    const nodeFor = (control: Control, origin?: Rect): HTMLElement => {
      let key = `${control.role} ${control.id}`;
      while (this.#widgets.has(key)) key += '+';
      const widget = before.get(key) ?? createWidget(this.lab, control);
      this.#widgets.set(key, widget);
      widget.update(control);
      if (control.role !== 'pane') place(widget.node, control, origin);
      return widget.node;
    };

    const queue = [...controls];
    const takeWhile = (fits: (role: Control['role']) => boolean): Control[] => {
      const end = queue.findIndex((control) => !fits(control.role));
      return queue.splice(0, end < 0 ? queue.length : end);
    };
    /** The node for the control that is next, with all that belongs to it. */
    const takeNode = (control: Control, pane = ''): HTMLElement => {
      const { role } = control;
      if (role === 'tab' || BUTTONS.includes(role)) {
        const rest = takeWhile((next) =>
          role === 'tab' ? next === 'tab' : BUTTONS.includes(next),
        );
        const nodes = [control, ...rest].map((member) => nodeFor(member));
        return role === 'tab' ? tabList(nodes, groups) : buttonGroup(nodes, pane, groups);
      }
      const node = nodeFor(control);
      if (role === 'table') {
        const cells = takeWhile((next) => next === 'cell').map((cell) => nodeFor(cell, control));
        fillTable(node as HTMLTableElement, cells, control.value || 1);
      }
      if (role === 'pane') arrange(node, takeNodes(control.label));
      return node;
    };
    /** Those of one pane, or with no name, all that are left. */
    const takeNodes = (pane?: string): HTMLElement[] => {
      const nodes: HTMLElement[] = [];
      for (let control; (control = queue[0]); ) {
        if (pane && (control.role === 'pane' || control.role === 'border')) break;
        queue.shift();
        nodes.push(takeNode(control, pane));
      }
      return nodes;
    };

    const nodes = takeNodes();
    this.#skipLinks.update(
      nodes.filter(
        (node) => node.matches('.pane') && !WITHOUT_SKIP_LINK.includes(node.dataset.id ?? ''),
      ),
    );
    arrange(overlay, [this.#skipLinks.node, ...nodes]);
    if (!focused) return;
    // A control that changes groups loses the focus. If it has gone, the keyboard should still not
    // fall back to the top of the page.
    if (!shadow.activeElement)
      (focused.isConnected ? focused : surface).focus({ preventScroll: true });
    queueMicrotask(() => this.#followFocus());
  }

  #notePointerFocus(): void {
    const { overlay, surface, shadow } = this.lab.shell;
    const on = (type: string, listener: (node: HTMLElement) => void): void =>
      overlay.addEventListener(type, ({ target }) => listener(target as HTMLElement), {
        capture: true,
        signal: this.lab.signal,
      });
    let pointed: HTMLElement | undefined;
    on('pointerdown', (node) => notePointerFocus((pointed = node), true));
    // A window that loses the focus leaves it on its control, for when it comes back.
    on('focusout', (node) => {
      if (shadow.activeElement === node) return;
      notePointerFocus(node, false);
      if (pointed === node) pointed = undefined;
    });
    // A menu takes those keys by itself, so it cannot keep the focus.
    on(
      'change',
      (node) =>
        node === pointed && node.matches('select') && surface.focus({ preventScroll: true }),
    );
    // A press that brought no focus must not count against the keyboard's next visit.
    surface.addEventListener('focus', () => pointed && notePointerFocus(pointed, false), {
      signal: this.lab.signal,
    });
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
