// The course, in the core with no browser: every step, and every version of every exercise.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromRoot } from '../../tools/build/files.ts';
import { checkLesson, seedsFor } from '../../tools/lessons/check.ts';
import { compileCourse } from '../../tools/lessons/compile.ts';
import { startTools } from '../../tools/lessons/headless.ts';
import { elementsOf } from '../../tools/lessons/walk.ts';
import { detachedPlayground } from '../../web/host/lessons/detached.ts';
import { Director, parseLink } from '../../web/host/lessons/director.ts';
import { markAttempt, placeOfEntry } from '../../web/host/lessons/marking.ts';
import { openStep } from '../../web/host/lessons/opening.ts';
import { countOfVersions, stepAt, versionOf } from '../../web/host/lessons/version.ts';
import { FORMS, SOLUTIONS } from './course-solutions.js';

const tools = await startTools(fromRoot('dist'));
const course = compileCourse();
const places = course.flatMap((lesson) => lesson.steps.map((_, i) => ({ lesson, step: i + 1 })));
const blockOf = ({ blocks }, wanted) => blocks.find(({ kind }) => kind === wanted);
const director = new Director(detachedPlayground(tools), assert.fail, tools.call('subject-keys'));

/** To so many digits, as the panel prints it, it is exact. */
const isTidy = (value, digits) =>
  [value].flat(2).every((each) => Math.abs(each - each.toPrecision(digits)) < 1e-9);

test('the course has no mistake and no warning', () => {
  assert.deepEqual(
    course.flatMap((lesson) => checkLesson(tools, lesson)),
    [],
  );
});

test('every 4×4 matrix that is printed in the letters is tied to the core', () => {
  const loose = course
    .flatMap(({ printed }) => printed.flat())
    .filter(({ equals, expression }) => !equals && expression.split(',').length >= 16)
    .map(({ expression }) => expression.replaceAll(' ', ''));
  // The pattern of the five unknowns claims nothing.
  assert.deepEqual(loose, ['(A,0,0,0,0,B,0,0,0,0,C,D,0,0,E,0)']);
});

for (const place of places.filter((each) => blockOf(stepAt(each), 'exercise'))) {
  const first = blockOf(stepAt(place), 'exercise');
  const name = `${place.lesson.id}/${first.id}`;

  test(`${name}: every version has tidy numbers, starts unsolved, and can be solved`, () => {
    const seeds = seedsFor(place, Infinity);
    const versions = new Set(seeds.map((seed) => versionOf(place, seed).picks));
    assert.ok(versions.size > 1 && versions.size === countOfVersions(stepAt(place)));

    for (const seed of seeds) {
      const exercise = blockOf(openStep(director, place, { seed }), 'exercise');
      const { task } = exercise;
      const verdictOf = (attempt) => markAttempt(director, exercise, attempt).verdict;
      const where = `seed ${seed}`;
      if (name in FORMS) {
        const answer = FORMS[name][[first, ...first.others].indexOf(exercise)];
        if (task.form === 'typed') assert.equal(verdictOf(answer), 'right', where);
        else
          assert.equal(
            placeOfEntry(task.cells.findIndex((_, i) => verdictOf(`${i}`) === 'right')),
            answer,
          );
        continue;
      }

      const shown = elementsOf(exercise.content)
        .flatMap(([, attributes]) => attributes['data-live'] ?? attributes['data-column'] ?? [])
        .map((expression) => director.evaluate(expression));
      for (const value of shown) {
        assert.ok(isTidy(value, Array.isArray(value[0]) ? 3 : 4), `${where} shows ${value}`);
      }
      const solution = SOLUTIONS[name](shown, director.evaluate('drawn'));
      if (task.form === 'goal') {
        assert.equal(verdictOf(), 'wrong', where);
        director.apply(solution);
        assert.equal(verdictOf(), 'right', where);
        continue;
      }
      assert.ok(typeof solution === 'string' || isTidy(solution, 4), `${where} needs ${solution}`);
      assert.equal(verdictOf([solution].flat().join(', ')), 'right', where);
      for (const value of shown)
        assert.notEqual(verdictOf([value].flat(2).join(', ')), 'right', where);
      // No click may change the question.
      const locked = parseLink(director.playground.link()).lock.split(',');
      assert.deepEqual(
        tools.call('subject-keys').filter((key) => !locked.includes(key)),
        [],
      );
    }
  });
}

test('putting the broken matrix aside does not mend it', () => {
  const place = { lesson: course.find(({ id }) => id === 'sign-of-w'), step: 8 };
  for (const seed of seedsFor(place)) {
    const exercise = blockOf(openStep(director, place, { seed }), 'exercise');
    for (const matrix of [null, String(director.evaluate('P'))]) {
      director.apply({ matrix });
      assert.equal(markAttempt(director, exercise).verdict, 'wrong');
    }
  }
});

test('the right choice has no favourite place, with a seed or without', () => {
  const predictions = places.filter(
    (each) => blockOf(stepAt(each), 'predict')?.choices.length === 3,
  );
  const sharesFor = (seeds) => {
    const counts = [0, 0, 0];
    for (const place of predictions) {
      for (const seed of seeds) {
        counts[
          blockOf(versionOf(place, seed), 'predict').choices.findIndex(({ right }) => right)
        ]++;
      }
    }
    return counts.map((count) => count / predictions.length / seeds.length);
  };
  for (const share of sharesFor([null])) assert.ok(share > 0.2 && share < 0.45, `${share}`);
  const seeds = Array.from({ length: 200 }, (_, seed) => String(seed));
  for (const share of sharesFor(seeds)) assert.ok(Math.abs(share - 1 / 3) < 0.03, `${share}`);
});

test('a seed keeps its meaning, since links and course systems hold it', () => {
  const choices = [...'0123456789'];
  const lesson = {
    id: 'a',
    steps: [{ settings: {}, definitions: [{ name: 'd', choices }], blocks: [] }],
  };
  const picks = ['0', '1', '2', '999999999999'].map(
    (seed) => versionOf({ lesson, step: 1 }, seed).picks,
  );
  assert.deepEqual(picks, ['3', '8', '8', '6']);
});
