// Sends the pointer, the wheel and the element's own shortcuts to the wasm.
import { isClickerKey, isPlain } from '../controls/keys.ts';
import { consume } from '../dom.ts';
import type { Lab } from './lab.ts';
import { Phase, PointerBits } from '../protocol.ts';

// By WheelEvent.deltaMode: pixels, lines, pages.
const WHEEL_PIXELS = [1, 16, 400];
// A trackpad's pinch comes as small turns of the wheel with Ctrl.
const PINCH_GAIN = 4;

const isWithin = (event: Event, selector: string): boolean =>
  (event.composedPath()[0] as Partial<Element>).closest?.(selector) != null;

export function forwardInput(lab: Lab): void {
  const { module, display, signal } = lab;
  const { surface, root } = lab.shell;
  const on = <Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => target.addEventListener(type, listener as EventListener, { signal, passive: false });

  /** The latest event of each pointer that is down. */
  const pressed = new Map<number, PointerEvent>();

  // Measuring costs more than the rest of a move. So a measure serves for a frame, or for a whole
  // drag unless something scrolls.
  let measured: { box: DOMRect; zoom: number } | undefined;
  const forget = (): undefined => (measured = undefined);
  lab.afterFrame.add(() => pressed.size === 0 && forget());
  lab.addEventListener('resize', forget);
  for (const target of [window, root])
    target.addEventListener('scroll', forget, { signal, capture: true });

  function measure(): { box: DOMRect; zoom: number } {
    const box = surface.getBoundingClientRect();
    const width = surface.offsetWidth;
    return { box, zoom: Math.abs(box.width - width) < 1 ? 1 : box.width / width };
  }

  function position(event: MouseEvent): [number, number] {
    if (!measured || event.type !== 'pointermove') measured = measure();
    const { box, zoom } = measured;
    return [(event.clientX - box.x) / zoom, (event.clientY - box.y) / zoom];
  }

  function send(phase: Phase, event: PointerEvent, shift = event.shiftKey): void {
    const bits =
      (shift ? PointerBits.shift : 0) |
      (event.buttons & 6 || event.button > 0 ? PointerBits.secondary : 0) |
      (event.pointerType === 'touch' ? PointerBits.touch : 0);
    module._lab_pointer(phase, event.pointerId, ...position(event), bits);
    display.invalidate();
  }

  function release(phase: Phase, event: PointerEvent): void {
    if (pressed.delete(event.pointerId)) send(phase, event);
  }

  on(surface, 'pointerdown', (event) => {
    if (isWithin(event, '.editing')) return;
    // A finger engages only with a tap, since a swipe is meant for the host page.
    if (event.pointerType !== 'touch') lab.engage(true);
    send(Phase.down, event);
    // A select's list swallows the release.
    if (isWithin(event, 'select')) return send(Phase.up, event);
    pressed.set(event.pointerId, event);
    // Capture redirects the click, so what takes clicks holds its own pointer.
    const holder = isWithin(event, 'input, td') ? (event.target as Element) : surface;
    if (event.isTrusted && !isWithin(event, 'button')) holder.setPointerCapture(event.pointerId);
  });
  on(surface, 'pointermove', (event) => {
    // The button went up where no event could tell of it.
    if (event.buttons === 0 && event.isTrusted) release(Phase.up, event);
    if (pressed.has(event.pointerId)) pressed.set(event.pointerId, event);
    send(Phase.move, event);
  });
  on(surface, 'pointerup', (event) => {
    lab.engage(true);
    release(Phase.up, event);
  });
  on(surface, 'pointercancel', (event) => release(Phase.cancel, event));
  on(surface, 'pointerleave', (event) => {
    release(Phase.up, event);
    send(Phase.leave, event);
    // Or a reader who comes back to scroll past the figure would zoom it. A finger always leaves.
    if (event.pointerType !== 'touch') lab.engage(false);
  });
  // A tab that is about to be opened should not have to wait for its code.
  for (const type of ['pointerover', 'focusin'] as const) {
    on(surface, type, (event) => {
      if (isWithin(event, '.tab')) lab.loadDeferredCode().catch(() => {});
    });
  }
  on(surface, 'contextmenu', (event) => {
    if (isWithin(event, '.view, .handle')) event.preventDefault();
  });

  on(surface, 'wheel', (event) => {
    if (!root.matches('.engaged')) return;
    const pixels =
      event.deltaY * (WHEEL_PIXELS[event.deltaMode] ?? 1) * (event.ctrlKey ? PINCH_GAIN : 1);
    if (!module._lab_wheel(...position(event), pixels)) return;
    consume(event);
    display.invalidate();
  });
  on(root, 'focusout', (event) => {
    if (!root.contains(event.relatedTarget as Node | null)) lab.engage(false);
  });

  function followShift(event: KeyboardEvent): void {
    if (event.key !== 'Shift') return;
    for (const pointer of pressed.values()) send(Phase.move, pointer, event.shiftKey);
  }

  function shortcut(event: KeyboardEvent): boolean {
    const key = event.key.toLowerCase();
    if (key === 'escape') {
      // Input that waits for the next frame may hold the start of the drag.
      display.flush();
      if (lab.call('escape')) return true;
      lab.shell.notices.clear();
      lab.engage(false);
    }
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !['z', 'y'].includes(key))
      return false;
    display.flush();
    lab.call(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    return true;
  }

  // Keys do not leave a frame. A reveal.js deck round this one takes them as a message.
  if (lab.element.hasAttribute('page') && parent !== window) {
    on(window, 'keydown', (event) => {
      if (event.defaultPrevented || !isClickerKey(event) || !isPlain(event)) return;
      if (isWithin(event, 'dialog, .panel, select, .editing')) return;
      parent.postMessage(JSON.stringify({ method: 'triggerKey', args: [event.keyCode] }), '*');
    });
  }

  // On its own page, the playground takes keys wherever the focus is.
  const keyboard = lab.element.hasAttribute('page') ? document : root;
  on(keyboard, 'keyup', followShift);
  on(keyboard, 'keydown', (event) => {
    followShift(event);
    if (isWithin(event, 'dialog, textarea, input:not(.number), .editing') || !shortcut(event))
      return;
    consume(event);
    display.invalidate();
    lab.noticeChange();
  });
}
