// Writes version-1.json. It is run in a checkout of the release, after ./run build, and never on
// later sources: `npx tsx tests/release/record.js`. A folder may be given in place of dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileCourse, compileLesson } from '../../tools/lessons/compile.ts';
import { DIST, call, closeAll, control, newPage, ready } from '../browser/support/harness.js';
import { CALLS, answersTo } from './calls.js';
import { outlineOf } from './lesson-outline.js';

const beside = (name) => new URL(name, import.meta.url);
const page = await newPage();
await page.goto(pathToFileURL(resolve(process.argv[2] ?? DIST, 'index.html')).href);
await ready(page);

const answers = {};
for (const entry of Object.entries(CALLS))
  answers[entry[0]] = await page.evaluate(answersTo, entry);

await call(page, 'load', 'fovy=50&aspect=1.5&scene=house&show=toolbar,world,controls&lock=near');
await control(page, 'host:share').click();
await page.getByLabel('address of the copy').fill('https://example.edu/lab/');
const snippet = (name) => page.getByRole('textbox', { name }).inputValue();
const embed = {
  link: await call(page, 'link'),
  snippets: [await snippet('Iframe snippet'), await snippet('Script snippet')],
};
await closeAll();

const lesson = outlineOf(compileLesson('12-forms.md', readFileSync(beside('lesson.md'), 'utf8')));
// For each lesson, the exercises of each step.
const course = Object.fromEntries(
  compileCourse().map(({ id, steps }) => [
    id,
    steps.map(({ blocks }) => blocks.filter(({ kind }) => kind === 'exercise').map(({ id }) => id)),
  ]),
);

// One answer a line.
const lines = JSON.stringify({ embed, lesson, course, answers }).replace(
  /\{"(result|throws)":|"(lesson|course|answers)":/g,
  '\n$&',
);
writeFileSync(beside('version-1.json'), `${lines}\n`);
