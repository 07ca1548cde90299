// ./run bench [ROUNDS]: the playground and a three.js page in turn, with medians and ratios.
// ./run bench profile: where the playground spends a drag.
import { cpus } from 'node:os';
import { browser, closeAll } from '../browser/support/harness.js';
import { VIEWPORT, trial, withColdPage, workInASecond } from './measures.js';
import { profile } from './profile.js';
import { serveBaseline, servePlayground } from './sites.js';

// Each: the trial's field, its title, its decimals, its target, and whether the medians meet it.
const MEASURES = [
  ['kilobytes', 'Up to the first frame, gzipped (KB)', 1, '≤ 300', (ours) => ours <= 300],
  ['firstFrameMs', 'Time to that frame (ms)', 0, 'ratio ≤ 1.2', (_, ratio) => ratio <= 1.2],
  ['frameMs', 'Main thread, a frame of a drag (ms)', 2, 'ratio ≤ 1.1', (_, ratio) => ratio <= 1.1],
  ['framesPerSecond', 'Frames a second in a drag', 1, 'ratio ≥ 1', (_, ratio) => ratio >= 1],
  ['lag', 'Frames from a move to its picture and numbers', 0, '1', (ours) => ours === 1],
  ['idle', 'Draws and callbacks in an idle second', 0, '0', (ours) => ours === 0],
];

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (met) => (met ? 'met' : 'MISSED');

function summarise(trials, field, decimals) {
  const values = trials.map((result) => result[field]).sort((a, b) => a - b);
  const median = (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  const [middle, least, most] = [median, values[0], values.at(-1)].map((n) => n.toFixed(decimals));
  return { median, text: least === most ? middle : `${middle} (${least}–${most})` };
}

/** What has no counterpart in the baseline: the wasm heap, and work while out of sight. */
async function measureAlone(page) {
  const heapAfter = (changes) =>
    page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) {
        window.subject.set({ near: 1 + (i % 997) / 500 });
        if (i % 100 === 0) await window.probe.frame();
      }
      return window.probe.heaps[0].buffer.byteLength / 1e6;
    }, changes);
  const heaps = [await heapAfter(500), await heapAfter(10_000)];

  let unseen = 0;
  for (const style of ['display: none', 'position: fixed; top: 300vh']) {
    await page.evaluate((text) => (window.subject.style.cssText = text), style);
    unseen += await workInASecond(page, () => window.subject.set({ far: 20 + Math.random() }));
  }
  return { heaps, unseen };
}

async function compare(playground, rounds) {
  const { views } = await withColdPage(playground, (page) =>
    page.evaluate(() => window.subject.layout()),
  );
  const sites = [playground, await serveBaseline(views)];
  const trials = [[], []];
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    for (const i of round % 2 ? [1, 0] : [0, 1]) trials[i].push(await trial(sites[i]));
  }
  const { heaps, unseen } = await withColdPage(playground, measureAlone);

  console.log(
    `\n${cpus().length} cores of ${cpus()[0].model}, Chromium ${browser.version()} on SwiftShader, ` +
      `${VIEWPORT.width}×${VIEWPORT.height}. Medians of ${rounds}, with the range.\n`,
  );
  printRow('Measure', ...sites.map(({ name }) => name), 'Ratio', 'Target', 'Result');
  printRow(...Array(6).fill('---'));
  for (const [field, title, decimals, target, meets] of MEASURES) {
    const [ours, theirs] = trials.map((results) => summarise(results, field, decimals));
    const ratio = ours.median / theirs.median;
    const shown = Number.isFinite(ratio) ? ratio.toFixed(2) : '';
    printRow(title, ours.text, theirs.text, shown, target, verdict(meets(ours.median, ratio)));
  }
  printRow(
    'Draws and callbacks, changed while hidden or off screen',
    unseen,
    '',
    '',
    0,
    verdict(!unseen),
  );
  const sizes = heaps.map((size) => size.toFixed(1)).join(', ');
  const flat = heaps[1] === heaps[0] && heaps[1] <= 32;
  printRow(
    'Wasm heap before and after 10,000 changes (MB)',
    sizes,
    '',
    '',
    '≤ 32, flat',
    verdict(flat),
  );
}

const [argument = '7'] = process.argv.slice(2);
await closeAll();
if (argument === 'profile') await withColdPage(await servePlayground(), profile);
else if (/^[1-9]\d*$/.test(argument)) await compare(await servePlayground(), Number(argument));
else {
  console.error(`bench takes a number of rounds, or "profile", not "${argument}"`);
  process.exitCode = 2;
}
