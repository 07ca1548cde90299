// The course in the panel: every step, button, mark and exercise. Each test runs inside one call to the
// page, so that few frames are drawn. tests/package/course.test.js tries the formulas and the seeds.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileCourse } from '../../tools/lessons/compile.ts';
import { openPlayground } from './support/harness.js';
import { ANSWERS } from './support/lesson-answers.js';

const steps = compileCourse().flatMap(({ id, steps }) =>
  steps.map((step, index) => ({
    ...step,
    lesson: id,
    link: `lesson=${id}&step=${index + 1}`,
    exercise: step.blocks.find(({ kind }) => kind === 'exercise'),
  })),
);

const page = await openPlayground('lesson=depth', { width: 1366, height: 650 });
await page.locator('.lessons article').waitFor();
await page.evaluate(() => {
  const lab = document.querySelector('frustum-lab');
  const all = (selector) => [...lab.shadowRoot.querySelectorAll(`.lessons ${selector}`)];
  const text = (selector) => all(selector)[0]?.textContent ?? '';
  const open = (link) => (lab.load(''), lab.load(link));
  window.course = { lab, all, text, open };
});

test('every step opens, and every button in it works, with no problem reported', async () => {
  const faults = await page.evaluate((steps) => {
    const { lab, all, text, open } = window.course;
    const faults = [];
    for (const { link, title } of steps) {
      const look = (when) => {
        const empty = all('[data-live], [data-column]').filter(
          (place) => !/[\d∞]/.test(place.textContent),
        );
        if (text('.problems')) faults.push(`${link}, ${when}: ${text('.problems')}`);
        if (empty.length > 0) faults.push(`${link}, ${when}: a live number is missing`);
        if (text('h2') !== title) faults.push(`${link}, ${when}: shows "${text('h2')}"`);
      };
      open(link);
      look('on opening');
      all('.choice')[0]?.click();
      look('after the prediction');
      const buttons = all('[data-set], [role=switch]');
      // Twice round, since one button may only undo another.
      const idle = new Set(buttons);
      for (const button of [...buttons, ...buttons]) {
        const before = lab.link();
        button.click();
        if (lab.link() !== before) idle.delete(button);
        look(`after "${button.textContent}"`);
      }
      for (const button of idle) faults.push(`${link}: "${button.textContent}" changes nothing`);
    }
    return faults;
  }, steps);
  assert.deepEqual(faults, []);
  assert.deepEqual(page.errors, []);
});

test('every product, with all its factors on, is the matrix that its lesson says', async () => {
  const expected = {
    homogeneous: 'diag(1/r, 1/t, 1, 1) flatten',
    orthographic: 'O',
    'two-steps': 'P',
    'sign-of-w': 'P',
    view: 'P',
    'world-to-pixel': 'P',
  };
  const products = steps.filter(
    ({ lesson, blocks }) => expected[lesson] && blocks.some(({ kind }) => kind === 'product'),
  );
  const verdicts = await page.evaluate(
    ([products, expected]) =>
      products.map(({ link, lesson }) => {
        const { lab, open } = window.course;
        open(link);
        const options = { kind: 'state', tolerance: 1e-9 };
        return lab.get().matrix && lab.check('drawn', expected[lesson], options).verdict;
      }),
    [products, expected],
  );
  assert.deepEqual(verdicts, Array(7).fill('right'));
});

const exercises = steps.filter(({ exercise }) => exercise);

test('every exercise fails a wrong answer with a hint for it, and passes a right one', async () => {
  const cases = exercises
    .map(({ link, lesson, exercise }) => ({ link, name: `${lesson}/${exercise.id}` }))
    .filter(({ name }) => name in ANSWERS);
  assert.equal(cases.length, Object.keys(ANSWERS).length);

  const results = await page.evaluate(
    ([cases, answers]) =>
      cases.map(({ link, name }) => {
        const { lab, all, text, open } = window.course;
        const events = [];
        const record = ({ detail }) => events.push(`${detail.lesson}/${detail.exercise}`);
        const attempt = (answer) => {
          open(link);
          if (Array.isArray(answer)) all('.cells button')[4 * answer[0] + answer[1] - 5].click();
          else if (typeof answer === 'string') all('input')[0].value = answer;
          else lab.set(answer);
          all('.answer button')[0]?.click();
          return text('.problems') + text('.reply');
        };
        lab.addEventListener('solved', record);
        const [right, wrong] = answers[name].slice(0, 2).map(attempt);
        lab.removeEventListener('solved', record);
        return { name, right, wrong, events };
      }),
    [cases, ANSWERS],
  );
  for (const { name, right, wrong, events } of results) {
    assert.match(right, /^Right\./, name);
    assert.match(wrong, /^Not yet\./, name);
    assert.match(wrong, ANSWERS[name][2], name);
    assert.deepEqual(events, [name]);
  }
});

test('every mark of every step can be seen, and no label covers another', async () => {
  const faults = await page.evaluate((steps) => {
    const { lab, all, text, open } = window.course;
    const faults = [];
    for (const { link, blocks } of steps) {
      const marked = blocks.filter(({ kind, condition }) => kind === 'marks' && condition === '1');
      const wanted = marked.flatMap(({ marks }) => marks.filter(({ label }) => label.length > 0));
      if (wanted.length === 0) continue;
      open(link);
      all('.choice')[0]?.click();
      // This draws the frame.
      lab.layout();
      const boxes = [...lab.shadowRoot.querySelectorAll('.marks .label')].map((label) =>
        label.getBoundingClientRect(),
      );
      if (boxes.length < wanted.length)
        faults.push(`${link} shows ${boxes.length} of ${wanted.length} labels`);
      const meet = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.x, b.x) > 4 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.y, b.y) > 4;
      if (boxes.some((a, i) => boxes.slice(0, i).some((b) => meet(a, b))))
        faults.push(`${link}: labels overlap`);
      if (text('.problems')) faults.push(`${link}: ${text('.problems')}`);
    }
    return faults;
  }, steps);
  assert.deepEqual(faults, []);
});
