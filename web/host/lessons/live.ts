// Fills the places that \live and \column leave with the core's current numbers.
import type { Quantity } from '../api.ts';
import type { Director } from './director.ts';
import { math } from './markup.ts';

const DIGITS = 4;
// Beside a number of size 1, anything this small is what rounding left of a zero.
const RESIDUE = 1e-13;

function number(value: number | null, digits: number, zero = 0): Element {
  if (value === null) return math('mtext', '?');
  const rounded = Math.abs(value) <= zero ? 0 : Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size > 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : `${rounded}`;
  const [mantissa = '', exponent] = text.replaceAll('-', '−').replace('Infinity', '∞').split('e');
  if (!exponent) return math('mn', mantissa);
  const power = math('msup', math('mn', '10'), math('mn', exponent.replace('+', '')));
  return math('mrow', math('mn', `${mantissa}×`), power);
}

function typeset(value: Quantity, upright: boolean): Element[] {
  if (!Array.isArray(value)) return [number(value, DIGITS)];
  const zero = RESIDUE * Math.max(...value.flat().filter(Number.isFinite).map(Math.abs));
  if (upright || Array.isArray(value[0])) {
    const digits = upright ? DIGITS : DIGITS - 1;
    const rows = value.map((row) =>
      math('mtr', ...[row].flat().map((entry) => math('mtd', number(entry, digits, zero)))),
    );
    const brackets = math('mrow', math('mtable', ...rows));
    brackets.setAttribute('class', 'brackets');
    return [brackets];
  }
  const items = value.flat().flatMap((entry) => [math('mo', ','), number(entry, DIGITS, zero)]);
  return [math('mtext', '('), ...items.slice(1), math('mtext', ')')];
}

/** Says whether any has changed. */
export function refreshNumbers(within: Element, director: Director): boolean {
  let changed = false;
  for (const place of within.querySelectorAll('[data-live], [data-column]')) {
    const column = place.getAttribute('data-column');
    const value = director.evaluate(column ?? place.getAttribute('data-live') ?? '') ?? null;
    const text = JSON.stringify(value, (_, item: unknown) => (item === Infinity ? '∞' : item));
    if (place.getAttribute('data-value') === text) continue;
    changed = true;
    place.setAttribute('data-value', text);
    place.replaceChildren(...(value === null ? [math('mtext', '?')] : typeset(value, !!column)));
  }
  return changed;
}
