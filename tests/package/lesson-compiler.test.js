import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText } from '../../tools/build/files.ts';
import { compileCourse, compileLesson } from '../../tools/lessons/compile.ts';

const compile = (body) => compileLesson('07-mine.md', `---\ntitle: Mine\n---\n## One\n${body}`);
const flatten = (content) =>
  content.flatMap((item) => (typeof item === 'string' ? [] : [item, ...flatten(item[2])]));
const elementsOf = (body, wanted) =>
  flatten(compile(body).steps[0].blocks[0].content).filter(([tag]) => tag === wanted);

test('the index lists every lesson, with its count of steps', () => {
  const listed = JSON.parse(readText('dist/lessons/index.json'));
  assert.ok(listed.length >= 16);
  assert.deepEqual(listed[8], { id: 'depth', title: 'Depth', steps: 8 });
  assert.deepEqual(
    listed.map(({ id }) => id),
    compileCourse().map(({ id }) => id),
  );
});

test('every step has something to do, and every lesson ends with an exercise', () => {
  for (const { id, steps } of compileCourse()) {
    for (const { title, blocks } of steps) {
      assert.ok(
        blocks.some(({ kind }) => kind !== 'prose'),
        `${id}: ${title}`,
      );
    }
    assert.equal(steps.at(-1).blocks.at(-1).kind, 'exercise', id);
  }
});

test("the manual's example compiles", () => {
  const [, example] = /```markdown\n([^]*?)```/.exec(readText('docs/writing-lessons.md'));
  const { id, steps, printed } = compileLesson('web/lessons/12-zoom.md', example);
  assert.equal(id, 'zoom');
  assert.equal(steps[1].settings.near, '3');
  assert.equal(steps[1].blocks[0].expected, 'n/k');
  assert.deepEqual(printed[0], [{ expression: '((n)/(t))', equals: 'P[2,2]' }]);
});

test("TeX becomes MathML with the planes' colours, and places for live numbers", () => {
  const source = '$$ \\frac{n}{\\live{r < 2}} \\quad x $$';
  const [[, , [above, below]]] = elementsOf(source, 'mfrac');
  assert.deepEqual([above[1].class, above[2]], ['letter pair-z', ['n']]);
  assert.deepEqual(below[1], { 'data-live': 'r < 2' });
  assert.equal(elementsOf(source, 'math').length, 2);
});

test('roots and the fences of matrices are drawn without a mathematics font', () => {
  const source = '$\\sqrt{x} \\begin{pmatrix}1\\end{pmatrix} \\begin{vmatrix}1\\end{vmatrix}$';
  const classes = elementsOf(source, 'mrow').flatMap(([, attributes]) => attributes.class ?? []);
  assert.deepEqual(classes, ['radicand', 'round', 'bars']);
});

test('a comma between digits parts two numbers, and a goal needs no spaces', () => {
  assert.equal(elementsOf('$(1,1,1)$', 'mn').length, 3);
  const { steps } = compile('::: exercise a\ngoal: n=4\nsolution: near=4\nsolved: x\n:::');
  const [{ task, expected }] = steps[0].blocks;
  assert.deepEqual([task.measure, expected], ['n', '4']);
});

test('a link to settings becomes a button, and HTML stays text', () => {
  const [[, attributes]] = elementsOf('[go](#near=2&matrix)', 'button');
  assert.deepEqual(JSON.parse(attributes['data-set']), { near: '2', matrix: null });
  assert.deepEqual(elementsOf('a <b>bold</b> & more', 'p'), [['p', {}, ['a <b>bold</b> & more']]]);
});

test('a mistake in a lesson names its file, its line and its cause', () => {
  const mistakes = [
    ['\n$\\nosuch$', /07-mine.md:6: .*nosuch/],
    ['$\\live{n$', /:5: a \{…\} group is missing/],
    ['::: try\nNo end\n## Two', /:5: this block has no closing/],
    ['$\\sqrt[3]{x}$', /would lose their strokes/],
    ['[go](#matrix={P2 P1})', /may hold no spaces/],
    ['::: quiz\n:::', /none of state, try/],
    ['::: state\nfar=9\nnear: 2\n:::', /:7: .*neither key=value/],
    ['One\ntwo\nthree $\\nosuch$', /:7: /],
    ['::: let\n2a = 1\n:::', /:6: .*name = expression/],
    ['::: marks\npoint: A\nline: A, B | x | pink\n:::', /:7: .*pink/],
    ['::: marks\nentry: 5, 1\n:::', /:6: .*a row and a column/],
    ['::: another\n:::', /must follow an exercise/],
    ['::: predict\nWhich?\n- [ ] a\n- [ ] b\n:::', /needs one "- \[x\]"/],
    ['::: exercise\n:::', /needs an id/],
    ['::: exercise a\nsolved: x\n:::', /needs one of answer/],
    ['::: exercise a\nanswer: 1\n:::', /"solved:" is missing/],
    ['::: exercise a\nanswer: 1\nhnit: x\n:::', /"hnit: x" starts with none of/],
    ['::: exercise a\nslip: P\nprinted: 1 & 2\n:::', /2 entries, not 16/],
    ['::: exercise a\nanswer: 1\nsolved: x\n:::\n'.repeat(2), /:9: two exercises/],
  ];
  for (const [body, message] of mistakes) assert.throws(() => compile(body), message);
  assert.throws(() => compileLesson('mine.md', '## One'), /title/);
  assert.throws(() => compileLesson('My lesson.md', ''), /small letters/);
});
