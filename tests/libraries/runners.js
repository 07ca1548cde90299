// Runs snippets against the real libraries. Each runner takes the snippets and the name that they
// define, and gives each one's sixteen numbers, column by column as on paper.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import * as glMatrix from 'gl-matrix';
import * as THREE from 'three';
import * as wgpuMatrix from 'wgpu-matrix';
import { OPENINGS } from './calls.js';

/** tools/checks.sh installs Babylon.js here, since it is too large for every checkout. */
const FOLDER = resolve('build/libraries');
export const NATIVE_BUILD = resolve(process.env.FRUSTUM_LAB_NATIVE_BUILD ?? 'build/native');
mkdirSync(FOLDER, { recursive: true });

const run = (program, ...words) => execFileSync(program, words, { cwd: FOLDER, encoding: 'utf8' });
const numbersOf = (output) =>
  output
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

function compiled(compiler, file, opening, address, flags = () => []) {
  return (snippets, name) => {
    const blocks = snippets.map((code) => `{\n${code}\nshow(${address(name)}); }`);
    const show =
      'static void show(const float* m) { for (int i = 0; i < 16; ++i) printf("%.9g ", m[i]); puts(""); }';
    writeFileSync(
      join(FOLDER, file),
      `#include <stdio.h>\n${opening}\n${show}\nint main(void) {\n${blocks.join('\n')}\n}\n`,
    );
    run(compiler, file, '-o', 'program', ...flags());
    return numbersOf(run('./program'));
  };
}

function managed(library, type, references) {
  return (snippets, name) => {
    const fields = [1, 2, 3, 4].flatMap((i) => [1, 2, 3, 4].map((j) => `m.M${i}${j}`));
    const show = `static void Show(${type} m) { foreach (double x in new[] { ${fields} }) Console.Write(x.ToString("G9", System.Globalization.CultureInfo.InvariantCulture) + " "); Console.WriteLine(); }`;
    const blocks = snippets.map((code) => `{\n${code}\nShow(${name}); }`);
    writeFileSync(
      join(FOLDER, 'program.cs'),
      `using System;\n${OPENINGS[library]}\nclass Program { ${show}\nstatic void Main() {\n${blocks.join('\n')}\n} }\n`,
    );
    run('mcs', 'program.cs', ...references().map((file) => `-r:${file}`));
    return numbersOf(run('mono', 'program.exe'));
  };
}

function scripted(imports, entries) {
  return (snippets, name) => {
    const given = imports();
    return snippets.map((code) => [
      ...entries(
        new Function(...Object.keys(given), `${code}; return ${name}`)(...Object.values(given)),
      ),
    ]);
  };
}

const glmFolder = () =>
  /^FETCHCONTENT_SOURCE_DIR_\w*GLM:\w+=(.+)$/m.exec(
    readFileSync(join(NATIVE_BUILD, 'CMakeCache.txt'), 'utf8'),
  )?.[1];
const packageFlags = (name) => run('pkg-config', '--cflags', '--libs', name).trim().split(/\s+/);
const openTk = () =>
  run('dpkg', '-L', 'libopentk1.1-cil')
    .split('\n')
    .filter((file) => file.endsWith('/OpenTK.dll'))
    .slice(0, 1);

export const RUNNERS = {
  glm: compiled(
    'g++',
    'program.cpp',
    OPENINGS.glm,
    (m) => `&${m}[0][0]`,
    () => [`-I${glmFolder()}`],
  ),
  cglm: compiled(
    'gcc',
    'program.c',
    `#define CGLM_CLIPSPACE_INCLUDE_ALL\n${OPENINGS.cglm}`,
    (m) => `${m}[0]`,
    () => ['-lm'],
  ),
  qt: compiled(
    'g++',
    'program.cpp',
    OPENINGS.qt,
    (m) => `${m}.constData()`,
    () => ['-fPIC', ...packageFlags('Qt5Gui')],
  ),
  opentk: managed('opentk', 'Matrix4', openTk),
  dotnet: managed('dotnet', 'Matrix4x4', () => ['System.Numerics.dll']),
  three: scripted(
    () => ({ THREE }),
    (m) => m.elements,
  ),
  'gl-matrix': scripted(
    () => ({ mat4: glMatrix.mat4 }),
    (m) => m,
  ),
  'wgpu-matrix': scripted(
    () => ({ mat4: wgpuMatrix.mat4 }),
    (m) => m,
  ),
  babylon: scripted(
    () => ({ BABYLON: createRequire(`${FOLDER}/`)('babylonjs') }),
    (m) => m.m,
  ),
  pyrr: (snippets, name) => {
    const lines = snippets.map((code) => `${code}\nprint(*${name}.flatten())`);
    return numbersOf(
      run(process.env.PYTHON ?? '/usr/bin/python3', '-c', [OPENINGS.pyrr, ...lines].join('\n')),
    );
  },
};
