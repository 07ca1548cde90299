// Writes the header that holds the shaders and the fonts. Usage: embed.ts <header>
import { filesIn, readText, write } from './files.ts';
import { subset } from './fonts.ts';
import { shaderTexts } from './shaders.ts';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
// The canvas prints no user's text, and HTML takes a rare sign from the next font in its list.
const TEXT = ASCII.replace(/[#$%&@\\^`{|}~]/g, '');
const STRONG = ASCII.replace(/[^\w .,:;?'()-]/g, '');
// All that web/ui/typesetter.cpp sets in the two faces of mathematics.
const ITALIC = 'abcdefghijklmnopqrstuvwxyzEFHKMOPRSTUVWθ';
const UPRIGHT = ' 0123456789.,()+=<>/?acenot−×÷∞≤≥°';

// The canvas prints only what is written here. The readers' sources are full of signs that they only read.
const DRAWING_FOLDERS = ['core/camera', 'core/projection', 'core/scene', 'web/ui'];
// From core/text/numbers.cpp, and for the prose of the HTML panels.
const ALWAYS = '−∞×°’“”…';

/** The characters past ASCII in the string literals of the C++ sources. */
function charactersInUse(): string {
  const token = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\])'|R"(\w*)\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"/g;
  return DRAWING_FOLDERS
    .flatMap((folder) => filesIn(folder, /\.[ch]pp$/).map((file) => readText(folder, file)))
    .flatMap((source) => source.match(token) ?? [])
    .filter((text) => /^R?"/.test(text))
    .join('')
    .replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^\u00a0-\ud7ff\ue000-\uffff]/g, '');
}

function shader([file, code]: [string, string]): string {
  const name = file.replace(/(?:^|[-_./])(\w)/g, (_, letter: string) => letter.toUpperCase());
  return `inline constexpr char k${name}[] = ${JSON.stringify(code)};`;
}

const span = (type: string, name: string, values: Iterable<number>): string =>
  `inline constexpr ${type} ${name}Data[] = {${[...values].join()}};\n` +
  `inline constexpr std::span<const ${type}> ${name} = ${name}Data;`;

const inUse = charactersInUse();
const fonts = Object.entries({
  kFontText: await subset('inter-ui/web/Inter-Regular.woff2', TEXT + ALWAYS + inUse),
  kFontStrong: await subset('inter-ui/web/Inter-SemiBold.woff2', STRONG),
  kFontItalic: await subset('katex/dist/fonts/KaTeX_Math-Italic.ttf', ITALIC),
  kFontRoman: await subset('katex/dist/fonts/KaTeX_Main-Regular.ttf', UPRIGHT),
});
const kept = new Set(fonts.flatMap(([, font]) => font.characters));
const extra = [...kept].filter((character) => !ASCII.includes(character)).sort();

const [header = 'embedded.hpp'] = process.argv.slice(2);
const lines = [
  '// Written by tools/build/embed.ts.',
  '#pragma once',
  '#include <span>',
  'namespace frustum::embedded {',
  ...shaderTexts().map(shader),
  ...fonts.map(([name, font]) => span('unsigned char', name, font.bytes)),
  span('char16_t', 'kExtraCodepoints', extra.map((character) => character.charCodeAt(0))),
  '}',
];
write(header, lines.join('\n') + '\n');
