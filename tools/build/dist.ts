// Writes dist/. Usage: dist.ts <Emscripten's .js> <ImGui's folder> <GLM's folder>
import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { buildLessons } from '../lessons/build.ts';
import { bundle, codeChunk, command, textChunk, type Generated } from './bundle.ts';
import { filesIn, fromRoot, readText, write } from './files.ts';
import { thirdPartyNotices } from './notices.ts';

const [glue = '', imguiFolder = '', glmFolder = ''] = process.argv.slice(2);
const wasm = readFileSync(glue.replace(/\.js$/, '.wasm'));
const page = readText('index.html');
const notices = `${readText('LICENSE')}\n\n${thirdPartyNotices(imguiFolder, glmFolder)}`;

const lessons = await buildLessons();

// web/host/generated.d.ts declares these.
const generated: Generated = {
  // The glue's last lines would register it with a host page's AMD loader.
  'generated:wasm': `${readText(glue).replace(/^if \(typeof exports ===[^]*/m, '')}
    export { Module as createModule };
    export const WASM_BYTES = ${wasm.length};`,
  'generated:lessons': lessons.module,
};

const script = await bundle('web/host/element/main.ts', generated);
const chunks = new Map([['wasm', textChunk(wasm.toString('base64'))]]);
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
  'lessons/index.json': lessons.index,
  'THIRD-PARTY-NOTICES.txt': notices,
};
for (const [name, code] of chunks) files[`chunks/${name}.js`] = code;

rmSync(fromRoot('dist'), { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) write(`dist/${name}`, content);
