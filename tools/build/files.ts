import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A path in the repository. An absolute one stays as it is. */
export const fromRoot = (...parts: string[]): string => resolve(ROOT, ...parts);

export const readText = (...parts: string[]): string => readFileSync(fromRoot(...parts), 'utf8');

/** The matching paths under a folder, at any depth, relative to it and sorted. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(fromRoot(folder))) return [];
  return readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => pattern.test(path))
    .sort();
}

/** Leaves an unchanged file's time alone, so that nothing is rebuilt for it. */
export function write(path: string, content: string | Buffer): void {
  const file = fromRoot(path);
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
