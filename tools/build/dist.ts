// Writes dist/. Usage: dist.ts <ImGui's folder> <GLM's folder> <Binaryen's programs> <modules…>
// Each module is Emscripten's .js, and the page's comes first.
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { buildLessons } from '../lessons/build.ts';
import { bundle, codeChunk, command, textChunk, type Generated } from './bundle.ts';
import { splitPage } from './deferred.ts';
import { filesIn, fromRoot, readText, write } from './files.ts';
import { filesForBundlers } from './for-bundlers.ts';
import { thirdPartyNotices } from './notices.ts';
import { shaderTexts } from './shaders.ts';

const [imguiFolder = '', glmFolder = '', binaryen = '', pageLoader = '', ...lateLoaders] = process.argv.slice(2);
const wasmBeside = (loader: string): string => loader.replace(/\.js$/, '.wasm');
const { first: wasm, deferred } = splitPage(binaryen, wasmBeside(pageLoader));
const lateModules = lateLoaders.map((loader) => ({
  name: basename(loader, '.js'),
  loader: readText(loader),
  wasm: readFileSync(wasmBeside(loader)),
}));
const page = readText('index.html');
const gathered = `${dirname(pageLoader)}/../licences`;
const notices = `${readText('LICENSE')}\n\n${thirdPartyNotices(imguiFolder, glmFolder, gathered)}`;

const lessons = await buildLessons();

const lateWasm = [...lateModules, { name: 'deferred', wasm: deferred }];
const lateSizes = lateWasm.map(({ name, wasm }) => [name, wasm.length]);

// web/host/generated.d.ts declares these.
const generated: Generated = {
  // Emscripten's loader is bundled as the CommonJS module that it is, so it never meets a host
  // page's AMD loader.
  'generated:loader': readText(pageLoader),
  'generated:sizes': `export const PAGE_BYTES = ${wasm.length};
    export const LATE_BYTES = ${JSON.stringify(Object.fromEntries(lateSizes))};`,
  'generated:shaders': `export const SHADERS = ${JSON.stringify(Object.fromEntries(shaderTexts()))};`,
  'generated:imports': 'export const CHUNK_IMPORTS = undefined;',
};

const ENTRY = 'web/host/element/main.ts';
const script = await bundle(ENTRY, generated);
const chunks = new Map([['wasm', textChunk(wasm.toString('base64'))]]);
chunks.set('course', lessons.chunk);
for (const { name, wasm } of lateWasm) chunks.set(`${name}-wasm`, textChunk(wasm.toString('base64')));
for (const { name, loader } of lateModules) {
  chunks.set(`${name}-loader`, await codeChunk('generated:loader', { 'generated:loader': loader }));
}
for (const entry of filesIn('web/host', /^[^/]+\/chunk\.ts$/)) {
  chunks.set(dirname(entry), await codeChunk(`web/host/${entry}`, generated));
}

function singleFile(): string {
  // These two sequences would end the element early. In minified code they stand only in strings.
  const inline = (attributes: string, code: string): string =>
    `<script${attributes}>${code.replace(/<(?=\/?script|!--)/gi, '\\x3c')}</script>`;
  const scripts = [
    ...[...chunks].map(([name, code]) => inline(` id="frustum-lab-${name}"`, code)),
    inline('', script),
    `<script type="text/plain" id="licences">\n${notices}</script>`,
  ];
  return page
    .replace(/^.*frustum-lab\.(wasm|js)".*\n/gm, '')
    .replace('</body>', () => `${scripts.join('\n')}\n</body>`);
}

const offline = singleFile();
chunks.set('offline', textChunk(offline));

const files: Record<string, string | Buffer> = {
  'index.html': page,
  'frustum-lab.js': script,
  'frustum-lab.wasm': wasm,
  'frustum-lab.html': offline,
  'course.html': readText('docs/course.html'),
  'frustum-lab.d.ts': readText('web/host/api.ts'),
  'cli.mjs': await command('tools/cli/main.ts'),
  ...lessons.files,
  'THIRD-PARTY-NOTICES.txt': notices,
  ...(await filesForBundlers(ENTRY, generated, chunks)),
};
for (const [name, code] of chunks) files[`chunks/${name}.js`] = code;
for (const { name, wasm } of lateWasm) files[`chunks/${name}.wasm`] = wasm;

// Files that stay the same are left alone, so a build does not disturb a test that is reading them.
for (const name of filesIn('dist', /\.\w+$/)) {
  if (!(name in files)) rmSync(fromRoot('dist', name), { recursive: true, force: true });
}
for (const [name, content] of Object.entries(files)) write(`dist/${name}`, content);
