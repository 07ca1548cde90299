// The parts of the answer that only a program has: its vertex, its matrices and its skipped lines.
import type { Difference, Inspection, Part, Vertex } from '../api.ts';
import { button, create } from '../dom.ts';
import { matrixTable, shown } from './report.ts';

export function differenceList(differences: Difference[]): HTMLElement {
  const items = differences.map(({ code, message }) =>
    create('li', { 'data-difference': code }, message),
  );
  return create(
    'section',
    {},
    create('h3', {}, 'How the two differ'),
    create('ul', { class: 'findings' }, ...items),
  );
}

export function vertexPath(
  { eye, clip, ndc, inside, link }: Vertex,
  load: (link: string) => void,
): HTMLElement {
  const stage = (name: string, numbers: (number | null)[]): HTMLElement =>
    create(
      'div',
      {},
      create('dt', {}, name),
      create('dd', {}, `(${numbers.map((x) => shown(x, 4)).join(', ')})`),
    );
  const title = create(
    'h4',
    { id: 'vertex' },
    create('strong', {}, inside ? 'The vertex is drawn' : 'The vertex is not drawn'),
  );
  const act = link
    ? [button('Load', () => load(link), { class: 'primary', 'aria-describedby': title.id })]
    : [];
  return create(
    'ol',
    { class: 'readings' },
    create(
      'li',
      {},
      create('div', { class: 'heading' }, title, ...act),
      create('dl', {}, stage('eye space', eye), stage('clip', clip), stage('NDC', ndc)),
    ),
  );
}

export function partList(parts: Part[]): HTMLElement {
  const tables = parts.map(({ role, name, rows, line }) => {
    const words = [
      role.charAt(0).toUpperCase() + role.slice(1),
      name !== role && name,
      line && `line ${line}`,
    ];
    return matrixTable(rows, words.filter(Boolean).join(' · '));
  });
  return create(
    'details',
    {},
    create('summary', {}, `The ${parts.length} matrices, as on paper`),
    create('div', { class: 'parts' }, ...tables),
  );
}

/** A long list is cut short: past a screenful, nobody reads it. */
const MOST_LINES_SHOWN = 200;

export function skippedList({ skipped }: Inspection, lines: string[]): HTMLElement {
  const shownLines = skipped
    .slice(0, MOST_LINES_SHOWN)
    .map((line) => `${String(line).padStart(4)}  ${lines[line - 1]?.trim() ?? ''}`);
  if (skipped.length > MOST_LINES_SHOWN) shownLines.push('   …');
  return create(
    'details',
    { class: 'skipped' },
    create(
      'summary',
      {},
      skipped.length === 1 ? '1 line was skipped' : `${skipped.length} lines were skipped`,
    ),
    create('pre', { tabindex: 0 }, shownLines.join('\n')),
  );
}
