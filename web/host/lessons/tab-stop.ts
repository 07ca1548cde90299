// A group of buttons as one stop of the Tab key. The arrow keys move within it.
import { consume } from '../dom.ts';

/** With `columns`, the buttons are a grid, and the up and down arrows move by a row. */
export function asOneTabStop(group: HTMLElement, columns = 1): HTMLElement {
  const buttons = [...group.querySelectorAll<HTMLButtonElement>('button:enabled')];
  const stopAt = (chosen?: EventTarget | null): void => {
    for (const each of buttons) each.tabIndex = each === chosen ? 0 : -1;
  };
  stopAt(buttons.find((each) => each.hasAttribute('aria-current')) ?? buttons[0]);
  for (const each of buttons) each.onfocus = () => stopAt(each);

  group.onkeydown = (event) => {
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const next = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at - columns,
      ArrowDown: at + columns,
      Home: 0,
      End: buttons.length - 1,
    }[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    consume(event);
    buttons[next]?.focus();
  };
  return group;
}
