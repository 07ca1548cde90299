// What the DOM elements of all controls have in common.
import { setAttributes } from '../dom.ts';
import type { Action, Control } from '../protocol.ts';

export interface Widget {
  node: HTMLElement;
  update(control: Control): void;
}

export type Act = (action: Action, argument?: string | number) => boolean;

/** Carries out what the reader does to a control. Says whether the action meant anything. */
export interface Actor {
  act(id: string, action: Action, argument?: string): boolean;
}

export function describeRange(node: HTMLElement, control: Control): void {
  // ARIA has no infinity, and reads a missing bound of a slider as 0 or 100.
  const finite = (value: number): number => Math.max(-1e12, Math.min(value, 1e12));
  setAttributes(node, {
    'aria-label': control.label,
    'aria-description': control.hint,
    'aria-valuetext': control.text,
    'aria-valuenow': finite(control.value ?? 0),
    'aria-valuemin': finite(control.least ?? -Infinity),
    'aria-valuemax': finite(control.greatest ?? Infinity),
    'aria-disabled': control.disabled && 'true',
  });
}
