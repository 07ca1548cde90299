// A static file server for this machine alone.
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
};

export const typeOf = (path: string): string => TYPES[extname(path)] ?? 'application/octet-stream';

/** The file that a request names. It cannot lie outside the folder. */
function fileFor(folder: string, url: string): string {
  const path = decodeURIComponent(url.replace(/[?#].*/, '')).replaceAll('\\', '/');
  return join(folder, posix.normalize(`/${path}`), path.endsWith('/') ? 'index.html' : '');
}

export function staticFiles(folder: string): RequestListener {
  const read = async (url: string): Promise<[string, Buffer]> => {
    const file = fileFor(folder, url);
    return [typeOf(file), await readFile(file)];
  };
  return (request, response) => {
    read(request.url ?? '/').then(
      ([type, body]) =>
        response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body),
      () => response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n'),
    );
  };
}

/** Listens on loopback. Port 0 takes any free one. */
export function listen(
  listener: RequestListener,
  port: number,
): Promise<{ server: Server; origin: string }> {
  const server = createServer(listener);
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      resolve({ server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` });
    });
  });
}
