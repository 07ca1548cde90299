// The frustum-lab command. It is bundled into dist/, beside the files that it serves or copies.
import { cpSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { listen, staticFiles } from './server.ts';

const USAGE = `frustum-lab [serve] [--port N]   serve the playground on this machine
frustum-lab copy FOLDER          copy it into a folder of your site`;

const DIST = dirname(fileURLToPath(import.meta.url));
const USUAL_PORT = 8080;

async function serve(port?: string): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new Error(`--port must be a number up to 65535, not "${port}"`);
  }
  const files = staticFiles(DIST);
  const { origin } = await (port
    ? listen(files, Number(port))
    : listen(files, USUAL_PORT).catch(() => listen(files, 0)));
  console.log(`Frustum Lab is at ${origin}/  (Ctrl+C stops it)`);
}

/** The playground's index.html must not replace a site's own. */
function holdsAnotherSite(folder: string): boolean {
  try {
    const names = readdirSync(folder);
    return names.includes('index.html') && !names.includes('frustum-lab.js');
  } catch {
    return false;
  }
}

function copy(folder: string): void {
  if (holdsAnotherSite(folder)) {
    throw new Error(
      `${folder} has an index.html of its own. Choose a new folder, such as ${join(folder, 'frustum-lab')}`,
    );
  }
  for (const name of readdirSync(DIST).filter((name) => !/\.(mjs|ts)$/.test(name))) {
    cpSync(join(DIST, name), join(folder, name), { recursive: true });
  }
  console.log(`Copied Frustum Lab to ${resolve(folder)}. course.html there shows how to embed it.`);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  const [command = 'serve', folder, extra] = positionals;
  if (values.help || command === 'help') console.log(USAGE);
  else if (command === 'serve' && !folder) await serve(values.port);
  else if (command === 'copy' && folder && !extra) copy(folder);
  else throw new Error(`cannot understand "${positionals.join(' ')}". Usage:\n${USAGE}`);
} catch (error) {
  console.error(`frustum-lab: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
