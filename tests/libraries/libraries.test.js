// Holds the table of libraries to the libraries themselves. With RECORD=1 it writes their answers to
// recorded.txt, which tests/core/library_table_test.cpp holds the paste reader to in every run.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertClose } from '../browser/support/checks.js';
import { CALLS, OPENINGS } from './calls.js';
import { NATIVE_BUILD, RUNNERS } from './runners.js';

const RECORDED = new URL('recorded.txt', import.meta.url);

test('each library still gives its recorded answers', () => {
  const rows = Object.entries(CALLS).flatMap(([library, calls]) =>
    RUNNERS[library](calls, 'm').map((numbers, i) => [
      OPENINGS[library],
      calls[i],
      numbers.map((x) => Number(x.toPrecision(7))).join(' '),
    ]),
  );
  if (process.env.RECORD)
    writeFileSync(RECORDED, rows.map((row) => `${row.join('\t')}\n`).join(''));
  const recorded = readFileSync(RECORDED, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  assert.equal(recorded.length, rows.length);
  const numbers = (row) => row[2].split(' ').map(Number);
  rows.forEach((row, i) => {
    assert.equal(row[1], recorded[i][1]);
    assertClose(numbers(row), numbers(recorded[i]), 1e-5, row[1]);
  });
});

for (const library of ['cglm', 'qt', 'opentk', 'dotnet', 'babylon']) {
  test(`exported ${library} code gives the matrix on screen`, () => {
    const cases = JSON.parse(
      execFileSync(join(NATIVE_BUILD, 'tests/exported_code'), [library], { encoding: 'utf8' }),
    );
    const results = RUNNERS[library](
      cases.map(({ code }) => code),
      'projection',
    );
    cases.forEach(({ code, rows }, i) =>
      assertClose(
        results[i],
        rows.flatMap((_, column) => rows.map((row) => row[column])),
        1e-5,
        code,
      ),
    );
  });
}
