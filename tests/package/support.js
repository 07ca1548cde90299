import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'frustum-lab-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder outside the checkout. */
export function folder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** Runs a program in a folder, and gives what it prints. Throws if it fails. */
export function run(cwd, program, ...words) {
  try {
    return execFileSync(program, words, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 1 << 26,
    });
  } catch (error) {
    error.message += `\n${error.stdout}`;
    throw error;
  }
}

/** A git repository of the sources as they are now, with nothing built. */
export function freshRepository() {
  const repository = folder('repository');
  const built = ['.git', 'build', 'dist', 'node_modules'];
  for (const name of readdirSync(ROOT).filter((name) => !built.includes(name))) {
    cpSync(join(ROOT, name), join(repository, name), { recursive: true });
  }
  const git = (...words) =>
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      ...words,
    );
  git('init', '--initial-branch=main');
  git('add', '.');
  git('commit', '--no-verify', '--no-gpg-sign', '-m', 'The sources');
  return repository;
}
