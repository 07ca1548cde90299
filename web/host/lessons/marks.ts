// Keeps the open step's marks over the figure, frame by frame, and brings new ones into sight.
import type { Rect } from '../api.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Marks } from './course.ts';
import type { Director } from './director.ts';
import { MarkLayer, needsControls } from './mark-layer.ts';

const MARGIN = 8;

/** On a phone the panes scroll. This moves them no further than it must. */
function reveal(scroller: HTMLElement, { y, height }: Rect): void {
  const least = y + height + MARGIN - scroller.clientHeight;
  scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, least), y - MARGIN);
}

/** `marks` gives the same list for as long as a step is open, and a prediction adds to it. */
export function showMarks(lab: Lab, director: Director, marks: () => Marks[] | undefined): void {
  const { surface, scroller } = lab.shell;
  const layer = new MarkLayer(lab.tools, director);
  let seen: { blocks?: Marks[]; count: number } = { count: 0 };

  function draw(): void {
    const blocks = marks();
    const isNewStep = blocks !== seen.blocks;
    const [first] = blocks?.slice(isNewStep ? 0 : seen.count) ?? [];
    seen = { blocks, count: blocks?.length ?? 0 };
    if (blocks && isNewStep) scroller.scrollTop = 0;
    if (!blocks?.length) return layer.node.remove();

    if (!layer.node.isConnected) surface.append(layer.node);
    const places = lab.call('places', needsControls(blocks) ? 'controls' : '');
    layer.draw(blocks, places);
    const view = places.views.find(({ name }) => name === first?.views[0]);
    if (view) reveal(scroller, view.rect);
  }
  lab.afterFrame.add(draw);
  // A label's size is known only once its font has come.
  document.fonts.addEventListener('loadingdone', draw, { signal: lab.signal });
  lab.signal.addEventListener('abort', () => layer.node.remove());
}
