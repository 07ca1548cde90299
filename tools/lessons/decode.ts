// A lesson's file as text, whichever editor saved it.
import { LessonError } from './mistake.ts';

export function decodeLesson(file: string, bytes: Buffer): string {
  // Notepad and PowerShell write UTF-16, and mark it in the first two bytes.
  const mark = bytes.subarray(0, 2).toString('hex');
  if (mark === 'fffe') return bytes.toString('utf16le');
  if (mark === 'feff' && bytes.length % 2 === 0)
    return Buffer.from(bytes).swap16().toString('utf16le');
  const text = bytes.toString('utf8');
  // Nothing in a file says which code page it is in, so none is guessed.
  const bad = text.split('\n').findIndex((line) => line.includes('\ufffd') || line.includes('\0'));
  if (bad >= 0)
    throw new LessonError(`${file}:${bad + 1}: this is not UTF-8. Save the file as UTF-8`);
  return text;
}
