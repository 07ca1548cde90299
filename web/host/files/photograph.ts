// The photograph behind the camera's picture: finding a camera's own, and decoding it.
import type { ImageSize } from '../api.ts';
import { create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import { leafOf } from './sources.ts';
import type { Source } from './types.ts';

// Every WebGL2 has textures of this size.
const LONGEST_SIDE = 2048;
const PICTURE = /\.(jpe?g|png|webp|avif|gif|bmp)$/i;

export const isPhotograph = ({ name }: Source): boolean => PICTURE.test(name);

/** NeRF and Gaussian splatting name a picture without its extension. */
const stemOf = (path: string): string =>
  path
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .replace(PICTURE, '');

/** The picture that a camera is named after. The one in the right folder wins. */
export function photographOf(cameraName: string, sources: Source[]): Source | undefined {
  const stem = stemOf(cameraName);
  const alike = sources.filter(
    (each) => isPhotograph(each) && leafOf(stemOf(each.name)) === leafOf(stem),
  );
  return alike.find(({ name }) => `/${stemOf(name)}`.endsWith(`/${stem}`)) ?? alike[0];
}

async function decoded({ name, blob }: Source): Promise<ImageBitmap> {
  try {
    return await createImageBitmap(blob);
  } catch {
    throw new Error(`${leafOf(name)} is cut off, or is not a picture that this browser can read.`);
  }
}

export async function sizeOf(source: Source): Promise<ImageSize> {
  const bitmap = await decoded(source);
  const { width, height } = bitmap;
  bitmap.close();
  return { width, height };
}

/** Fires `change` when another picture, or none, is shown. */
export class Photograph extends EventTarget {
  shown?: Source & ImageSize;
  /** The reader chose it, so it stays when another camera is picked. */
  isChosen = false;
  opacity = 0.6;
  #latest?: Source;

  constructor(private readonly lab: Lab) {
    super();
  }

  /** With no source, takes it away. Rejects, and changes nothing, if it cannot be decoded. */
  async show(source?: Source, isChosen = false): Promise<void> {
    this.#latest = source;
    const bitmap = source && (await decoded(source));
    if (source !== this.#latest) return bitmap?.close();
    this.shown = source && bitmap && { ...source, width: bitmap.width, height: bitmap.height };
    this.isChosen = isChosen;
    if (bitmap) this.#send(bitmap);
    else this.lab.call('photograph', '0', new Uint8Array());
    this.setOpacity(this.opacity);
    this.dispatchEvent(new Event('change'));
  }

  /** Of the scene, over the photograph. */
  setOpacity(opacity: number): void {
    this.lab.call('sceneOpacity', String((this.opacity = opacity)));
    this.lab.display.invalidate();
  }

  #send(bitmap: ImageBitmap): void {
    const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
    const [width = 1, height = 1] = [bitmap.width, bitmap.height].map((side) =>
      Math.ceil(side * scale - 1e-6),
    );
    const context = create('canvas', { width, height }).getContext('2d', {
      willReadFrequently: true,
    });
    if (!context) return;
    // Rendered training pictures have no background, and are meant to be seen on white.
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, 0, 0, width, height);
    bitmap.close();
    const { data } = context.getImageData(0, 0, width, height);
    this.lab.call('photograph', String(width), new Uint8Array(data.buffer));
  }
}
