// The frustum-lab command. It is bundled into dist/, beside the files that it serves or copies.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { LessonError } from '../lessons/mistake.ts';
import { compileInto } from './lessons.ts';
import { DIST, namesForSite } from './package.ts';
import { writeScorm } from './scorm.ts';
import { listen, staticFiles } from './server.ts';

const USAGE = `frustum-lab [serve] [--port N]         serve the playground on this machine
            [--site SITE]              or serve your copy of it
frustum-lab copy FOLDER                copy it into a folder of your site
frustum-lab lessons SOURCE SITE        add a folder of Markdown lessons to such a copy
            [--replace]                or make them its whole course
frustum-lab scorm FILE.zip [LESSON…]   write these lessons, or all, as a SCORM 1.2 package
            [--site SITE]              take the lessons from your copy
            [--title TEXT]             name it in the course system`;

const USUAL_PORT = 8080;

async function serve(port?: string, site = DIST): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new Error(`--port must be a number up to 65535, not "${port}"`);
  }
  if (!existsSync(join(site, 'frustum-lab.js')))
    throw new Error(`${site} holds no copy of Frustum Lab`);
  const files = staticFiles(site);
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
  for (const name of namesForSite()) {
    cpSync(join(DIST, name), join(folder, name), { recursive: true });
  }
  console.log(`Copied Frustum Lab to ${resolve(folder)}. course.html there shows how to embed it.`);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      site: { type: 'string' },
      title: { type: 'string' },
      replace: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command = 'serve', folder, ...more] = positionals;
  const [extra] = more;
  if (values.help || command === 'help') console.log(USAGE);
  else if (command === 'serve' && !folder) await serve(values.port, values.site);
  else if (command === 'copy' && folder && !extra) copy(folder);
  else if (command === 'lessons' && folder && extra && more.length === 1) {
    await compileInto(folder, extra, values.replace ?? false);
  } else if (command === 'scorm' && folder)
    await writeScorm(folder, more, values.site, values.title);
  else throw new Error(`cannot understand "${positionals.join(' ')}". Usage:\n${USAGE}`);
} catch (error) {
  // Editors and terminals make a link of a line that starts with file:line.
  const who = error instanceof LessonError ? '' : 'frustum-lab: ';
  console.error(who + (error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}
