// One Chromium and one server for each test file, and the helpers that the tests share.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { startSite } from './site.js';

export { DIST, startSite } from './site.js';

/** The program that this environment variable names, or else the first of these on PATH. */
export function findProgram(setting, ...names) {
  const wanted = process.env[setting] ? [process.env[setting]] : names;
  const folders = process.env.PATH.split(delimiter);
  const paths = wanted.flatMap((name) =>
    name.includes('/') ? name : folders.map((folder) => join(folder, name)),
  );
  for (const path of paths) {
    try {
      accessSync(path, constants.X_OK);
      return path;
    } catch {
      continue;
    }
  }
  throw new Error(`None of ${wanted.join(', ')} is on PATH. Set ${setting} to the program.`);
}

export const launchChromium = (...args) =>
  chromium.launch({
    executablePath: findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome'),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...args],
  });

export const site = await startSite();
export const browser = await launchChromium();

export async function closeAll() {
  await browser.close();
  site.close();
}
// A script that only borrows the helpers calls `closeAll` itself.
if (/\.test\.\w+$/.test(process.argv[1] ?? '')) after(closeAll);

/**
 * A blank page in a context of its own; `page.close()` closes both. Other options are Playwright's
 * for a context. `page.errors` collects uncaught errors and console errors.
 */
export async function newPage({ width = 1000, height = 640, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width, height }, ...options });
  page.setDefaultTimeout(60_000);
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  return page;
}

/** Waits for the first element of a page or a frame. */
export const ready = (page) =>
  page.evaluate(async () => {
    await customElements.whenDefined('frustum-lab');
    await document.querySelector('frustum-lab').ready;
  });

/** The playground, ready, at this link. */
export async function openPlayground(link = '', options = {}) {
  const page = await newPage(options);
  await page.goto(`${site.origin}/index.html${link && '#'}${link}`);
  await ready(page);
  return page;
}

/** A page with this body after the script, once its first element is ready. */
export async function openCourse(body, options = {}) {
  const page = await newPage(options);
  await page.goto(site.page(`<script src="/frustum-lab.js"></script>${body}`));
  await ready(page);
  return page;
}

/** Calls a method of the first element: `call(page, 'set', { near: 2 })`. */
export const call = (page, method, ...args) =>
  page.evaluate(
    ([name, values]) => document.querySelector('frustum-lab')[name](...values),
    [method, args],
  );

/** Waits until input and changes so far have been drawn. */
export const nextFrame = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** The DOM control that lies over what ImGui drew with this id. */
export const control = (page, id) => page.locator(`.control[data-id="${id}"]`);

/** Drags with the real mouse, between two `{ x, y }` of the page. */
export async function drag(page, from, to, steps = 3) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps });
  await page.mouse.up();
  await nextFrame(page);
}

/** The page's pixels, with `at(x, y)` giving `[r, g, b]`. With a path, also saves the PNG. */
export async function screenshot(page, path) {
  if (path) mkdirSync(dirname(path), { recursive: true });
  const image = PNG.sync.read(Buffer.from(await page.screenshot({ path })));
  image.at = (x, y) => {
    const start = 4 * (Math.floor(y) * image.width + Math.floor(x));
    return [...image.data.subarray(start, start + 3)];
  };
  return image;
}
