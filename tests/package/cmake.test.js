import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, folder, freshRepository, run } from './support.js';

// From the manual page of glFrustum, for (-1, 1, -1, 1, 2, 10).
const EXPECTED = '2 0 0 0 0 2 0 0 0 0 -1.5 -5 0 0 -1 0';

const prefix = folder('installed');

function buildConsumer(build, ...options) {
  run(build, 'cmake', '-G', 'Ninja', ...options, join(ROOT, 'tests/package/consumer'));
  run(build, 'cmake', '--build', '.');
  return run(build, './consumer').trim();
}

test('an outside project uses the core through FetchContent, without ImGui or Catch2', () => {
  const build = folder('fetching');
  const repository = `-DFRUSTUM_LAB_REPOSITORY=${freshRepository()}`;
  assert.equal(buildConsumer(build, repository, '-DFRUSTUM_LAB_INSTALL=ON'), EXPECTED);
  for (const file of ['CMakeCache.txt', 'build.ninja']) {
    assert.doesNotMatch(readFileSync(join(build, file), 'utf8'), /imgui|catch2/i);
  }
  run(build, 'cmake', '--install', '.', '--prefix', prefix);
  rmSync(build, { recursive: true });
});

test('an outside project finds the installed core, and links every name of version 1', () => {
  assert.ok(!existsSync(join(prefix, 'include/glm')), 'another copy of GLM would be overwritten');
  const names = `-DRELEASED_NAMES=${join(ROOT, 'tests/release/names')}`;
  assert.equal(buildConsumer(folder('finding'), `-DCMAKE_PREFIX_PATH=${prefix}`, names), EXPECTED);
});

test('the installed headers are those that the manual lists, and what they include', () => {
  const include = join(prefix, 'include/frustum-lab');
  const rows = readFileSync(join(ROOT, 'docs/packages.md'), 'utf8').matchAll(
    /^\| `(core\/[\w/]+)` \| (.*) \|$/gm,
  );
  const wanted = new Set(
    [...rows].flatMap(([, path, names]) => names.match(/\w+/g).map((name) => `${path}${name}.hpp`)),
  );
  // A set's loop also visits what is added on the way.
  for (const header of wanted) {
    const text = readFileSync(join(ROOT, header), 'utf8');
    for (const [, other] of text.matchAll(/^#include "(core\/.*?)"/gm)) wanted.add(other);
  }
  const installed = readdirSync(include, { recursive: true }).filter((path) =>
    /^core\/.*\.hpp$/.test(path),
  );
  assert.deepEqual(installed.sort(), [...wanted].sort());
});

test('a project that fetches its own GLM gets its own, before the core or after it', () => {
  const theirs = folder('their-glm');
  mkdirSync(join(theirs, 'glm'));
  writeFileSync(join(theirs, 'glm/glm.hpp'), '#define THEIR_GLM 1\n');
  writeFileSync(
    join(theirs, 'CMakeLists.txt'),
    `add_library(glm INTERFACE)
     add_library(glm::glm ALIAS glm)
     target_include_directories(glm SYSTEM INTERFACE "\${CMAKE_CURRENT_SOURCE_DIR}")`,
  );
  const steps = [
    `FetchContent_Declare(FrustumLab SOURCE_DIR "${ROOT}")\nFetchContent_MakeAvailable(FrustumLab)`,
    `FetchContent_Declare(glm URL "${theirs}")\nFetchContent_MakeAvailable(glm)`,
  ];
  for (const [index, order] of [steps, [...steps].reverse()].entries()) {
    const project = folder(`with-glm-${index}`);
    writeFileSync(join(project, 'main.cpp'), '#include <glm/glm.hpp>\nint theirs = THEIR_GLM;\n');
    writeFileSync(
      join(project, 'CMakeLists.txt'),
      `cmake_minimum_required(VERSION 3.25)
       project(WithGlm LANGUAGES CXX)
       include(FetchContent)
       ${order.join('\n')}
       add_library(program OBJECT main.cpp)
       target_link_libraries(program PRIVATE FrustumLab::core glm::glm)`,
    );
    run(project, 'cmake', '-G', 'Ninja', '-B', 'build');
    run(project, 'ninja', '-C', 'build', 'CMakeFiles/program.dir/main.cpp.o');
  }
});
