// A matrix as TeX, and as plain text with its columns lined up.
import type { OfferedMatrix } from '../protocol.ts';

type Entry = OfferedMatrix['entries'][number];

function rowsOf({ entries, columns }: OfferedMatrix, write: (entry: Entry) => string): string[][] {
  const cells = entries.map(write);
  return Array.from({ length: cells.length / columns }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
}

/** Pads each cell on the left to the width of its column. */
function aligned(rows: string[][]): string[][] {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => row.map((cell, column) => cell.padStart(width(column))));
}

const texOf = (mathematics: string): string =>
  mathematics
    .replaceAll('−', '-')
    .replace(/(\d)e(-?\d+)/g, '$1 \\times 10^{$2}')
    .replace(/\b(tan|cot)\b/g, '\\$1')
    .replaceAll('θ', '\\theta')
    .replaceAll('·', ' \\cdot ')
    .replaceAll('∞', '\\infty');

export function asTex(matrix: OfferedMatrix): string {
  const rows = rowsOf(matrix, ({ negative, above, below }) => {
    const body = below ? `\\frac{${texOf(above)}}{${texOf(below)}}` : texOf(above);
    return `${negative ? '-' : ''}${body}`;
  });
  const lines = rows.map((row) => `  ${row.join(' & ')}`);
  return `\\begin{bmatrix}\n${lines.join(' \\\\\n')}\n\\end{bmatrix}`;
}

/** Spaces part the entries, so none is left inside one. */
export function asPlainText(matrix: OfferedMatrix): string {
  const rows = rowsOf(matrix, ({ text }) =>
    text
      .replaceAll('−', '-')
      .replace(/ ([-+]) /g, '$1')
      .replace(/[ ·]/g, '*')
      .replaceAll('θ', 'fovy'),
  );
  return aligned(rows)
    .map((row) => row.join('  '))
    .join('\n');
}
