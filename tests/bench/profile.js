// Where the playground spends a frame of a drag: on the main thread, and on the GPU.
import { holdTopPlane, swing } from './measures.js';

async function profileMainThread(page, devTools) {
  const handle = await holdTopPlane(page);
  await swing(devTools, handle, 1000);
  await devTools.send('Profiler.enable');
  await devTools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devTools.send('Profiler.start');
  await swing(devTools, handle, 6000);
  const { nodes } = (await devTools.send('Profiler.stop')).profile;

  const samples = new Map();
  for (const { callFrame, hitCount } of nodes) {
    const isWasm =
      /^wasm:|\.wasm$/.test(callFrame.url) || callFrame.functionName.startsWith('wasm-');
    const name = isWasm ? '(wasm)' : callFrame.url ? '(JavaScript)' : callFrame.functionName;
    if (name !== '(idle)') samples.set(name, (samples.get(name) ?? 0) + hitCount);
  }
  const total = [...samples.values()].reduce((sum, count) => sum + count);
  for (const [name, count] of [...samples].sort((a, b) => b[1] - a[1]).slice(0, 15)) {
    console.log(`${((100 * count) / total).toFixed(1).padStart(5)}%  ${name}`);
  }
}

/** Runs in the page. A kind of call costs what a frame saves when those calls are left out. */
function timeGpuCalls() {
  const { subject, probe } = window;
  const gl = probe.context;
  const kinds = {
    nothing: '',
    'the scene, three times': 'drawElements',
    'planes, panes, text and pictures': 'drawArrays',
    clears: 'clear',
  };
  const times = Object.values(kinds).map(() => []);
  for (let round = 0; round < 31; round++) {
    Object.values(kinds).forEach((name, i) => {
      gl[name] = () => {};
      const start = performance.now();
      subject.set({ far: 13 + round / 10 + i / 100 });
      subject.layout();
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      times[i].push(performance.now() - start);
      delete gl[name];
    });
  }
  const [whole, ...without] = times.map((list) => list.sort((a, b) => a - b)[15]);
  const costs = Object.keys(kinds)
    .slice(1)
    .map((kind, i) => [kind, whole - without[i]]);
  return [['a whole frame, before compositing', whole], ...costs];
}

export async function profile(page, devTools) {
  console.log('Main thread');
  await profileMainThread(page, devTools);
  await page.mouse.up();
  console.log('\nGPU');
  for (const [kind, milliseconds] of await page.evaluate(timeGpuCalls)) {
    console.log(`${milliseconds.toFixed(1).padStart(5)} ms  ${kind}`);
  }
}
