import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { packagedChromium } from './packaged-chromium.js';

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const USUAL_CHROME_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Launch options for the installed Chromium, or else the one inside @sparticuz/chromium. */
export async function chromiumOptions() {
  const args = [
    '--disable-quic',
    '--disable-component-update',
    // Each new window would load two pages for an address bar that nobody sees.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  ];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const installed =
    process.env.CHROME_PATH ??
    findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    USUAL_CHROME_PATHS.find(existsSync);
  if (installed) return { executablePath: installed, args };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium found. Install Chrome, or set CHROME_PATH.');
  }
  // The package's own `args` turn web security off, so they are not used.
  return { executablePath: await packagedChromium(), headless: 'shell', args };
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH ?? findProgram('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath };
}

export async function launchChromium(...extraArgs) {
  const options = await chromiumOptions();
  return puppeteer.launch({ ...options, args: [...options.args, ...extraArgs] });
}

export const launchFirefox = () => puppeteer.launch(firefoxOptions());
