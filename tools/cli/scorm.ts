// `frustum-lab scorm`: writes chosen lessons as a SCORM 1.2 package, with one content object.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import type { Lesson } from '../../web/host/lessons/course.ts';
import { hashOf } from '../../web/host/lessons/chance.ts';
import { exercisesOf } from '../../web/host/lessons/progress.ts';
import { MOST_EXERCISES, type Syllabus } from '../../web/host/scorm/record.ts';
import { filesIn } from '../build/files.ts';
import { courseChunk, courseIndex, readCourse } from '../lessons/site.ts';
import { DIST, instructorsParts } from './package.ts';

// The specification's limit.
const LONGEST_TITLE = 200;

/** Fit for XML and for HTML, in text or in an attribute. */
const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function manifest(title: string, lessons: Lesson[], files: string[]): string {
  // A course system tells packages apart by this, so the same lessons keep the same one.
  const identifier = `frustum-lab-${hashOf(String(lessons.map(({ id }) => id))).toString(16)}`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifier}" version="1.0"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escaped(title)}</title>
      <item identifier="lessons" identifierref="playground" isvisible="true">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="playground" type="webcontent" adlcp:scormtype="sco" href="scorm.html">
${files.map((file) => `      <file href="${escaped(file)}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

const launchPage = (title: string, syllabus: Syllabus): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>${escaped(title)}</title>
    <link rel="icon" href="data:," />
    <style>
      body { margin: 0; }
      frustum-lab[page] { top: 28px; }
      #score { margin: 0; padding: 0 12px; overflow: hidden; font: 13px/28px system-ui, sans-serif; white-space: nowrap; text-overflow: ellipsis; }
    </style>
  </head>
  <body data-syllabus="${escaped(JSON.stringify(syllabus))}">
    <p id="score" role="status"></p>
    <script src="frustum-lab.js"></script>
    <script src="scorm.js"></script>
  </body>
</html>
`;

/** In the order asked for. With none named, the whole course. */
function chosenFrom(course: Lesson[], ids: string[]): Lesson[] {
  if (ids.length === 0) return course;
  return [...new Set(ids)].map((id) => {
    const lesson = course.find((each) => each.id === id);
    if (lesson) return lesson;
    const known = course.map((each) => each.id).join(', ');
    throw new Error(`no lesson is called "${id}". There are: ${known}. For your own, add --site`);
  });
}

/** The lessons are those of `site`, and the playground is always the package's own. */
export async function writeScorm(
  file: string,
  ids: string[],
  site = DIST,
  name?: string,
): Promise<void> {
  if (!/\.zip$/i.test(file))
    throw new Error(`the package's name must end in .zip, and "${file}" does not`);
  const { lessons: course, fonts } = readCourse(site);
  const lessons = chosenFrom(course, ids);
  const syllabus: Syllabus = lessons.map(({ id, steps }) => ({
    id,
    steps: steps.length,
    exercises: steps.flatMap(exercisesOf),
  }));
  const count = syllabus.flatMap(({ exercises }) => exercises).length;
  if (count > MOST_EXERCISES) {
    throw new Error(
      `SCORM 1.2 can remember ${MOST_EXERCISES} exercises, and these lessons have ${count}`,
    );
  }
  const only = lessons.length === 1 ? lessons[0]?.title : undefined;
  const title = [...(name ?? `Frustum Lab: ${only ?? 'projection matrices'}`)]
    .slice(0, LONGEST_TITLE)
    .join('');

  const files: Record<string, Uint8Array> = {};
  for (const path of filesIn(DIST, /\.(js|wasm|html|json|txt)$/)) {
    // The single file holds the whole course, and no course system would serve it.
    if (/^(frustum-lab\.html|course\.html|chunks\/offline\.js)$/.test(path)) continue;
    files[path] = readFileSync(join(DIST, path));
  }
  files['chunks/course.js'] = strToU8(courseChunk({ lessons, fonts }));
  files['lessons/index.json'] = strToU8(courseIndex(lessons));
  files['scorm.html'] = strToU8(launchPage(title, syllabus));
  files['scorm.js'] = strToU8((await instructorsParts()).scormScript);
  const described = strToU8(manifest(title, lessons, Object.keys(files)));

  mkdirSync(dirname(resolve(file)), { recursive: true });
  writeFileSync(file, zipSync({ 'imsmanifest.xml': described, ...files }));
  console.log(
    `Wrote ${resolve(file)}: ${lessons.map(({ id }) => id).join(', ')}, with ${count} exercise${count === 1 ? '' : 's'}.`,
  );
  console.log('The answers are in the page, so it suits practice and not examinations.');
}
