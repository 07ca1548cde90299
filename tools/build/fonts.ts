// Cuts a font down to what ImGui can use: outlines and widths, for the characters asked for.
import { readFileSync } from 'node:fs';
import * as harfbuzz from 'harfbuzzjs';
import subsetFont from 'subset-font';
import { fromRoot } from './files.ts';

export interface Subset {
  bytes: Buffer;
  /** Those of the wanted characters that the font has. */
  characters: string[];
}

/** The glyph of each character that the font has, with the tabular forms for digits. */
function glyphsOf(trueType: Buffer, characters: string[]): Map<string, number> {
  const face = new harfbuzz.Face(new harfbuzz.Blob(new Uint8Array(trueType).buffer));
  const font = new harfbuzz.Font(face);
  const glyphs = new Map<string, number>();
  for (const character of characters) {
    let glyph = font.nominalGlyph(character.charCodeAt(0));
    if (/\d/.test(character)) {
      const buffer = new harfbuzz.Buffer();
      buffer.addText(character);
      buffer.guessSegmentProperties();
      harfbuzz.shape(font, buffer, [new harfbuzz.Feature('tnum')]);
      glyph = buffer.getGlyphInfos()[0]?.codepoint;
    }
    if (glyph) glyphs.set(character, glyph);
  }
  return glyphs;
}

/** ImGui applies no OpenType features, so the chosen glyphs go into a new `cmap` table. */
function withCharacterMap(trueType: Buffer, glyphs: Map<string, number>): Buffer {
  const groups = [...glyphs].flatMap(([c, glyph]) => [c.charCodeAt(0), c.charCodeAt(0), glyph]);
  // One subtable for Windows and Unicode at offset 12, in format 12.
  const words = [1, (3 << 16) | 10, 12, 12 << 16, 16 + 4 * groups.length, 0, glyphs.size, ...groups];
  const table = Buffer.alloc(4 * words.length);
  words.forEach((word, i) => table.writeUInt32BE(word, 4 * i));

  const font = Buffer.concat([trueType, table]);
  const record = font.indexOf('cmap');
  font.writeUInt32BE(trueType.length, record + 8);
  font.writeUInt32BE(table.length, record + 12);
  return font;
}

export async function subset(path: string, wanted: string): Promise<Subset> {
  const options = { targetFormat: 'truetype', noHinting: true } as const;
  const original = readFileSync(fromRoot('node_modules', path));
  const rough = await subsetFont(original, wanted, { ...options, keepFeatures: ['tnum'] });
  const glyphs = glyphsOf(rough, [...new Set(wanted)].sort());
  const characters = [...glyphs.keys()];
  const bytes = await subsetFont(withCharacterMap(rough, glyphs), characters.join(''), {
    ...options,
    keepFeatures: [],
    dropTables: ['GSUB', 'GPOS', 'GDEF', 'STAT', 'gasp'],
  });
  return { bytes, characters };
}
