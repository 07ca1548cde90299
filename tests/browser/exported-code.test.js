// Runs the code that the page exports against the libraries themselves. tests/exported does the
// same for C and C++.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { test } from 'node:test';
import * as glMatrix from 'gl-matrix';
import katex from 'katex';
import * as THREE from 'three';
import * as wgpuMatrix from 'wgpu-matrix';
import { assertClose } from './support/checks.js';
import { call, openCourse } from './support/harness.js';

const page = await openCourse('<frustum-lab hidden></frustum-lab>');

const VOLUMES = [
  ['perspective', 'fovy=50&aspect=16:9&near=0.1&far=250'],
  ['perspective', 'fovy=50&aspect=1.234&near=0.1&far=inf'],
  ['perspective', 'left=-1.5&right=1.5&bottom=-1&top=1&near=3&far=12'],
  ['perspective', 'left=-1.5&right=1.5&bottom=-1&top=1&near=3&far=inf'],
  ['perspective', 'left=-1&right=3&bottom=-0.7&top=2&near=1.1&far=11'],
  ['perspective', 'left=-1&right=3&bottom=-0.7&top=2&near=1.1&far=inf'],
  ['perspective', 'matrix=1,2,3,4,5,6,7,8,9,1e-7,11,12,13,14,15,1e11'],
  ['orthographic', 'ortho=-1,3,-0.7,2,-2,11'],
  ['orthographic', 'fovy=50&aspect=1.5&near=1&far=inf'],
];
// Vulkan is here for its y, which points down.
const CONVENTIONS = ['api=opengl', 'api=vulkan']
  .flatMap((text) => ['rh', 'lh', 'rh-forward'].map((axes) => `${text}&axes=${axes}`))
  .flatMap((text) => ['-1..1', '0..1'].map((depth) => `${text}&depth=${depth}`))
  .flatMap((text) => [text, `${text}&reversed=1`]);

/** For every volume and convention: the exported code, and the matrix on screen by rows and columns. */
async function exported(library) {
  const links = VOLUMES.flatMap(([kind, volume]) =>
    CONVENTIONS.map((rest) => [kind, `${volume}&${rest}`]),
  );
  const cases = await page.evaluate(
    ([name, all]) => {
      const lab = document.querySelector('frustum-lab');
      return all.map(([kind, link]) => ({
        ...lab.load(link),
        code: lab.code(name, kind),
        rows: lab.matrix(kind),
      }));
    },
    [library, links],
  );
  assert.deepEqual(
    cases.flatMap(({ problems }) => problems),
    [],
  );
  return cases.map((one) => ({
    ...one,
    columns: one.rows.map((_, i) => one.rows.map((row) => row[i])),
  }));
}

const run = (code, imports) =>
  new Function(...Object.keys(imports), `${code}; return projection`)(...Object.values(imports));

for (const [library, evaluate] of Object.entries({
  three: (code) => run(code, { THREE }).elements,
  'gl-matrix': (code) => run(code, { mat4: glMatrix.mat4 }),
  'wgpu-matrix': (code) => run(code, { mat4: wgpuMatrix.mat4 }),
})) {
  test(`exported ${library} code gives the matrix on screen`, async () => {
    for (const { code, columns } of await exported(library))
      assertClose([...evaluate(code)], columns, 1e-7, code);
  });
}

test('exported NumPy code gives the matrix on screen', async () => {
  const python = [process.env.PYTHON, 'python3', '/usr/bin/python3'].find(
    (name) => name && spawnSync(name, ['-c', 'import numpy']).status === 0,
  );
  assert.ok(python, 'No Python has NumPy. Set PYTHON to one that does.');
  const cases = await exported('numpy');
  const input = cases.map(({ code }) => `${code}print(projection.tolist())`).join('\n');
  const lines = execFileSync(python, ['-'], { input, encoding: 'utf8' }).split('\n');
  cases.forEach(({ code, rows }, i) => assertClose(JSON.parse(lines[i]), rows, 1e-14, code));
});

/** Runs in the page: one vertex shader, whose vertex 4i + j gives column j of snippet i. */
function columnsFromGpu(snippets) {
  const gl = document.createElement('canvas').getContext('webgl2');
  const blocks = snippets.map(
    (code, i) => `if (gl_VertexID / 4 == ${i}) {\n${code}column = projection * axis; }`,
  );
  const program = gl.createProgram();
  for (const [stage, source] of [
    [
      gl.VERTEX_SHADER,
      `out vec4 column; void main() { vec4 axis = mat4(1)[gl_VertexID % 4]; ${blocks.join('\n')} }`,
    ],
    [gl.FRAGMENT_SHADER, 'void main() {}'],
  ]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
      throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, ['column'], gl.INTERLEAVED_ATTRIBS);
  gl.linkProgram(program);
  gl.useProgram(program);

  const numbers = new Float32Array(16 * snippets.length);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, numbers, gl.STREAM_READ);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, 4 * snippets.length);
  gl.endTransformFeedback();
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, numbers);
  return [...numbers];
}

test('exported GLSL gives the matrix on screen in WebGL2', async () => {
  // GLSL is always a literal, so a sample of the cases covers it.
  const cases = (await exported('glsl')).filter((_, i) => i % 7 === 0);
  const numbers = await page.evaluate(
    columnsFromGpu,
    cases.map(({ code }) => code),
  );
  cases.forEach(({ code, columns }, i) =>
    assertClose(numbers.slice(16 * i, 16 * i + 16), columns, 1e-7, code),
  );
});

test('exported LaTeX typesets as four rows of four', async () => {
  for (const { code } of await exported('latex')) {
    const markup = katex.renderToString(code, { output: 'mathml', strict: true });
    assert.deepEqual([markup.match(/<mtr>/g).length, markup.match(/<mtd>/g).length], [4, 16], code);
  }
});

test('an unknown library or kind is refused with the names that exist', async () => {
  await assert.rejects(call(page, 'code', 'eigen'), /“eigen”.*opengl, glm, directxmath/);
  await assert.rejects(call(page, 'code', 'glm', 'fisheye'), /perspective/);
});
