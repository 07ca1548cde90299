import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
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
