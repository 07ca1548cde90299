// One call into a wasm module: text and bytes in, JSON and bytes out.
import { textAt } from '../heap.ts';
import type { BridgedModule, Caller, MethodTable, Word } from '../protocol.ts';

// The heap never shrinks, so no huge text may enter it. The core has tighter limits of its own.
const LONGEST_TEXT = 1 << 20;
// A module has 2 GB at most, and running out of memory would stop it for good.
const MOST_BYTES = 1 << 29;

const encoder = new TextEncoder();

function checkLengths(words: Word[]): void {
  let text = 0;
  let bytes = 0;
  for (const word of words) {
    if (typeof word === 'string') text += word.length + 1;
    else bytes += word.length;
  }
  if (text > LONGEST_TEXT) {
    throw new RangeError(
      'the text is too long: the limit is 8 KB for a link and 64 KB for a paste',
    );
  }
  if (bytes > MOST_BYTES) throw new RangeError('the data is too large: the limit is 512 MB');
}

export function request(module: BridgedModule, words: Word[]): unknown {
  checkLengths(words);
  for (const word of words) {
    const bytes = typeof word === 'string' ? encoder.encode(word.replaceAll('\0', '\ufffd')) : word;
    // Any call may grow the memory, which replaces HEAPU8.
    const room = module._lab_word(bytes.length);
    module.HEAPU8.set(bytes, room);
  }
  const start = module._lab_call();
  const heap = module.HEAPU8;
  const json = textAt(module, start);

  const withBytes = (_key: string, value: { $bytes?: number; length: number } | null): unknown =>
    value?.$bytes === undefined ? value : heap.slice(value.$bytes, value.$bytes + value.length);
  // A reviver is slow, and most answers have no bytes.
  const answer = JSON.parse(json, json.includes('{"$bytes"') ? withBytes : undefined) as {
    result?: unknown;
    error?: string;
  };
  if (answer.error !== undefined) throw new Error(answer.error);
  return answer.result;
}

export const callerOf = <Table extends MethodTable<Table>>(
  module: BridgedModule,
): Caller<Table> => ({
  call: (name, ...words) => request(module, [name as string, ...(words as Word[])]) as never,
});
