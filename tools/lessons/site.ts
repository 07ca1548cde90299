// The course within a built site: dist/, or a copy of it. The course is a chunk that holds only
// data, so Node alone can write it anew.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { parse } from 'parse5';
import type { Course, Lesson } from '../../web/host/lessons/course.ts';

const CHUNK_START = 'document.currentScript.frustumLabChunk=()=>{return ';
const CHUNK_END = '}';

// With every < escaped, it can also stand inside a <script> element.
const dataChunk = (data: unknown): string =>
  CHUNK_START + JSON.stringify(data).replaceAll('<', '\\u003c') + CHUNK_END;

export const courseChunk = (course: Course): string => dataChunk(course);

export function courseIndex(lessons: Lesson[]): string {
  const index = lessons.map(({ id, title, steps }) => ({ id, title, steps: steps.length }));
  return `${JSON.stringify(index, null, 2)}\n`;
}

export function readCourse(site: string): Course {
  const file = join(site, 'chunks/course.js');
  if (!existsSync(file)) {
    throw new Error(
      `${site} holds no copy of this version of Frustum Lab. Make one with: frustum-lab copy ${site}`,
    );
  }
  try {
    const text = readFileSync(file, 'utf8').trim();
    return JSON.parse(text.slice(CHUNK_START.length, -CHUNK_END.length)) as Course;
  } catch {
    throw new Error(`${file} is damaged. Mend it with: frustum-lab copy ${site}`);
  }
}

/** What a chunk of the package's own code exports. */
export function runChunk<Exports>(dist: string, name: string): Exports {
  const code = readFileSync(join(dist, `chunks/${name}.js`), 'utf8');
  const currentScript: { src: string; frustumLabChunk?: () => Exports } = { src: '' };
  (runInThisContext(`(document) => {${code}\n}`) as (document: object) => void)({ currentScript });
  return currentScript.frustumLabChunk?.() as Exports;
}

interface HtmlNode {
  attrs?: { name: string; value: string }[];
  childNodes?: HtmlNode[];
  sourceCodeLocation?: { startOffset: number; endOffset: number } | null;
}

function withId(node: HtmlNode, id: string): HtmlNode | undefined {
  if (node.attrs?.some(({ name, value }) => name === 'id' && value === id)) return node;
  return node.childNodes?.map((child) => withId(child, id)).find(Boolean);
}

/** The single file, with this in place of the course that it holds. */
function withCourse(page: string, chunk: string): string {
  const script = withId(parse(page, { sourceCodeLocationInfo: true }), 'frustum-lab-course');
  const place = script?.childNodes?.[0]?.sourceCodeLocation;
  if (!place) throw new Error('frustum-lab.html holds no course. Copy the site again.');
  return page.slice(0, place.startOffset) + chunk + page.slice(place.endOffset);
}

/** The files of a site that hold its course, as they are with this one. */
export function filesWithCourse(site: string, course: Course): Record<string, string> {
  const chunk = courseChunk(course);
  const files: Record<string, string> = {
    'chunks/course.js': chunk,
    'lessons/index.json': courseIndex(course.lessons),
  };
  // An instructor may have thrown the single file away.
  if (!existsSync(join(site, 'frustum-lab.html'))) return files;
  const offline = withCourse(readFileSync(join(site, 'frustum-lab.html'), 'utf8'), chunk);
  return { ...files, 'frustum-lab.html': offline, 'chunks/offline.js': dataChunk(offline) };
}

export function writeCourse(site: string, course: Course): void {
  for (const [name, text] of Object.entries(filesWithCourse(site, course))) {
    writeFileSync(join(site, name), text);
  }
}
