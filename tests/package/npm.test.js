import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { COMMAND, install, servesThePlayground, whileServing } from './installed.js';
import { ROOT, folder, run } from './support.js';

test('the packed tarball installs outside the checkout', async (t) => {
  const packed = folder('packed');
  run(ROOT, 'npm', 'pack', '--pack-destination', packed);
  const project = install('from-tarball', join(packed, readdirSync(packed)[0]));

  await t.test('it brings no other package', () => {
    assert.deepEqual(
      readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.'),
      ['frustum-lab'],
    );
  });

  await t.test('its command serves the playground, and nothing outside it', () =>
    whileServing(project, async (address) => {
      await servesThePlayground(address);
      for (const path of ['/../package.json', '/%2e%2e%2fpackage.json', '/%']) {
        const [response] = await once(get(address, { path }), 'response');
        assert.equal(response.resume().statusCode, 404, path);
      }
    }),
  );

  await t.test("its command copies the playground into a site's folder, again and again", () => {
    run(project, COMMAND, 'copy', 'site/lab');
    run(project, COMMAND, 'copy', 'site/lab');
    const copied = readdirSync(join(project, 'site/lab'));
    for (const name of [
      'index.html',
      'frustum-lab.js',
      'frustum-lab.wasm',
      'frustum-lab.html',
      'course.html',
      'chunks',
      'THIRD-PARTY-NOTICES.txt',
    ]) {
      assert.ok(copied.includes(name), name);
    }
  });

  await t.test("its command compiles the manual's lesson into that copy, and packs it", () => {
    const manual = readFileSync(join(ROOT, 'docs/writing-lessons.md'), 'utf8');
    mkdirSync(join(project, 'mine'));
    writeFileSync(join(project, 'mine/zoom.md'), /```markdown\n([^]*?)```/.exec(manual)[1]);
    assert.match(run(project, COMMAND, 'lessons', 'mine', 'site/lab'), /index.html#lesson=zoom/);
    assert.match(
      run(project, COMMAND, 'scorm', 'a.zip', 'zoom', '--site', 'site/lab'),
      /zoom, with 1 exercise\./,
    );
  });

  await t.test("its command leaves a site's own index.html alone", () => {
    writeFileSync(join(project, 'site/index.html'), 'mine');
    assert.throws(() => run(project, COMMAND, 'copy', 'site'), /index.html of its own/);
    assert.equal(readFileSync(join(project, 'site/index.html'), 'utf8'), 'mine');
  });

  await t.test('its command explains bad arguments', () => {
    assert.throws(() => run(project, COMMAND, 'copy'), /Usage/);
    assert.throws(() => run(project, COMMAND, '--port', 'many'), /--port must be a number/);
  });

  await t.test('imported on a server, it does nothing, even through the entry for browsers', () => {
    const program = `const before = Object.getOwnPropertyNames(globalThis).join();
      await import('frustum-lab');
      console.log(Object.getOwnPropertyNames(globalThis).join() === before);`;
    for (const conditions of [[], ['--conditions=browser']]) {
      const words = [...conditions, '--input-type=module', '-e', program];
      assert.equal(run(project, process.execPath, ...words), 'true\n');
    }
  });

  await t.test('its declarations type the element', () => {
    const use = `import 'frustum-lab';
      const lab = document.querySelector('frustum-lab')!;
      export const near: number = lab.volume('orthographic').near + lab.matrix('view')[0][0];
      // @ts-expect-error There is no such kind.
      lab.matrix('fisheye');`;
    writeFileSync(join(project, 'use.ts'), use);
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    assert.equal(run(project, tsc, '--strict', '--noEmit', '--module', 'nodenext', 'use.ts'), '');
  });
});
