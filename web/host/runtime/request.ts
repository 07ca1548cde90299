// One call into the wasm: text in, JSON out.
import type { LabModule } from '../protocol.ts';

// The heap never shrinks, so nothing huge may enter it. The core has tighter limits of its own.
const LONGEST_REQUEST = 1 << 20;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function request(module: LabModule, words: string[]): unknown {
  const text = words.map((word) => `${word.replaceAll('\0', '\ufffd')}\0`).join('');
  if (text.length > LONGEST_REQUEST) {
    throw new RangeError(
      'the text is too long: the limit is 8 KB for a link and 64 KB for a paste',
    );
  }
  const bytes = encoder.encode(text);
  // Both calls may grow the memory, which replaces HEAPU8.
  const room = module._lab_request(bytes.length);
  module.HEAPU8.set(bytes, room);
  const start = module._lab_call();
  const json = decoder.decode(module.HEAPU8.subarray(start, module.HEAPU8.indexOf(0, start)));
  const answer = JSON.parse(json) as { result?: unknown; error?: string };
  if (answer.error !== undefined) throw new Error(answer.error);
  return answer.result;
}
