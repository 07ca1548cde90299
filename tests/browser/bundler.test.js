// `import 'frustum-lab'` under esbuild. tests/sites tries the other bundlers, on request.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { fromRoot } from '../../tools/build/files.ts';
import { WORKED, WORKED_MATRIX, assertDrawn } from './support/checks.js';
import { call, control, newPage, ready, startSite } from './support/harness.js';

// None of dist/ is served: only what the bundler writes.
const site = await startSite({ folder: '/nowhere/' });
const page = await newPage({ width: 700, height: 400 });

/** The package finds itself by its name, through the `exports` of package.json. */
async function open(options, attributes = '') {
  const { outputFiles } = await build({
    stdin: { contents: "import 'frustum-lab';", resolveDir: fromRoot() },
    bundle: true,
    write: false,
    outdir: 'unused',
    ...options,
  });
  for (const { path, text } of outputFiles) site.routes[`/app/${basename(path)}`] = text;
  const type = options.splitting ? 'type="module"' : '';
  await page.goto(
    site.page(`<script ${type} src="/app/stdin.js"></script>
      <frustum-lab params="${WORKED}&show=toolbar,perspective" ${attributes}></frustum-lab>`),
  );
  await control(page, 'host:share').waitFor();
}

async function sharedLink() {
  await ready(page);
  assert.deepEqual(await call(page, 'evaluate', 'P'), WORKED_MATRIX);
  assertDrawn(await page.screenshot());
  await control(page, 'host:share').click();
  return page.getByRole('textbox', { name: 'Link' }).first().inputValue();
}

test('with splitting, a figure fetches only its own wasm, and the rest comes on demand', async () => {
  await open({ format: 'esm', splitting: true });
  assert.doesNotMatch(site.requests.join(), /tools|offline|lessons|share/);
  assert.match(await sharedLink(), /^index\.html#v=1&/);
  await page.getByText('This site has no page for the playground').waitFor();
  assert.deepEqual(page.errors, []);
});

test('as one classic script it works too, and links lead to the playground that it names', async () => {
  await open({}, 'playground="/lab/"');
  assert.ok((await sharedLink()).startsWith(`${site.origin}/lab/#v=1&`));
  assert.deepEqual(page.errors, []);
});
