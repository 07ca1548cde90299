// Lends the canvas's fonts to HTML panels, which saves downloading them again.
import type { Lab } from './lab.ts';

const FACES = [
  ['text', 'Frustum Lab Text', {}],
  ['strong', 'Frustum Lab Text', { weight: '600' }],
] as const;

let shared = false;

export function shareFonts(lab: Lab): void {
  if (shared) return;
  shared = true;
  const fonts = lab.call('fonts');
  for (const [name, family, descriptors] of FACES) {
    const { address, bytes } = fonts[name];
    const data = lab.module.HEAPU8.slice(address, address + bytes);
    // A shadow root cannot hold fonts of its own.
    document.fonts.add(new FontFace(family, data, descriptors));
  }
}
