// Holds the lesson compiler and the course to version 1. cmake.test.js does so for the headers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText } from '../../tools/build/files.ts';
import { compileCourse, compileLesson } from '../../tools/lessons/compile.ts';
import { VERSION_1, assertKeeps } from '../release/keeps.js';
import { outlineOf } from '../release/lesson-outline.js';

test('a lesson file in the form of version 1 compiles to the same lesson', () => {
  const lesson = compileLesson('12-forms.md', readText('tests/release/lesson.md'));
  assertKeeps(outlineOf(lesson), VERSION_1.lesson, 'the lesson');
});

test("a link to any step of version 1's course still leads to that step's exercises", () => {
  const course = compileCourse();
  for (const [id, steps] of Object.entries(VERSION_1.course)) {
    for (const [index, exercises] of steps.entries()) {
      const step = course.find((lesson) => lesson.id === id)?.steps[index];
      const kept = exercises.every((name) => step?.blocks.some((block) => block.id === name));
      assert.ok(step && kept, `lesson=${id}&step=${index + 1}`);
    }
  }
});

test('the comparison allows additions, and notices a change or a loss', () => {
  const then = { rows: [1, 2], key: 'a', findings: [{ code: 'b', severity: 'remark' }] };
  assertKeeps({ ...then, more: 1 }, then, 'it');
  const changes = [{ rows: [1, 2.001] }, { rows: [1, 2, 3] }, { key: undefined }, { findings: [] }];
  for (const change of changes)
    assert.throws(() => assertKeeps({ ...then, ...change }, then, 'it'));
});
