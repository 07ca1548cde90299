// A loopback server for dist/, with room for pages and faults that a test makes up.
import { fileURLToPath } from 'node:url';
import { listen, staticFiles, typeOf } from '../../../tools/cli/server.ts';

export const DIST = fileURLToPath(new URL('../../../dist', import.meta.url));

/**
 * `routes` maps a path to a body, or to a `(request, response, next)` handler; it may be changed
 * later. `headers` go on every response. dist/ is served under `folder`.
 */
export async function startSite({ routes = {}, headers = {}, folder = '/' } = {}) {
  const files = staticFiles(DIST);
  const requests = [];
  const { server, origin } = await listen((request, response) => {
    const path = request.url.replace(/\?.*/, '');
    requests.push(path);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const next = () => {
      if (!path.startsWith(folder))
        return response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
      if (path === '/favicon.ico') return response.writeHead(204).end();
      request.url = path.slice(folder.length - 1);
      files(request, response);
    };
    const route = routes[path];
    if (route === undefined) next();
    else if (typeof route === 'function') route(request, response, next);
    else response.writeHead(200, { 'Content-Type': typeOf(path) }).end(route);
  }, 0);
  server.unref();

  let pages = 0;
  return {
    origin,
    routes,
    requests,
    /** Serves a page with this body, and gives its address. */
    page(body) {
      const path = `/page-${++pages}.html`;
      routes[path] =
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>A course</title>` +
        `<meta name="viewport" content="width=device-width, initial-scale=1"><body>${body}`;
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
