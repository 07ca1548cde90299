// Splits the page's wasm in two with Binaryen's wasm-split. The C++ is one program; this only
// decides which of its functions the first frame does not wait for. docs/host.md has the rule.
import { readFileSync } from 'node:fs';
import { runBinaryen } from './binaryen.ts';

/** Functions that cannot run before the host has fetched the deferred part, and why. */
const DEFERRED_ROOTS = [
  // web/ui/tabs/tabs.cpp calls no tab but the first until then.
  /\bdraw_(?!camera_)\w+_tab\(/,
  // Only chunks call these methods, and a chunk starts after it.
  /::(matrices|places_for_marks|glyphs|picture|svg|glide|edit)\(frustum::Call&\)/,
  /\bDispatcher::advance_glide\(/,
  /::(take_scene|look_through|close_scene|picked_camera|orient_scene|take_photograph)\(/,
  // The world view calls these only for the Model and View tabs, or for a file, which a chunk opens.
  /::(model_handles|draw_model_handles|with_model_dragged|draw_view_building)\(/,
  /::(file_camera_at|mark_file_camera|looking_through)\(/,
  // ImGui's reader and writer of .ini files. The page has no such file.
  /SettingsHandler_(ReadOpen|ReadLine|WriteAll)\(/,
];

/** Binaryen writes a C++ name's brackets and commas as \28, \2c and so on. */
const readable = (name: string): string =>
  name.replace(/\\([\da-f]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** The roots, and every function that can be reached only through one of them. */
function deferredFunctions(callGraph: string): string[] {
  const named = (pattern: RegExp): string[] =>
    [...callGraph.matchAll(pattern)].map(([, name = '']) => name);
  const callees = new Map<string, string[]>();
  for (const [, caller = '', callee = ''] of callGraph.matchAll(/^ *"(.*)" -> "(.*)";/gm))
    callees.set(caller, [...(callees.get(caller) ?? []), callee]);

  // The graph is in Graphviz's language. Exports are grey, and functions called by pointer rounded.
  const waiting = named(/^ *"(.*)" \[.*(?:fillcolor="gray"|rounded)/gm);
  const early = new Set<string>();
  for (let name; (name = waiting.pop()) !== undefined; ) {
    if (early.has(name) || DEFERRED_ROOTS.some((root) => root.test(readable(name)))) continue;
    early.add(name);
    waiting.push(...(callees.get(name) ?? []));
  }
  return named(/^ {2}"(.*)" \[.*fillcolor="white"/gm).filter((name) => !early.has(name));
}

/** `whole` must have its functions' names. The two parts have none. */
export function splitPage(binaryen: string, whole: string): { first: Buffer; deferred: Buffer } {
  const run = (program: string, ...words: string[]): string => runBinaryen(binaryen, program, whole, ...words);
  const names = deferredFunctions(run('wasm-opt', '--print-call-graph', '--quiet'));
  const [first, deferred] = [`${whole}.first`, `${whole}.deferred`];
  // One argument can hold only so much, and an unoptimised build has thousands of long names.
  const fitting = names.sort((a, b) => a.length - b.length).join().slice(0, 120_000).split(',');
  if (fitting.length < names.length) fitting.pop();
  run('wasm-split', `--split-funcs=${fitting.join()}`, '--export-prefix=%', '-o1', first, '-o2', deferred);
  return { first: readFileSync(first), deferred: readFileSync(deferred) };
}
