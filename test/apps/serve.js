import { spawn } from 'node:child_process';
import { after } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from '../support/free-port.js';

const HOST = '127.0.0.1';

/**
 * Runs an app's own server on loopback until the tests end, and gives its origin. For a server that
 * does not read its address from the environment, `args` is a function of the host and the port.
 */
export async function serve(app, args) {
  const PORT = await freePort();
  const server = spawn(process.execPath, Array.isArray(args) ? args : args(HOST, PORT), {
    cwd: `demo/${app}`,
    env: { ...process.env, HOST, PORT },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  after(() => server.kill());
  process.on('exit', () => server.kill());
  const origin = `http://${HOST}:${PORT}`;
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    if (await fetch(origin).catch(() => delay(200))) return origin;
  }
  throw new Error(`The server of demo/${app} did not start`);
}
