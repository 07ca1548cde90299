// ./run bench files: opens large files, and a tenth of each, and then drags a plane.
import { call, closeAll, newPage, nextFrame, ready, site } from '../browser/support/harness.js';
import { colmapModel, groundMesh } from './large-files.js';

const SUBJECTS = [
  ...['bin', 'txt'].map((kind) => [
    `COLMAP .${kind}`,
    (share) => [
      `${1000 * share} cameras, ${500_000 * share} points`,
      colmapModel(1000 * share, 500_000 * share, kind),
    ],
  ]),
  ...['obj', 'ply', 'glb', 'gltf'].map((kind) => [
    `Mesh .${kind}`,
    (share) => [`${1_000_000 * share} triangles`, groundMesh(1_000_000 * share, kind)],
  ]),
].filter(([title]) => title.includes(process.argv[2] ?? ''));

/** Runs before the page's scripts, and keeps every wasm memory that they make. */
function watchMemories() {
  window.memories = [];
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    const exports = Object.values((made.instance ?? made).exports);
    window.memories.push(exports.find((each) => each instanceof WebAssembly.Memory));
    return made;
  };
}

/** In the page. A stall is the time between two turns of a timer that asks to run at once. */
async function timeOpening(names) {
  const lab = document.querySelector('frustum-lab');
  // The readers' download is not what is measured.
  await lab.open([]);
  const files = await Promise.all(
    names.map(async (name) => ({ name, data: await (await fetch(name)).blob() })),
  );
  const start = performance.now();
  let [last, stall] = [start, 0];
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick);
  const { problems } = await lab.open(files);
  tick();
  clearInterval(timer);
  if (problems.length > 0) throw new Error(problems[0].message);
  return { ms: last - start, stall, megabytes: window.memories.at(-1).buffer.byteLength / 1e6 };
}

async function framesASecond(page) {
  const MOVES = 15;
  // A screenshot waits until the GPU has caught up.
  await page.screenshot();
  const { left } = (await call(page, 'layout')).handles;
  await page.mouse.move(left.x, left.y);
  await page.mouse.down();
  const start = performance.now();
  for (let i = 1; i <= MOVES; i++) {
    await page.mouse.move(left.x - 2 * i, left.y - i);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  return (1000 * MOVES) / (performance.now() - start);
}

console.log(
  '| Files | Size | MB | Open (ms) | Longest stall (ms) | Memory (MB) | Frames a second in a drag |',
);
console.log('|---|---|---|---|---|---|---|');
for (const [title, make] of SUBJECTS) {
  for (const share of [0.1, 1]) {
    const [size, files] = make(share);
    for (const { name, data } of files) site.routes[`/${name}`] = data;
    const page = await newPage({ width: 1280, height: 720 });
    await page.addInitScript(watchMemories);
    await page.goto(`${site.origin}/index.html`);
    await ready(page);
    const { ms, stall, megabytes } = await page.evaluate(
      timeOpening,
      files.map(({ name }) => name),
    );
    await nextFrame(page);
    const bytes = files.reduce((sum, { data }) => sum + data.length, 0);
    const figures = [bytes / 1e6, ms, stall, megabytes, await framesASecond(page)];
    console.log(`| ${title} | ${size} | ${figures.map(Math.round).join(' | ')} |`);
    await page.close();
  }
}
await closeAll();
