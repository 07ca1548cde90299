// What the lessons add to dist/: the module that the panel imports, and the index.
import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import { fromRoot } from '../build/files.ts';
import { compileCourse } from './compile.ts';

// Each pattern finds, in the course's JSON, the text that is set in that face.
const FACES = {
  roman: { file: 'KaTeX_Main-Regular', used: /\["m(?:[ino]|text)",\{[^}]*\},\["([^"]+)/g },
  italic: { file: 'KaTeX_Math-Italic', used: /"class":"letter[^}]*\},\["([^"]+)/g },
  bold: { file: 'KaTeX_Main-Bold', used: /"class":"vector[^}]*\},\["([^"]+)/g },
};
const LIVE_CHARACTERS = '0123456789.,()−×∞=<>?';

// The wasm's fonts hold only what the playground prints, and a lesson may use any symbol.
async function mathFonts(course: string): Promise<Record<string, string>> {
  const fonts: Record<string, string> = {};
  for (const [name, { file, used }] of Object.entries(FACES)) {
    const text = [...course.matchAll(used)].map((match) => match[1]).join('');
    const whole = readFileSync(fromRoot(`node_modules/katex/dist/fonts/${file}.ttf`));
    const wanted = text + (name === 'roman' ? LIVE_CHARACTERS : 'x');
    const options = { targetFormat: 'truetype', noHinting: true } as const;
    fonts[name] = (await subsetFont(whole, wanted, { ...options, keepFeatures: [] })).toString(
      'base64',
    );
  }
  return fonts;
}

export async function buildLessons(): Promise<{ module: string; index: string }> {
  const lessons = compileCourse();
  const course = JSON.stringify(lessons.map((lesson) => ({ ...lesson, printed: undefined })));
  const index = lessons.map(({ id, title, steps }) => ({ id, title, steps: steps.length }));
  return {
    module: `export const LESSONS = ${course};
      export const MATH_FONTS = ${JSON.stringify(await mathFonts(course))};`,
    index: `${JSON.stringify(index, null, 2)}\n`,
  };
}
