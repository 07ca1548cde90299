// Serves the playground and the baseline alike: from memory, gzipped, on loopback.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { listen, typeOf } from '../../tools/cli/server.ts';
import { DIST } from '../browser/support/site.js';

/** `sent` lists the path and the gzipped size of each response. */
async function serve(name, files) {
  const packed = new Map(files.map(([path, body]) => [`/${path}`, gzipSync(body, { level: 9 })]));
  const sent = [];
  const { server, origin } = await listen(({ url }, response) => {
    const body = packed.get(url);
    if (!body) return response.writeHead(404).end();
    sent.push({ path: url, bytes: body.length });
    response.writeHead(200, { 'Content-Type': typeOf(url), 'Content-Encoding': 'gzip' }).end(body);
  }, 0);
  server.unref();
  return { name, url: `${origin}/index.html`, sent };
}

export function servePlayground() {
  const paths = readdirSync(DIST, { recursive: true });
  const files = paths.filter((path) => statSync(join(DIST, path)).isFile());
  return serve(
    'Frustum Lab',
    files.map((path) => [path, readFileSync(join(DIST, path))]),
  );
}

/** The three.js page, with its three views in these rectangles. */
export async function serveBaseline(views) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('baseline.js', import.meta.url))],
    define: { VIEWS: JSON.stringify(views) },
    bundle: true,
    minify: true,
    legalComments: 'none',
    write: false,
  });
  const page =
    '<!doctype html><meta charset="utf-8"><title>Baseline</title><link rel="icon" href="data:,">' +
    '<style>body{margin:0;font:14px sans-serif}canvas{display:block}</style>' +
    '<script src="baseline.js" defer></script>';
  return serve('three.js', [
    ['index.html', page],
    ['baseline.js', outputFiles[0].text],
  ]);
}
