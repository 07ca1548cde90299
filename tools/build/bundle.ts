// Bundles the host into classic scripts. Unlike modules, those load from any origin and from file://.
import { build, transform, type Plugin } from 'esbuild';
import { fromRoot, readText } from './files.ts';

/** The source of each module that the build makes up, by the name it is imported under. */
export type Generated = Record<string, string>;

const TARGET = ['chrome100', 'firefox101', 'safari16.4'];

const plugin = (generated: Generated): Plugin => ({
  name: 'frustum-lab',
  setup(hooks) {
    // The entry for bundlers leaves its chunks for them to find.
    hooks.onResolve({ filter: /^\.\/bundler\// }, ({ path }) => ({ path, external: true }));
    hooks.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path, namespace: 'generated' }));
    hooks.onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => ({
      contents: generated[path],
    }));
    hooks.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readText(path), { loader: 'css', minify: true, target: TARGET });
      return { contents: code.trim(), loader: 'text' };
    });
  },
});

export async function bundle(entry: string, generated: Generated, globalName?: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry in generated ? entry : fromRoot(entry)],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: TARGET,
    legalComments: 'none',
    logLevel: 'error',
    loader: { '.ply': 'text', '.jpg': 'binary' },
    plugins: [plugin(generated)],
    globalName,
  });
  return outputFiles.map((file) => file.text).join('');
}

/** A chunk leaves its exports on its own script element, where web/host/runtime/chunks.ts collects them. */
export const CHUNK_START = 'document.currentScript.frustumLabChunk=';
const chunk = (body: string): string => `${CHUNK_START}()=>{${body}}`;

export const codeChunk = async (entry: string, generated: Generated): Promise<string> =>
  chunk((await bundle(entry, generated, 'exports')) + 'return exports');

export const textChunk = (text: string): string => chunk(`return ${JSON.stringify(text)}`);

export async function command(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fromRoot(entry)],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: 'node18',
    banner: { js: '#!/usr/bin/env node' },
  });
  return outputFiles.map((file) => file.text).join('');
}
