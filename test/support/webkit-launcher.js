import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { findProgram } from './browsers.js';
import { freePort } from './free-port.js';

/** A @web/test-runner launcher for WebKitGTK, which needs a display and so runs under Xvfb. */
export function webkitLauncher() {
  const active = new Set();
  let driver, origin, session;

  async function send(method, path, body) {
    const response = await fetch(origin + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.message}`);
    return value;
  }

  async function waitForDriver() {
    for (let attempt = 0; attempt < 200; attempt++) {
      if (await send('GET', '/status').catch(() => false)) return;
      await delay(100);
    }
    throw new Error('WebKitWebDriver did not start.');
  }

  return {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    async initialize() {
      if (!findProgram('WebKitWebDriver') || !findProgram('xvfb-run')) {
        throw new Error('The WebKit tests need the packages webkit2gtk-driver and xvfb.');
      }
      const port = await freePort();
      origin = `http://127.0.0.1:${port}`;
      driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
        stdio: 'ignore',
        detached: true,
      });
      await waitForDriver();
      session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
    },
    async startSession(id, url) {
      active.add(id);
      await send('POST', `${session}/url`, { url });
    },
    async stopSession(id) {
      await send('POST', `${session}/url`, { url: 'about:blank' });
      active.delete(id);
      return {};
    },
    isActive: (id) => active.has(id),
    getBrowserUrl: () => send('GET', `${session}/url`),
    performActions: (actions) => send('POST', `${session}/actions`, { actions }),
    async stop() {
      if (session) await send('DELETE', session).catch(() => {});
      if (driver) process.kill(-driver.pid);
    },
  };
}
