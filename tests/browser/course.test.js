// The lessons' content: every step, button, printed formula and exercise. Each test runs inside one
// call to the page, so that no frame is drawn between its hundreds of states.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesIn, readText } from '../../tools/build/files.ts';
import { compileCourse } from '../../tools/lessons/compile.ts';
import { openPlayground } from './support/harness.js';
import { ANSWERS } from './support/lesson-answers.js';

const steps = compileCourse().flatMap(({ id, steps, printed }) =>
  steps.map((step, index) => ({
    ...step,
    lesson: id,
    link: `lesson=${id}&step=${index + 1}`,
    printed: printed[index],
    exercise: step.blocks.find(({ kind }) => kind === 'exercise'),
  })),
);

const page = await openPlayground('lesson=depth', { width: 800, height: 500 });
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

test('every formula and matrix that a lesson prints agrees with the core', async () => {
  const { faults, checked } = await page.evaluate((steps) => {
    const { lab, open } = window.course;
    const faults = [];
    let checked = 0;
    for (const { link, printed, exercise } of steps) {
      open(link);
      const { left, right, bottom, top } = lab.volume(lab.get().select);
      const agrees = (given, expected, kind) =>
        lab.check(given, expected, { kind }).verdict === 'right';
      for (const { expression, equals } of printed) {
        // A vector, or the pattern of the five unknowns, claims nothing.
        if (!equals && (expression.split(',').length < 16 || /[A-E]/.test(expression))) continue;
        const symmetric = left === -right && bottom === -top && !/[lb]/.test(expression);
        const holds = equals
          ? agrees(expression, equals, symmetric ? 'symmetric' : 'formula')
          : exercise && agrees(expression, exercise.expected, 'numbers');
        if (!holds)
          faults.push(`${link}: ${expression} is not ${equals ?? 'tied to the core by \\is'}`);
        checked++;
      }
    }
    return { faults, checked };
  }, steps);
  assert.deepEqual(faults, []);
  const sources = filesIn('web/lessons', /\.md$/).map((name) => readText('web/lessons', name));
  const claims = sources.join('').split('\\is{').length - 1;
  assert.ok(claims > 0 && checked >= claims, `${checked} of ${claims} were checked`);
});

test('every product, with all its factors on, is the matrix that its lesson says', async () => {
  const expected = {
    homogeneous: 'diag(1/r, 1/t, 1, 1) flatten',
    orthographic: 'O',
    'two-steps': 'P',
    'sign-of-w': 'P',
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
  assert.deepEqual(verdicts, Array(6).fill('right'));
});

const exercises = steps.filter(({ exercise }) => exercise);

test('every exercise fails a wrong answer with a hint for it, and passes a right one', async () => {
  const lessons = new Set(Object.keys(ANSWERS).map((name) => name.split('/')[0]));
  const cases = exercises
    .filter(({ lesson }) => lessons.has(lesson))
    .map(({ link, lesson, exercise }) => ({ link, name: `${lesson}/${exercise.id}` }));
  assert.deepEqual(
    cases.map(({ name }) => name),
    Object.keys(ANSWERS),
  );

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

test('no goal is met at the start, each is met by its solution, and no listed mistake is right', async () => {
  const faults = await page.evaluate((exercises) => {
    const { lab, all, text, open } = window.course;
    const faults = [];
    for (const { link, exercise } of exercises) {
      const { task, expected, tolerance, mistakes } = exercise;
      const press = () => (all('.answer button')[0].click(), text('.reply'));
      open(link);
      for (const { expression } of mistakes) {
        const value = lab.evaluate(expression);
        const kind = task.kind === 'numbers' ? 'state' : task.kind;
        const right =
          task.form === 'slip'
            ? lab.check(
                task.cells[4 * value[0] + value[1] - 5].expression,
                `(${expected})[${value}]`,
                { kind },
              ).verdict !== 'right'
            : task.form === 'typed' &&
              lab.check(expression, expected, { kind, tolerance }).verdict !== 'wrong';
        if (right) faults.push(`${link}: ${expression} is no mistake`);
      }
      if (task.form !== 'goal') continue;
      if (!press().startsWith('Not yet')) faults.push(`${link} starts solved`);
      press();
      all('.exercise > .action')[0].click();
      if (!press().startsWith('Right')) faults.push(`${link} is not solved by its solution`);
    }
    return faults;
  }, exercises);
  assert.deepEqual(faults, []);
});
