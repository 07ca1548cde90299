// `frustum-lab lessons` and `frustum-lab scorm`, as an instructor runs them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { readText } from '../../tools/build/files.ts';
import { ROOT, folder } from './support.js';

const project = folder('instructor');
const read = (name) => readFileSync(join(project, name), 'utf8');
const idsIn = (index) => JSON.parse(index).map(({ id }) => id);
const course = () => idsIn(read('site/lessons/index.json'));
const BUILT_IN = idsIn(readText('dist/lessons/index.json'));

function command(...words) {
  const options = { cwd: project, encoding: 'utf8' };
  const done = spawnSync(process.execPath, [join(ROOT, 'dist/cli.mjs'), ...words], options);
  return { failed: done.status !== 0, said: done.stdout + done.stderr };
}

/** Makes these the only files of the folder "mine", and compiles it. */
function compile(files, ...options) {
  rmSync(join(project, 'mine'), { recursive: true, force: true });
  mkdirSync(join(project, 'mine'));
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(project, 'mine', name), text);
  return command('lessons', 'mine', 'site', ...options);
}

/** Its body starts on line 6. */
const lesson = (body, head = 'summary: s') => `---\ntitle: Mine\n${head}\n---\n## One\n${body}\n`;

command('copy', 'site');

test('lessons are added to every copy of the course, and a second run adds nothing', () => {
  const files = {
    '10-late.md': lesson('A </script> tag.'),
    '9-early.md': lesson('Hi'),
    'README.md': 'Notes',
  };
  for (let run = 0; run < 2; run++) assert.equal(compile(files).failed, false);
  assert.deepEqual(course(), [...BUILT_IN, 'early', 'late']);
  for (const name of ['chunks/course.js', 'frustum-lab.html', 'chunks/offline.js']) {
    assert.match(read(`site/${name}`), /u003c\/script> tag/, name);
  }
});

test('a lesson can follow or replace a built-in one, and a deleted file leaves the course', () => {
  compile({ 'depth.md': lesson('Mine'), 'aside.md': lesson('Hi', 'after: homogeneous') });
  const expected = BUILT_IN.flatMap((id) => (id === 'homogeneous' ? [id, 'aside'] : id));
  assert.deepEqual(course(), expected);
  assert.match(read('site/lessons/index.json'), /"id": "depth",\s+"title": "Mine"/);
});

test('a lesson file of version 1 can be the whole course, saved in any way', () => {
  const text = readText('tests/release/lesson.md');
  const saved = [
    text,
    `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    `\n${text.replaceAll(':::\n', '::: \t\n')}`,
  ];
  const results = saved.map((bytes) => {
    const { failed, said } = compile({ 'forms.md': bytes }, '--replace');
    assert.equal(failed, false, said);
    return read('site/chunks/course.js');
  });
  assert.deepEqual(course(), ['forms']);
  assert.equal(new Set(results).size, 1);
});

test('each bad expression or setting is reported with its file and line, and nothing is written', () => {
  const exercise = (fields) => `::: exercise a\nWhy?\n\n${fields}\nsolved: So.\n:::`;
  const mistakes = [
    ['One\ntwo $\\live{n + quux}$', 7, /quux/],
    ['::: state\nfar=20\nnaer=2\n:::', 8, /naer.* is not a parameter/],
    ['::: state\nscene=cube\nnear=20\n:::', 8, /near/],
    ['::: state\npoint={(r, t)}\n:::', 7, /needs 3 numbers/],
    ['::: state\npoint={(r, t, -q)}\n:::', 7, /q/],
    ['Text\n\n[go](#scene=moon)', 8, /moon/],
    ['Text\n$\\is{P[1,1]}{\\frac{r}{n}}$', 7, /which is not P\[1,1\]/],
    ['::: let\na = 1\nb = 2 | 1/\n:::', 8, /missing.*seed=\d/],
    ['::: let\nd = 2 | 20\n:::\n::: state\nnear={d}\n:::', 10, /seed=\d/],
    ['::: predict\nWell?\n- [x] a\n- [ ] b\n\nthen: fovy=200\n:::', 11, /fovy/],
    ['::: product\nfactor: A | P | a\nfactor: B | Q | b\n:::', 8, /Q/],
    ['::: marks\npoint: (1, 2, 3)\nline: (4, 5, 6) | a\n:::', 8, /two points/],
    [exercise('answer: 2 +'), 9, /missing/],
    [exercise('answer: 2\nif oops: No.'), 10, /oops/],
    [exercise('goal: n = 4\nsolution: near=5'), 10, /does not meet the goal/],
    [exercise(`slip: diag(1,1,1,1)\nprinted: 1${'&0&0&0&0&1'.repeat(3)}`), 10, /no wrong entry/],
  ];
  const before = read('site/chunks/course.js');
  const files = Object.fromEntries(mistakes.map(([body], i) => [`m${i}.md`, lesson(body)]));
  files['shared.md'] = lesson('Hi\n## Two\nHo', 'state: api=glide');
  const { failed, said } = compile(files);
  assert.ok(failed);
  for (const [i, [body, line, cause]] of mistakes.entries()) {
    const report = said.split('\n').find((each) => each.startsWith(`mine/m${i}.md:${line}: `));
    assert.match(report ?? 'nothing', cause, `${body}\n${said}`);
  }
  assert.equal(said.match(/shared.md:3: .*glide/g).length, 1);
  assert.equal(read('site/chunks/course.js'), before);
});

test('an exercise that starts solved gets a warning', () => {
  const { failed, said } = compile({
    'easy.md': lesson('::: exercise a\ngoal: n = 3\nsolution: near=3\nsolved: So.\n:::'),
  });
  assert.ok(!failed);
  assert.match(said, /easy.md:6: .*met from the start/);
});

test('bad arguments and files are explained', () => {
  const cases = [
    [command('lessons', 'nowhere', 'site'), /nowhere is not a folder/],
    [command('lessons', 'mine', 'elsewhere'), /frustum-lab copy elsewhere/],
    [command('lessons', 'mine'), /Usage/],
    [compile({}), /holds no lesson/],
    [compile({ 'a.md': Buffer.from(lesson('Café'), 'latin1') }), /a.md:6: .*UTF-8/],
    [compile({ 'a.md': lesson('Hi', 'after: nothing') }), /after: nothing/],
    [command('scorm', 'a.zip', 'dpeth'), /no lesson is called "dpeth".*depth/],
    [command('scorm', 'depth'), /must end in .zip/],
  ];
  for (const [{ failed, said }, reason] of cases) {
    assert.ok(failed, said);
    assert.match(said, reason);
  }
});

test('a package holds the chosen lessons, and its manifest names each of its files', () => {
  command('copy', 'site');
  compile({ 'own.md': lesson('Hi') });
  const { said } = command(
    'scorm',
    'out/a.zip',
    'own',
    'depth',
    '--site',
    'site',
    '--title',
    'P & <O>',
  );
  assert.match(said, /practice and not examinations/);
  const { 'imsmanifest.xml': bytes, ...files } = unzipSync(
    readFileSync(join(project, 'out/a.zip')),
  );
  assert.deepEqual(idsIn(strFromU8(files['lessons/index.json'])), ['own', 'depth']);
  const manifest = strFromU8(bytes);
  const listed = [...manifest.matchAll(/<file href="(.*)"/g)].map(([, name]) => name);
  assert.deepEqual(listed.sort(), Object.keys(files).sort());
  assert.ok(/scormtype="sco" href="(.*)"/.exec(manifest)[1] in files);
  assert.match(manifest, /<title>P &#38; &#60;O&#62;</);
});
