// Follows a recipe of docs/sites.md as its reader would, in a folder that has the packed package.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fromRoot, readText } from '../../tools/build/files.ts';
import { listen, staticFiles } from '../../tools/cli/server.ts';

// `./run test sites` has installed the tools here.
const TOOLS = fromRoot('build/sites');
const shell = (cwd, command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Packs dist/ as it is, and installs it beside the tools. */
export function installPackage() {
  const staged = join(TOOLS, 'staged');
  rmSync(staged, { recursive: true, force: true });
  cpSync(fromRoot('dist'), join(staged, 'dist'), { recursive: true });
  const manifest = { ...JSON.parse(readText('package.json')), scripts: {} };
  writeFileSync(join(staged, 'package.json'), JSON.stringify(manifest));
  const tarball = shell(staged, 'npm pack --silent').trim();
  rmSync(join(TOOLS, 'node_modules/frustum-lab'), { recursive: true, force: true });
  shell(
    TOOLS,
    `npm install --no-save --offline --ignore-scripts --include=dev ./staged/${tarball}`,
  );
}

/** Writes the files under this heading, runs its commands, and gives the site's folder. */
export function followRecipe(heading, moreFiles = {}) {
  const site = join(TOOLS, 'built', heading);
  rmSync(site, { recursive: true, force: true });
  mkdirSync(site, { recursive: true });
  writeFileSync(join(site, 'package.json'), '{ "private": true }');
  // Hard links are quick, and unlike a symbolic link they keep the packages inside the site.
  shell(site, 'cp -al ../../node_modules .');
  const put = (name, text) => {
    mkdirSync(dirname(join(site, name)), { recursive: true });
    writeFileSync(join(site, name), text);
  };
  for (const [name, text] of Object.entries(moreFiles)) put(name, text);

  const manual = readText('docs/sites.md');
  const recipe = manual.split(/^###? /m).find((part) => part.startsWith(`${heading}\n`));
  for (const [, language, listing] of recipe.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const [first, ...rest] = listing.split('\n');
    if (language === 'sh') shell(site, `set -e\n${listing}`);
    else put(first.split(' ')[1], rest.join('\n'));
  }
  return site;
}

/** Serves a built site under /graphics/, as a university's server would, and gives that address. */
export async function publish(folder) {
  const files = staticFiles(folder);
  const { server, origin } = await listen((request, response) => {
    if (request.url.endsWith('/favicon.ico')) return response.writeHead(204).end();
    if (!request.url.startsWith('/graphics/')) return response.writeHead(404).end();
    request.url = request.url.slice('/graphics'.length);
    files(request, response);
  }, 0);
  server.unref();
  return `${origin}/graphics/`;
}
