// The shaders' text, as both the wasm and the host carry it.
import { filesIn, readText } from './files.ts';

/** By file name, without comments or indentation. */
export const shaderTexts = (): [file: string, code: string][] =>
  filesIn('shaders', /\.(vert|frag|glsl)$/).map((file) => [
    file,
    readText('shaders', file)
      .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
      .replace(/^\s+|[ \t]+$/gm, ''),
  ]);
