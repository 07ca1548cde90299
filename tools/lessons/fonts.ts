// The faces that lessons set their mathematics in. The wasm's fonts hold only what the playground
// prints, and a lesson may use any symbol.
import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import type { Lesson } from '../../web/host/lessons/course.ts';
import { fromRoot } from '../build/files.ts';
import { textOf } from './tree.ts';
import { elementsOf } from './walk.ts';

const FILES = { roman: 'KaTeX_Main-Regular', italic: 'KaTeX_Math-Italic', bold: 'KaTeX_Main-Bold' };
const LIVE_CHARACTERS = '0123456789.,()−×∞=<>?';

const fontFile = (name: string): Buffer =>
  readFileSync(fromRoot(`node_modules/katex/dist/fonts/${name}`));

/** In base 64, with only the characters that these lessons use. */
export async function subsetFonts(lessons: Lesson[]): Promise<Record<string, string>> {
  const used: Record<string, string> = { roman: LIVE_CHARACTERS, italic: 'x', bold: 'x' };
  for (const [tag, { class: classes = '' }, children] of elementsOf(lessons)) {
    if (!['mi', 'mn', 'mo', 'mtext'].includes(tag)) continue;
    const face = classes.includes('letter') ? 'italic' : classes === 'vector' ? 'bold' : 'roman';
    used[face] += textOf(children);
  }
  const fonts: Record<string, string> = {};
  for (const [face, file] of Object.entries(FILES)) {
    const options = { targetFormat: 'woff2', noHinting: true } as const;
    const text = [...new Set(used[face])].join('');
    const font = await subsetFont(fontFile(`${file}.ttf`), text, { ...options, keepFeatures: [] });
    fonts[face] = font.toString('base64');
  }
  return fonts;
}

/** For instructors' lessons, whose characters nobody knows yet. */
export const wholeFonts = (): Record<string, string> =>
  Object.fromEntries(
    Object.entries(FILES).map(([face, file]) => [
      face,
      fontFile(`${file}.woff2`).toString('base64'),
    ]),
  );
