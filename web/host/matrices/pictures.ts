// A matrix as a picture. The wasm has typeset it as SVG elements, in the page's own faces.
import { create } from '../dom.ts';
import type { OfferedMatrix } from '../protocol.ts';
import type { Lab } from '../runtime/lab.ts';

/** The name that web/ui/figures/painter.cpp gives the two faces of mathematics. */
const FAMILY = 'Frustum Lab Math';
const FACES = [
  ['roman', 'normal'],
  ['italic', 'italic'],
] as const;

function fontFile(lab: Lab, face: 'roman' | 'italic'): Uint8Array<ArrayBuffer> {
  const { address, bytes } = lab.call('fonts')[face];
  return lab.module.HEAPU8.slice(address, address + bytes);
}

const base64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

function svgDocument({ width, height, drawing }: OfferedMatrix, head = ''): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${head}${drawing}</svg>\n`;
}

/** It carries its fonts, and has no background. */
export function asSvg(lab: Lab, matrix: OfferedMatrix): Blob {
  const rules = FACES.map(
    ([face, style]) =>
      `@font-face { font-family: "${FAMILY}"; font-style: ${style}; ` +
      `src: url(data:font/ttf;base64,${base64(fontFile(lab, face))}); }`,
  );
  const head = `<style>\n${rules.join('\n')}\n</style>\n`;
  return new Blob([svgDocument(matrix, head)], { type: 'image/svg+xml' });
}

let fontsLoaded: Promise<unknown> | undefined;

/** Drawn element by element, since a content security policy may forbid loading the SVG as an image. */
export async function asCanvas(
  lab: Lab,
  matrix: OfferedMatrix,
  scale: number,
): Promise<HTMLCanvasElement> {
  await (fontsLoaded ??= Promise.all(
    FACES.map(async ([face, style]) =>
      document.fonts.add(await new FontFace(FAMILY, fontFile(lab, face), { style }).load()),
    ),
  ));
  const [width, height] = [matrix.width, matrix.height].map((side) => Math.ceil(side * scale));
  const canvas = create('canvas', { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser would not make the picture.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  const parsed = new DOMParser().parseFromString(svgDocument(matrix), 'image/svg+xml');
  for (const element of parsed.documentElement.children) {
    const get = (name: string): string => element.getAttribute(name) ?? '';
    context.fillStyle = get('fill');
    if (element.localName === 'path') context.fill(new Path2D(get('d')));
    if (element.localName !== 'text') continue;
    context.font = `${get('font-style')} ${get('font-size')}px ${get('font-family')}`;
    context.fillText(element.textContent, Number(get('x')), Number(get('y')));
  }
  return canvas;
}
