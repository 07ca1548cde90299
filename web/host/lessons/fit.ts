// Equations and tables cannot wrap, so those that are too wide for the panel are set smaller.
const LEAST_PERCENT = 64;
const STEP_PERCENT = 4;

export function fitWideBlocks(within: Element): void {
  for (const box of within.querySelectorAll<HTMLElement>('.equation, .table, .product')) {
    const spills = (): boolean => box.scrollWidth > box.clientWidth + 1;
    box.style.fontSize = '';
    for (let size = 100; size > LEAST_PERCENT && spills(); ) {
      box.style.fontSize = `${(size -= STEP_PERCENT)}%`;
    }
    // What still does not fit scrolls sideways, and a keyboard must be able to reach it.
    box.classList.toggle('scrolls', spills());
    if (spills()) box.tabIndex = 0;
    else box.removeAttribute('tabindex');
  }
}
