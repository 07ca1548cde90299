// ./run test cameras: runs what Code writes in Blender, OpenCV and COLMAP. With RECORD=1 it also
// writes answers.json, to which tests/browser/camera-code.test.js holds the page without them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { call, findProgram, openPlayground } from '../browser/support/harness.js';
import { LINKS, distance, sightings, toolsFor } from './cameras.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'frustum-lab-tools-'));
after(() => rmSync(scratch, { recursive: true }));
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });

const page = await openPlayground('show=toolbar');
const cases = [];
for (const link of LINKS) {
  const { found } = await sightings(page, link);
  for (const tool of toolsFor(link)) {
    const text = await call(page, 'code', tool, 'camera');
    cases.push({
      tool,
      link,
      text,
      points: found.map(({ world }) => world),
      expected: found.map(({ pixel }) => pixel),
    });
  }
}

function checkWithPython(t, tool, ...command) {
  const own = cases.filter((each) => each.tool === tool);
  const [questions, answers] = [join(scratch, 'questions.json'), join(scratch, 'answers.json')];
  writeFileSync(questions, JSON.stringify(own));
  run(...command, questions, answers);
  const misses = JSON.parse(readFileSync(answers, 'utf8')).flatMap((pixels, i) => {
    own[i].pixels = pixels;
    return pixels.map((pixel, j) => distance(pixel, own[i].expected[j]));
  });
  t.diagnostic(`${tool}: the greatest miss is ${Math.max(...misses).toPrecision(2)} px`);
  assert.equal(misses.length, 4 * own.length);
  assert.ok(Math.max(...misses) < 0.01, String(misses));
}

test('Blender puts every point within 0.01 px', (t) => {
  const quiet = '-b --factory-startup -noaudio --python-exit-code 1 -P'.split(' ');
  checkWithPython(
    t,
    'blender',
    findProgram('BLENDER', 'blender'),
    ...quiet,
    here('project.py'),
    '--',
  );
});

test('OpenCV puts every point within 0.01 px', (t) => {
  // Debian's OpenCV is for Debian's own Python, which another on PATH may hide.
  const python = findProgram('PYTHON', '/usr/bin/python3', 'python3');
  checkWithPython(t, 'opencv', python, here('project.py'));
});

/** COLMAP has no command that projects, but it drops the points that miss their observations. */
function pointsThatColmapKeeps({ text, points, expected }, slip) {
  const colmap = (command, ...options) =>
    run(
      findProgram('COLMAP', 'colmap'),
      command,
      '--input_path',
      model,
      '--output_path',
      model,
      ...options,
    );
  const model = mkdtempSync(join(scratch, 'model-'));
  for (const part of text.split(/^(?=# \w+\.txt$)/m))
    writeFileSync(join(model, /\w+\.txt/.exec(part)[0]), part);
  // As written, it must be a model that COLMAP reads.
  colmap('model_converter', '--output_type', 'TXT');

  // A point needs two observations, so the image gets a twin.
  const pose = /^1 (.*) image\.png$/m.exec(readFileSync(join(model, 'images.txt'), 'utf8'))[1];
  const seen = expected.map(([x, y], i) => `${x + slip} ${y} ${i + 1}`).join(' ');
  writeFileSync(join(model, 'images.txt'), `1 ${pose} a.png\n${seen}\n2 ${pose} b.png\n${seen}\n`);
  const lines = points.map((point, i) => `${i + 1} ${point.join(' ')} 0 0 0 0 1 ${i} 2 ${i}\n`);
  writeFileSync(join(model, 'points3D.txt'), lines.join(''));
  colmap('point_filtering', '--max_reproj_error', '0.0001', '--min_tri_angle', '0');
  return Number(readFileSync(join(model, 'points3D.bin')).readBigUInt64LE());
}

test('COLMAP finds every point within 0.0001 px of its pixel, and none if that is moved', () => {
  for (const each of cases.filter(({ tool }) => tool === 'colmap')) {
    assert.equal(pointsThatColmapKeeps(each, 0), 4, each.link);
    assert.equal(pointsThatColmapKeeps(each, 0.001), 0, each.link);
    each.pixels = each.expected;
  }
});

test('the answers are recorded', { skip: !process.env.RECORD }, () => {
  assert.ok(cases.every(({ pixels }) => pixels));
  const lines = cases.map((each) => JSON.stringify({ ...each, expected: undefined }));
  writeFileSync(here('answers.json'), `[\n${lines.join(',\n')}\n]\n`);
});
