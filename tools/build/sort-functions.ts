// Sorts a wasm's functions by name, in place. Usage: sort-functions.ts <Binaryen's programs> <wasm>
// gzip looks back only 32 KB, and functions of one class or template resemble one another.
import { writeFileSync } from 'node:fs';
import { runBinaryen } from './binaryen.ts';

// The optimiser has put the most called first, where a call to one takes a byte less.
const MOST_CALLED = 60;

const [binaryen = '', wasm = ''] = process.argv.slice(2);
// In the text form, the functions come last, and each starts a line.
const module = runBinaryen(binaryen, 'wasm-dis', wasm).replace(/\)\s*$/, '');
const [head = '', ...functions] = module.split(/^(?= \(func )/m);
const sorted = [...functions.slice(0, MOST_CALLED), ...functions.slice(MOST_CALLED).sort()];
writeFileSync(`${wasm}.wat`, `${head}${sorted.join('')})\n`);
runBinaryen(binaryen, 'wasm-as', `${wasm}.wat`, '--debuginfo', '-o', wasm);
