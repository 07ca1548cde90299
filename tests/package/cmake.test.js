import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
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

test('an outside project finds the installed core with find_package', () => {
  assert.ok(!existsSync(join(prefix, 'include/glm')), 'another copy of GLM would be overwritten');
  assert.equal(buildConsumer(folder('finding'), `-DCMAKE_PREFIX_PATH=${prefix}`), EXPECTED);
});

test('a program that uses every name of version 1 links against the installed core', () => {
  const names = `-DRELEASED_NAMES=${join(ROOT, 'tests/release/names')}`;
  assert.equal(buildConsumer(folder('released'), `-DCMAKE_PREFIX_PATH=${prefix}`, names), EXPECTED);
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
