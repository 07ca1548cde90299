// `frustum-lab lessons`: compiles an instructor's folder of Markdown into a copy of the site.
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Lesson } from '../../web/host/lessons/course.ts';
import { checkLesson } from '../lessons/check.ts';
import { compileCourse, forThePage, type CompiledLesson } from '../lessons/compile.ts';
import { startTools } from '../lessons/headless.ts';
import { LessonError } from '../lessons/mistake.ts';
import { readCourse, writeCourse } from '../lessons/site.ts';
import { DIST, instructorsParts } from './package.ts';

/** A lesson takes the place of one with its id, or follows the one that it names, or goes last. */
function merged(course: Lesson[], own: CompiledLesson[], folder: string): Lesson[] {
  // What this folder gave last time, and no longer holds, has been renamed or deleted.
  const lessons = course.filter(
    (each) => each.folder !== folder || own.some(({ id }) => id === each.id),
  );
  for (const lesson of own) {
    const ready = { ...forThePage(lesson), folder };
    const old = lessons.findIndex(({ id }) => id === lesson.id);
    if (old >= 0) lessons.splice(old, 1);
    const before = lessons.findIndex(({ id }) => id === lesson.after);
    if (lesson.after && before < 0) {
      const known = lessons.map(({ id }) => id).join(', ');
      throw new LessonError(`${lesson.file}:1: "after: ${lesson.after}" names none of ${known}`);
    }
    lessons.splice(before >= 0 ? before + 1 : old >= 0 ? old : lessons.length, 0, ready);
  }
  return lessons;
}

/** Nothing is written unless every lesson is sound. */
export async function compileInto(source: string, site: string, replace: boolean): Promise<void> {
  if (!statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${source} is not a folder. Give the folder that holds your .md files`);
  }
  if (resolve(site) === DIST) throw new Error(`${site} is the package itself. Give a copy of it`);
  const course = readCourse(site);
  const own = compileCourse(resolve(source), source);
  if (own.length === 0) throw new Error(`${source} holds no lesson: no file there ends in .md`);

  const tools = await startTools(DIST);
  const findings = own.flatMap((lesson) => checkLesson(tools, lesson));
  const errors = findings.filter(({ isWarning }) => !isWarning).map(({ report }) => report);
  if (errors.length > 0) throw new LessonError(...errors);
  for (const { report } of findings) console.warn(`${report} (a warning)`);

  const lessons = merged(replace ? [] : course.lessons, own, basename(resolve(source)));
  writeCourse(site, { lessons, fonts: (await instructorsParts()).fonts });
  console.log(
    `The course in ${resolve(site)} now has ${lessons.length} lesson${lessons.length > 1 ? 's' : ''}. Yours:`,
  );
  for (const { id, title } of own) console.log(`  index.html#lesson=${id}  ${title}`);
}
