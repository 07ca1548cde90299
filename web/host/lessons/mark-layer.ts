// A step's marks, laid over the figure: SVG for the shapes, and HTML for the labels, which may hold
// any mathematics. The core says where each one falls.
import type { Rect } from '../api.ts';
import { arrange, create, messageOf, setAttributes } from '../dom.ts';
import { wordsOf } from '../expressions.ts';
import type { Caller, Places, ToolMethods } from '../protocol.ts';
import type { FigureMark, Marks } from './course.ts';
import type { Director } from './director.ts';
import { nearestIn, placeLabel, rectAround, type Point } from './label-places.ts';
import { refreshNumbers } from './live.ts';
import { markup } from './markup.ts';

const DOT_RADIUS = 6;
const ARROWHEAD = 9;
// A label that stands further off than this is tied to its mark by a line.
const LONGEST_GAP = 16;

function svg(tag: string, attributes: Record<string, string | number>): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(node, attributes);
  return node;
}

const looksOf = ({ shape, color, dashed }: FigureMark): string =>
  `mark-${shape} in-${color}${dashed ? ' dashed' : ''}`;

function arrowhead([fromX, fromY]: Point, [x, y]: Point): Point[] {
  const heading = Math.atan2(y - fromY, x - fromX);
  const barb = (turn: number): Point => [
    x - ARROWHEAD * Math.cos(heading + turn),
    y - ARROWHEAD * Math.sin(heading + turn),
  ];
  return [barb(0.4), [x, y], barb(-0.4)];
}

function shapesOf(mark: FigureMark, points: Point[]): SVGElement[] {
  const [first = [0, 0], second] = points;
  const looks = looksOf(mark);
  if (mark.shape === 'label') return [];
  if (!second) return [svg('circle', { class: looks, cx: first[0], cy: first[1], r: 3.5 })];
  const outline = svg('polygon', { class: looks, points: points.join(' ') });
  if (points.length > 2) return [outline];
  const line = svg('polyline', { class: looks, points: points.join(' ') });
  if (mark.shape !== 'arrow') return [line];
  const head = arrowhead(first, second).join(' ');
  return [line, svg('polygon', { class: `arrowhead in-${mark.color}`, points: head })];
}

interface Labelled {
  mark: FigureMark;
  view: string;
  anchor: Point;
  /** What it must stay inside. A ring's label has none, and sits on the ring's corner. */
  within?: Rect;
}

export const needsControls = (blocks: Marks[]): boolean =>
  blocks.some(({ marks }) => marks.some(({ shape }) => shape === 'entry' || shape === 'control'));

export class MarkLayer {
  readonly #drawing = svg('svg', { 'aria-hidden': 'true' });
  readonly #labels = create('div', { role: 'group', 'aria-label': 'Labels on the figure' });
  readonly node = create('div', { class: 'marks' }, this.#drawing, this.#labels);
  /** By mark and view. They are kept from frame to frame, since mathematics is slow to set. */
  readonly #made = new WeakMap<FigureMark, Record<string, HTMLElement>>();

  constructor(
    private readonly tools: Caller<ToolMethods>,
    private readonly director: Director,
  ) {}

  draw(blocks: Marks[], places: Places): void {
    const showing = blocks.filter(({ condition }) => this.director.evaluate(condition));
    const labelled: Labelled[] = [];
    const taken = [...places.handles];
    this.#drawing.replaceChildren();
    this.node.style.setProperty('--size', String(places.magnification));

    for (const { name, rect, matrix } of places.views) {
      const { x, y, width, height } = rect;
      // An inner <svg> cuts off what runs out of the view.
      const frame = svg('svg', { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
      this.#drawing.append(frame);
      for (const block of showing.filter(({ views }) => views.some((view) => view === name))) {
        for (const mark of block.marks) {
          const outline = this.#outline(mark, block, String([matrix, x, y, width, height]));
          if (!outline?.points.length) continue;
          frame.append(...shapesOf(mark, outline.points));
          if (outline.points.length === 1) taken.push(rectAround(outline.anchor, DOT_RADIUS));
          labelled.push({ mark, view: name, anchor: outline.anchor, within: rect });
        }
      }
    }
    for (const mark of showing.flatMap(({ marks }) => marks)) {
      const rects = ringedBy(mark, places);
      this.#drawing.append(
        ...rects.map((rect) => svg('rect', { class: looksOf(mark), ...rect, rx: 5 })),
      );
      const last = rects.at(-1);
      if (last) labelled.push({ mark, view: '', anchor: [last.x + last.width, last.y] });
    }
    this.#showLabels(
      labelled.filter(({ mark }) => mark.label.length > 0),
      taken,
    );
  }

  #outline({ shape, at, kept }: FigureMark, { space }: Marks, view: string) {
    if (shape === 'entry' || shape === 'control') return undefined;
    const { playground, definitions, report } = this.director;
    try {
      const words = [shape, at, space, kept ? 'kept' : '', view] as const;
      return this.tools.call('outline', playground.link(), ...words, ...wordsOf(definitions));
    } catch (error) {
      report(`${at}: ${messageOf(error)}`, at);
      return undefined;
    }
  }

  #labelOf({ mark, view }: Labelled): HTMLElement {
    const made = this.#made.get(mark) ?? {};
    this.#made.set(mark, made);
    return (made[view] ??= markup('span', mark.label, `label ${looksOf(mark)}`));
  }

  #showLabels(labelled: Labelled[], taken: Rect[]): void {
    const nodes = labelled.map((each) => this.#labelOf(each));
    arrange(this.#labels, nodes);
    refreshNumbers(this.#labels, this.director);
    // All are measured before any is moved, so that the browser lays them out once.
    const sizes = nodes.map((node) => ({ width: node.offsetWidth, height: node.offsetHeight }));
    for (const [index, { mark, anchor, within }] of labelled.entries()) {
      const size = sizes[index] ?? { width: 0, height: 0 };
      const rect = within
        ? placeLabel(size, anchor, mark.side, within, taken)
        : { x: anchor[0] - Math.min(size.width / 2, 8), y: anchor[1] - size.height * 0.7, ...size };
      taken.push(rect);
      nodes[index]?.style.setProperty(
        'translate',
        `${Math.round(rect.x)}px ${Math.round(rect.y)}px`,
      );
      const end = nearestIn(rect, anchor);
      if (Math.hypot(end[0] - anchor[0], end[1] - anchor[1]) <= LONGEST_GAP) continue;
      const leader = { class: `leader in-${mark.color}`, points: [anchor, end].join(' ') };
      this.#drawing.append(svg('polyline', leader));
    }
  }
}

/** An entry is ringed in the formula and in the numbers, of each matrix pane that shows. */
function ringedBy({ shape, at }: FigureMark, { controls }: Places): Rect[] {
  if (shape !== 'entry' && shape !== 'control') return [];
  const [row = 0, column = 0] = at.split(',').map(Number);
  const entry = new RegExp(`:(formula|numbers):${4 * (row - 1) + column - 1}$`);
  const found = (controls ?? []).filter(({ id }) =>
    shape === 'entry' ? entry.test(id) : id === at,
  );
  return found.map(({ x, y, width, height }) => ({ x, y, width, height }));
}
