// A SCORM package in a course system. The system is scorm-again, which refuses any call or value
// that SCORM 1.2 does not allow.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { readText } from '../../tools/build/files.ts';
import { DIST, call, newPage, site } from './support/harness.js';

const scratch = mkdtempSync(join(tmpdir(), 'frustum-lab-'));
execFileSync(process.execPath, [`${DIST}/cli.mjs`, 'scorm', `${scratch}/a.zip`, 'two-projections']);
for (const [name, bytes] of Object.entries(unzipSync(readFileSync(`${scratch}/a.zip`)))) {
  site.routes[`/package/${name}`] = Buffer.from(bytes);
}
rmSync(scratch, { recursive: true });
site.routes['/runtime.js'] = readText('node_modules/scorm-again/dist/scorm12.min.js');

const page = await newPage({ width: 900, height: 560 });
const frame = () => page.frames().at(-1);
const press = (name) => frame().locator('.lessons').getByRole('button', { name }).click();
const stored = () => page.evaluate(() => window.API.renderCommitCMI(false).cmi);

/** Launches the package two frames down, with what the system has kept for this student. */
async function launch(cmi) {
  const inner = site.page('<iframe width="860" height="500" src="/package/scorm.html"></iframe>');
  await page.goto(
    site.page(`<script src="/runtime.js"></script><script>
      window.API = new Scorm12API({ logLevel: 5, dataCommitFormat: 'json' });
      API.loadFromJSON(${JSON.stringify(cmi)});
      window.refused = [];
      for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
        const method = API[name].bind(API);
        API[name] = (...words) => {
          const answer = method(...words);
          if (API.LMSGetLastError() !== '0') refused.push([name, ...words]);
          return answer;
        };
      }
    </script><iframe width="880" height="530" src="${inner}"></iframe>`),
  );
  await frame().locator('.lessons article').waitFor();
}

/** Gives what the system keeps for the next visit. */
async function leave() {
  await frame().goto('about:blank');
  assert.deepEqual(await page.evaluate(() => [window.refused, window.API.isTerminated()]), [
    [],
    true,
  ]);
  const { core, suspend_data } = await stored();
  assert.equal(core.exit, 'suspend');
  const { student_id, lesson_location, lesson_status, score } = core;
  return {
    core: { student_id, lesson_location, lesson_status, score, entry: 'resume' },
    suspend_data,
  };
}

/** From the question's own numbers: the width, and the two distances. */
async function answerTwiceAsFar() {
  const text = (await frame().locator('.exercise > div').first().textContent()).replace(
    /\s+/g,
    ' ',
  );
  const [, before, width, after] = /is ([\d.]+) from.* is (\d+) pixels.* is ([\d.]+) away/.exec(
    text,
  );
  await frame()
    .getByLabel('Your answer')
    .fill(`${(width * before) / after}, ${width}`);
  await frame().getByLabel('Your answer').press('Enter');
}

let kept;
let seed;

test('a first visit starts at the top, and reports a score and a place', async () => {
  await launch({ core: { student_id: 'student-1', entry: 'ab-initio' } });
  ({ seed } = await call(frame(), 'get'));
  assert.ok(Number.isInteger(seed));
  assert.equal((await stored()).core.lesson_status, 'incomplete');
  await press(/^Step 7/);
  await answerTwiceAsFar();
  await press('Back');
  kept = await leave();
  assert.deepEqual(kept.core.score, { raw: '50', min: '0', max: '100' });
  assert.equal(kept.core.lesson_status, 'incomplete');
});

test('the next visit resumes, and an answer that was shown completes but does not score', async () => {
  await launch(kept);
  const state = await call(frame(), 'get');
  assert.deepEqual([state.lesson, state.step, state.seed], ['two-projections', 6, seed]);
  assert.equal(await frame().locator('.dot.solved').count(), 1);
  for (const name of ['Check', 'Check', 'Show the answer', 'Check']) await press(name);
  kept = await leave();
  assert.deepEqual([kept.core.lesson_status, kept.core.score.raw], ['completed', '50']);
});

test("a course's pass mark is obeyed, and a review changes no marks", async () => {
  await launch({ ...kept, student_data: { mastery_score: '80' } });
  assert.equal((await stored()).core.lesson_status, 'failed');
  await launch({
    core: { student_id: 'student-1', credit: 'no-credit', lesson_location: 'two-projections/7' },
  });
  await answerTwiceAsFar();
  assert.equal((await leave()).core.score.raw, '');
});

test('another student in the same browser has other numbers and no ticks', async () => {
  await launch({ core: { student_id: 'student-2', lesson_location: 'gone/9' } });
  const state = await call(frame(), 'get');
  assert.ok(state.step === 1 && state.seed !== seed);
  assert.equal(await frame().locator('.dot.solved').count(), 0);
});

test('with no course system, the lessons run and say that nothing is recorded', async () => {
  await page.goto(`${site.origin}/package/scorm.html`);
  await page.locator('.lessons article').waitFor();
  assert.match(await page.locator('#score').textContent(), /nothing is recorded/);
  assert.deepEqual(page.errors, []);
});
