// Finds a place for each label: beside what it names, inside its view, and clear of the others.
import type { Rect } from '../api.ts';
import type { FigureMark } from './course.ts';

export type Point = [x: number, y: number];

const SIDES = { above: [0, -1], right: [1, 0], below: [0, 1], left: [-1, 0] } as const;
const CORNERS = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;
const GAPS = [8, 24, 44];

export const rectAround = ([x, y]: Point, radius: number): Rect => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

export const nearestIn = ({ x, y, width, height }: Rect, point: Point): Point => [
  clamp(point[0], x, x + width),
  clamp(point[1], y, y + height),
];

function overlap(a: Rect, b: Rect): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, across) * Math.max(0, down);
}

export function placeLabel(
  { width, height }: Pick<Rect, 'width' | 'height'>,
  [x, y]: Point,
  side: FigureMark['side'],
  view: Rect,
  taken: Rect[],
): Rect {
  const wanted = SIDES[side ?? 'above'];
  const candidates = GAPS.flatMap((gap) =>
    [wanted, ...Object.values(SIDES), ...CORNERS].map(([across, down]) => {
      const rect = {
        x: clamp(
          x + across * (gap + width / 2) - width / 2,
          view.x + 2,
          view.x + view.width - width - 2,
        ),
        y: clamp(
          y + down * (gap + height / 2) - height / 2,
          view.y + 2,
          view.y + view.height - height - 2,
        ),
        width,
        height,
      };
      // Hiding something costs most. After that, near is better than far, and so is the side asked for.
      const hidden = taken.reduce((sum, other) => sum + overlap(rect, other), 0);
      const astray = Math.hypot(across - wanted[0], down - wanted[1]) * (side ? 12 : 2);
      return { rect, cost: hidden + 2 * gap + astray };
    }),
  );
  return candidates.reduce((best, each) => (each.cost < best.cost ? each : best)).rect;
}
