// Runs clang-tidy on every C++ file. Most of its time goes on the standard library's headers, so
// the files of a folder are checked as one translation unit. Usage: tidy.ts [part of a path]
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { filesIn, fromRoot, readText, write } from './build/files.ts';

const BUILD = process.env.FRUSTUM_LAB_WEB_BUILD ?? 'build/web';
// It includes code that the native build writes.
const GENERATED_TEST = 'tests/exported/exported_test.cpp';
// It names things with made-up arguments, only to be linked.
const NEVER_RUN = 'tests/release/names/';
// A test compares with an empty value on purpose: a failure then prints what was there.
const NOT_IN_TESTS = '--checks=-readability-container-size-empty';

const run = (program: string, words: string[]): Promise<{ passed: boolean; output: string }> =>
  new Promise((resolve) => {
    execFile(program, words, { maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      resolve({ passed: !error, output: stdout || stderr || (error?.message ?? '') });
    });
  });

/** The include paths and definitions of the web build, for a native compiler. */
async function compilerFlags(): Promise<string[]> {
  const commands = readText(BUILD, 'compile_commands.json');
  const flags = [...commands.matchAll(/ (-I|-isystem )(\\".*?\\"|\S+)/g)].map(
    ([, flag = '', path = '']) => flag.trim() + path.replaceAll('\\"', ''),
  );
  const emscripten = (await run('em-config', ['CACHE'])).output.trim();
  return [
    '-std=c++20',
    '-DIMGUI_USER_CONFIG="web/ui/imgui_config.hpp"',
    '-DFUZZED_PROPERTY=broken_by_link',
    '-DTINYOBJLOADER_USE_DOUBLE',
    `-idirafter${emscripten}/sysroot/include`,
    ...new Set(flags),
  ];
}

const flags = await compilerFlags();
const [only = ''] = process.argv.slice(2);
const folders = new Map<string, string[]>();
for (const top of ['tests', 'web', 'core']) {
  for (const file of filesIn(top, /\.cpp$/).map((file) => `${top}/${file}`)) {
    if (file.includes(only) && file !== GENERATED_TEST && !file.startsWith(NEVER_RUN))
      folders.set(dirname(file), [...(folders.get(dirname(file)) ?? []), file]);
  }
}

const queue = [...folders.values()];
let units = 0;

async function work(): Promise<void> {
  for (let files; (files = queue.shift()); ) {
    const unit = fromRoot(BUILD, `tidy/${units++}.cpp`);
    write(unit, files.map((file) => `#include "${file}"  // NOLINT\n`).join(''));
    const options = ['--quiet', `--config-file=${fromRoot('.clang-tidy')}`];
    if (files[0]?.startsWith('tests/')) options.push(NOT_IN_TESTS);
    const { passed, output } = await run('clang-tidy', [...options, unit, '--', ...flags]);
    if (passed) continue;
    // Two files may give the same name to something private. They are then checked apart.
    const clashing = files.filter((file) =>
      new RegExp(`${file}:.*clang-diagnostic-error`).test(output),
    );
    if (files.length > 1 && output.includes('clang-diagnostic-error')) {
      const apart = clashing.length % files.length > 0 ? clashing : files.slice(files.length / 2);
      queue.push(
        apart,
        files.filter((file) => !apart.includes(file)),
      );
    } else {
      console.error(output);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
