// The main journeys in WebKitGTK, through its WebDriver: ./run test webkit
import { spawn } from 'node:child_process';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../tools/cli/server.ts';
import { startDisplay } from '../browser/support/display.js';
import { findProgram } from '../browser/support/harness.js';
import { testJourneys } from '../browser/support/journeys.js';

const KEYS = { Enter: '\uE007', Control: '\uE009', Escape: '\uE00C' };

const program = findProgram('WEBKIT_DRIVER', 'WebKitWebDriver');
// The driver cannot choose a free port itself.
const { server, origin } = await listen(() => {}, 0);
await new Promise((closed) => server.close(closed));
const display = await startDisplay();
const driver = spawn(program, ['--host=127.0.0.1', `--port=${new URL(origin).port}`], {
  env: display.env,
  stdio: 'ignore',
});

async function send(path, body, method = body ? 'POST' : 'GET') {
  const response = await fetch(origin + path, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

let session;
async function stop() {
  if (session) await send(session, undefined, 'DELETE').catch(() => {});
  driver.kill();
  display.stop();
}
after(stop);
try {
  for (let i = 0; i < 100 && !(await send('/status').catch(() => false)); i++) await sleep(100);
  session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
  await send(`${session}/window/rect`, { x: 0, y: 0, width: 1100, height: 760 });
} catch (error) {
  await stop();
  throw error;
}

const act = (type, actions) =>
  send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
const [DOWN, UP] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

testJourneys({
  goto: (url) => send(`${session}/url`, { url }),
  evaluate: (script, argument = null) =>
    send(`${session}/execute/sync`, {
      script: `return (${script})(arguments[0])`,
      args: [argument],
    }),
  screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
  click: (at) => act('pointer', [moveTo(at), DOWN, UP]),
  drag: (from, to) => act('pointer', [moveTo(from), DOWN, moveTo(to), UP]),
  press(...keys) {
    const strokes = (type) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
    return act('key', [...strokes('keyDown'), ...strokes('keyUp').reverse()]);
  },
});
