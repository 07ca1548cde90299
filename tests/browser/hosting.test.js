// The places where course sites put the files, and the frames that they put the page in.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { readText } from '../../tools/build/files.ts';
import { WORKED, WORKED_MATRIX, assertDrawn, assertShown } from './support/checks.js';
import { DIST, call, control, newPage, ready, site, startSite } from './support/harness.js';

const LINK = `${WORKED}&show=toolbar,perspective`;
const page = await newPage({ width: 420, height: 360 });
await page.addInitScript(() => {
  const refuse = () => {
    throw new DOMException('Storage is blocked', 'SecurityError');
  };
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
    Object.defineProperty(window, name, { get: refuse });
});

function pngOf(dataUrl) {
  assert.ok(dataUrl, 'there is no canvas');
  return Buffer.from(dataUrl.split(',')[1], 'base64');
}

/** The canvas at the very moment when `ready` resolves. */
const pictureAtReady = (frame) =>
  frame
    .evaluate(async () => {
      await customElements.whenDefined('frustum-lab');
      const lab = document.querySelector('frustum-lab');
      await lab.ready;
      return lab.shadowRoot.querySelector('canvas')?.toDataURL();
    })
    .then(pngOf);

/** It computes, draws, and loads a chunk. Storage is blocked throughout. */
async function assertWorks(frame = page) {
  assertDrawn(await pictureAtReady(frame));
  assert.deepEqual(await call(frame, 'matrix'), WORKED_MATRIX);
  assert.deepEqual(await call(frame, 'evaluate', 'P'), WORKED_MATRIX);
  await assertShown(page);
  await control(frame, 'host:share').click();
  await frame.getByRole('dialog', { name: 'Share' }).waitFor();
}

const framed = (src, attributes = '') =>
  site.page(`<iframe src="${src}" ${attributes} width="400" height="330"></iframe>`);

test('it works from a subfolder, with the wrong type for wasm, under a strict policy', async () => {
  const moodle = await startSite({
    folder: '/files/week%203/',
    headers: {
      'Content-Security-Policy':
        // The policy of the manual, and nothing else but the page's icon.
        `default-src 'none'; img-src data:; ${/`(script-src .*?)`/.exec(readText('docs/embedding.md'))[1]}`,
    },
    routes: {
      '/files/week%203/frustum-lab.wasm': (_, response) =>
        response
          .writeHead(200, { 'Content-Type': 'text/plain' })
          .end(readFileSync(`${DIST}/frustum-lab.wasm`)),
    },
  });
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${moodle.origin}/files/week%203/#${LINK}`);
  await assertWorks();
  assert.deepEqual(page.errors, []);
  assert.deepEqual([...origins], [moodle.origin]);
  assert.deepEqual(await page.context().cookies(), []);
  const fetched = moodle.requests.flatMap((path) => /[\w-]+\.wasm$/.exec(path) ?? []);
  assert.deepEqual(fetched.sort(), ['deferred.wasm', 'frustum-lab.wasm', 'tools.wasm']);
  moodle.close();
});

test('the script works from another origin, with CORS headers and without', async () => {
  for (const headers of [{ 'Access-Control-Allow-Origin': '*' }, {}]) {
    const other = await startSite({ headers });
    await page.goto(
      site.page(
        `<script src="${other.origin}/frustum-lab.js"></script><frustum-lab params="${LINK}"></frustum-lab>`,
      ),
    );
    await assertWorks();
    for (const path of ['/chunks/wasm.js', '/chunks/tools-wasm.js']) {
      assert.equal(other.requests.includes(path), Object.keys(headers).length === 0);
    }
    other.close();
  }
});

test('the single file works from file://, and asks for nothing else', async () => {
  page.errors.length = 0;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${pathToFileURL(`${DIST}/frustum-lab.html`)}#${LINK}`);
  await assertWorks();
  assert.equal(requests.length, 1);
  assert.deepEqual(page.errors, []);
});

test('the single file works in a sandbox that allows only scripts', async () => {
  await page.goto(framed(`/frustum-lab.html#${LINK}`, 'sandbox="allow-scripts"'));
  await assertWorks(page.frames()[1]);
  assert.deepEqual(page.errors, []);
});

// A frame in another process may run its scripts before it is told its size.
test('a frame that starts with no size', async (t) => {
  const open = async (style) => {
    await page.goto(
      site.page(`<script>heights = []; onmessage = ({ data }) => heights.push(data.height)</script>
        <iframe src="/index.html#${LINK}" style="${style}"></iframe>`),
    );
  };

  await t.test('is ready once it has a size and a picture, and asks for one height', async () => {
    await open('width: 0; height: 0');
    const [drawn, view] = await page.frames()[1].evaluate(async () => {
      const lab = document.querySelector('frustum-lab');
      const atReady = lab.ready.then(() => [
        lab.shadowRoot.querySelector('canvas')?.toDataURL(),
        lab.layout().views.perspective,
      ]);
      // The size comes last of all: after the module that `evaluate` needs.
      for (;;) {
        await new Promise((later) => setTimeout(later));
        if (await Promise.try(() => lab.evaluate('n')).catch(() => false)) break;
      }
      frameElement.style.cssText = 'width: 400px; height: 330px';
      return atReady;
    });
    assertDrawn(pngOf(drawn));
    assert.ok(view.width > 200);
    const heights = await page.evaluate(
      () =>
        new Promise((done) => {
          // Messages arrive in order, so this one is the last.
          onmessage = ({ data }) =>
            data.height ? window.heights.push(data.height) : done(window.heights);
          frames[0].eval('parent.postMessage({}, "*")');
        }),
    );
    assert.equal(heights.length, 1, `it asked for ${heights}`);
  });

  await t.test('answers even if it stays hidden', async () => {
    await open('display: none');
    await ready(page.frames()[1]);
    assert.deepEqual(await call(page.frames()[1], 'matrix'), WORKED_MATRIX);
  });
});

// To itself, a frame that its parent has yet to place looks just like this one. Its wasm and its
// observers' first reports may come in either order, so each is held back in turn.
const HELD_BACK = {
  wasm: () => {
    const { instantiate } = WebAssembly;
    const reported = new Promise((done) =>
      addEventListener('DOMContentLoaded', () =>
        new IntersectionObserver(done).observe(document.body),
      ),
    );
    WebAssembly.instantiate = (...args) => reported.then(() => instantiate(...args));
  },
  reports: () => {
    const { observe } = IntersectionObserver.prototype;
    IntersectionObserver.prototype.observe = function (element) {
      queueMicrotask(() => element.ready.then(() => observe.call(this, element)));
    };
  },
};

for (const [late, holdBack] of Object.entries(HELD_BACK)) {
  test(`a frame not yet seen holds a picture but no context, with its ${late} late`, async () => {
    const course = await newPage({ width: 420, height: 360 });
    await course.addInitScript(holdBack);
    await course.goto(framed(`/index.html#${LINK}`, 'style="margin-top: 400vh"'));
    const [, frame] = course.frames();
    const waitForCanvas = (kind) =>
      frame.waitForFunction(
        (kind) =>
          document
            .querySelector('frustum-lab')
            .shadowRoot.querySelector('canvas')
            ?.getContext(kind),
        kind,
        { polling: 20 },
      );
    assertDrawn(await pictureAtReady(frame));
    await waitForCanvas('2d');
    assertDrawn(await pictureAtReady(frame));

    await course.locator('iframe').scrollIntoViewIfNeeded();
    await waitForCanvas('webgl2');
    await course.evaluate(() => scrollTo(0, 0));
    await frame.locator('canvas').waitFor({ state: 'detached' });
    assert.deepEqual(course.errors, []);
    await course.close();
  });
}

test('a frame from another origin', async (t) => {
  const other = await startSite();
  await page.addInitScript(() => {
    window.heard = [];
    addEventListener('message', ({ data }) => window.heard.push(data));
  });
  await page.goto(framed(`${other.origin}/index.html#${LINK}`));
  let id = 0;
  const hear = async (field, value) =>
    (
      await page.waitForFunction(
        ([k, v]) => window.heard.findLast((m) => m[k] === v),
        [field, value],
      )
    ).jsonValue();
  async function ask(method, ...args) {
    await page.evaluate((message) => frames[0].postMessage(message, '*'), {
      frustumLab: 1,
      id: ++id,
      method,
      args,
    });
    return hear('id', id);
  }

  await t.test("answers its parent's messages", async () => {
    assert.deepEqual(await ask('matrix'), { frustumLab: 1, id, result: WORKED_MATRIX });
    assert.equal((await ask('set', { near: 0 })).result.problems[0].key, 'near');
    for (const method of ['remove', 'constructor', 'setAttribute']) {
      assert.match((await ask(method)).error, /method must be one of/);
    }
    assert.match((await ask('matrix', 'fisheye')).error, /fisheye/);
  });

  await t.test("takes a file's bytes, past the limit on a message's text", async () => {
    await page.evaluate(() => {
      const nerf = { w: 640, h: 480, fl_x: 500, note: 'x'.repeat(200_000) };
      const transform_matrix = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => Number(i === j)));
      const text = JSON.stringify({ ...nerf, frames: [{ file_path: 'a.png', transform_matrix }] });
      const files = [{ name: 'transforms.json', data: new TextEncoder().encode(text) }];
      frames[0].postMessage({ frustumLab: 1, id: 'file', method: 'open', args: [files] }, '*');
    });
    const { result, error } = await hear('id', 'file');
    assert.equal(error, undefined);
    assert.deepEqual(
      result.cameras.map(({ width, height }) => [width, height]),
      [[640, 480]],
    );
  });

  await t.test('tells of changes once asked to', async () => {
    await ask('subscribe');
    await ask('set', { far: 11 });
    assert.match((await hear('event', 'change')).detail.link, /far=11/);
  });

  await t.test('ignores any other window', async () => {
    await page.evaluate(() => {
      const sibling = document.createElement('iframe');
      sibling.srcdoc = `<script>parent.frames[0].postMessage({ frustumLab: 1, method: 'set', args: [{ far: 99 }] }, '*');
        parent.postMessage({ id: 'sent' }, '*')</script>`;
      document.body.append(sibling);
    });
    await hear('id', 'sent');
    assert.equal((await ask('volume')).result.far, 11);
  });

  await t.test('asks Canvas for a height at which its panes fit', async () => {
    const { height: few } = await hear('subject', 'lti.frameResize');
    await ask('set', { show: ['world', 'matrix', 'controls'] });
    await page.waitForFunction((few) => window.heard.some(({ height }) => height > few), few);
    const { height } = await hear('subject', 'lti.frameResize');
    await page
      .locator('iframe')
      .first()
      .evaluate((frame, height) => (frame.height = height), height);
    await page.frames()[1].waitForFunction((height) => innerHeight === height, height);
    await ask('layout');
    const scroller = page.frames()[1].locator('.scroller');
    assert.equal(await scroller.evaluate((node) => node.scrollHeight - node.clientHeight), 0);
  });
  other.close();
});

test('the sample course page drives its figure', async () => {
  await page.goto(`${site.origin}/course.html`);
  await page.getByText('2.414', { exact: true }).first().waitFor();
  await page.getByRole('button', { name: 'Wide lens' }).click();
  assert.equal(await page.locator('#entry').textContent(), '1.000');
  assert.deepEqual(page.errors, []);
});
