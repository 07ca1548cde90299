// Controls that belong together are one stop for Tab, and the arrow keys move among them.
import { arrange, create, setAttributes } from '../dom.ts';
import { moveFocus } from './keys.ts';

/** Makes `preferred`, or else the member that was the stop, or else the first, the only stop. */
function keepOneStop(members: HTMLElement[], preferred?: HTMLElement): void {
  const usable = members.filter((member) => !member.matches(':disabled'));
  const stop =
    preferred ?? usable.find((member) => member.getAttribute('tabindex') === '0') ?? usable[0];
  for (const member of members) member.tabIndex = member === stop ? 0 : -1;
}

function rove(group: HTMLElement, members: HTMLElement[], columns = 0): void {
  const usable = members.filter((member) => !member.matches(':disabled'));
  keepOneStop(members);
  group.onkeydown = (event) => {
    const reached = moveFocus(event, usable, columns);
    if (reached) keepOneStop(members, reached);
  };
}

/** The element with this role that already holds the first member, or a new one. */
function holderOf(members: HTMLElement[], role: string, taken: Set<Element>): HTMLElement {
  const parent = members[0]?.parentElement;
  const holder = parent?.role === role && !taken.has(parent) ? parent : create('div', { role });
  taken.add(holder);
  arrange(holder, members);
  return holder;
}

/** Buttons, switches and menus that follow one another. `taken` holds this update's groups. */
export function buttonGroup(
  members: HTMLElement[],
  name: string,
  taken: Set<Element>,
): HTMLElement {
  const [only] = members;
  if (only && members.length === 1) {
    only.removeAttribute('tabindex');
    return only;
  }
  const group = holderOf(members, 'toolbar', taken);
  setAttributes(group, { 'aria-label': name });
  rove(group, members);
  return group;
}

export function tabList(tabs: HTMLElement[], taken: Set<Element>): HTMLElement {
  const list = holderOf(tabs, 'tablist', taken);
  keepOneStop(
    tabs,
    tabs.find((tab) => tab.ariaSelected === 'true'),
  );
  list.onkeydown = (event) => moveFocus(event, tabs, 1)?.click();
  return list;
}

export function fillTable(table: HTMLTableElement, cells: HTMLElement[], columns: number): void {
  const body = table.tBodies[0] ?? table.createTBody();
  const rows = Array.from({ length: Math.ceil(cells.length / columns) }, (_, i) => {
    const row = body.rows[i] ?? create('tr', { role: 'row' });
    arrange(row, cells.slice(i * columns, (i + 1) * columns));
    return row;
  });
  arrange(body, rows);
  rove(table, cells, columns);
}
