// What Share was last set to. Storage may be refused; then it lasts for this visit.

const KEY = 'frustum-lab-share';

export interface Remembered {
  /** The id of a preset, or none for a choice of the instructor's own. */
  preset?: string;
  panes?: string[];
  locks?: string[];
  /** The public address of a copy that is being run on this machine. */
  address?: string;
}

let latest: Remembered = {};

const text = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;
const texts = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.flatMap((item) => text(item) ?? []) : undefined;

export function recall(): Remembered {
  try {
    // Any page of the site can write there, so nothing is taken on trust.
    const kept = JSON.parse(localStorage.getItem(KEY) ?? '') as Record<string, unknown>;
    const [preset, address] = [text(kept.preset), text(kept.address)];
    return { preset, address, panes: texts(kept.panes), locks: texts(kept.locks), ...latest };
  } catch {
    return latest;
  }
}

export function remember(changes: Remembered): void {
  latest = { ...latest, ...changes };
  try {
    localStorage.setItem(KEY, JSON.stringify(recall()));
  } catch {
    // See above.
  }
}
