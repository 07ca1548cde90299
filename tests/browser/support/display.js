// A private X display. Without one, Firefox and WebKit have no WebGL2 on a machine with no GPU.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Gives the environment for a browser, and what stops the display. */
export async function startDisplay() {
  if (process.platform !== 'linux') return { env: process.env, stop() {} };
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const failed = once(server, 'exit').then(() => Promise.reject(new Error('Xvfb did not start')));
  const [number] = await Promise.race([once(server.stdout, 'data'), failed]);
  const env = { ...process.env, DISPLAY: `:${Number(number)}`, GDK_BACKEND: 'x11' };
  return { env, stop: () => server.kill() };
}
