// Runs one of Binaryen's programs, which come with Emscripten.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

// All that tools/cmake/flags.cmake lets the compiler use, and what a split module needs.
const FEATURES = ['mutable-globals', 'nontrapping-float-to-int', 'sign-ext'];

/** `folder` holds the programs. Gives what it prints. */
export const runBinaryen = (folder: string, program: string, ...words: string[]): string =>
  execFileSync(join(folder, program), [...words, ...FEATURES.map((name) => `--enable-${name}`)], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
