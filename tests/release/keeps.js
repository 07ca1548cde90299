// What it means for today's answer to keep a recorded one: things may be added, and none changed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const VERSION_1 = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url)));

/** Lists that may grow. Findings are matched by their codes. */
const GROWING = ['show', 'readings'];

function assertKeepsFindings(now, then, where) {
  const faults = (findings) => findings.some(({ severity }) => severity === 'fault');
  for (const { code, severity } of then) {
    const kept = now.some((finding) => finding.code === code && finding.severity === severity);
    assert.ok(kept, `${where} lacks the ${severity} ${code}`);
  }
  assert.equal(faults(now), faults(then), `${where}: whether there is a fault`);
}

export function assertKeeps(now, then, where, key = '') {
  const differs = `${where} was ${JSON.stringify(then)}, and is ${JSON.stringify(now)}`;
  if (key === 'message') {
    // Its wording is free: programs go by the code, key or verdict beside it.
    assert.ok(typeof now === 'string' && (now !== '' || then === ''), differs);
  } else if (key === 'findings') {
    assertKeepsFindings(now, then, where);
  } else if (typeof then === 'number') {
    const rounding = 1e-11 * Math.max(1, Math.abs(then));
    assert.ok(typeof now === 'number' && Math.abs(now - then) <= rounding, differs);
  } else if (typeof then !== 'object' || then === null) {
    assert.equal(now, then, differs);
  } else {
    assert.ok(now && Array.isArray(now) === Array.isArray(then), differs);
    if (Array.isArray(then) && !GROWING.includes(key))
      assert.equal(now.length, then.length, differs);
    for (const name of Object.keys(then))
      assertKeeps(now[name], then[name], `${where}.${name}`, name);
  }
}
