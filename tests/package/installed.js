// Installs the npm package into a new project, and visits what its command serves.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, run } from './support.js';

export const COMMAND = 'node_modules/.bin/frustum-lab';

export function install(name, source) {
  const project = folder(name);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--prefer-offline', source);
  return project;
}

/** Runs `visit` with the address that the installed command prints. */
export async function whileServing(project, visit) {
  const server = spawn(COMMAND, ['--port', '0'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(server.stdout, 'data');
    await visit(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]);
  } finally {
    server.kill();
  }
}

export async function servesThePlayground(address) {
  assert.match(await (await fetch(address)).text(), /<frustum-lab/);
  assert.match(await (await fetch(`${address}frustum-lab.js`)).text(), /customElements\.define/);
  await WebAssembly.compileStreaming(fetch(`${address}frustum-lab.wasm`));
}
