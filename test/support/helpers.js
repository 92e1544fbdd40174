export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';
export const BLACK = 'rgb(0, 0, 0)';
export const WHITE = 'rgb(255, 255, 255)';

/** Media emulation works in Chromium only. */
export const isChromium = navigator.userAgent.includes('Chrome');

export const isWebKit = !isChromium && navigator.userAgent.includes('WebKit');

export const styleOf = (element, property = 'color', pseudo) =>
  element.ownerDocument.defaultView.getComputedStyle(element, pseudo).getPropertyValue(property);

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

const cleanups = [];
export const onCleanup = (cleanup) => cleanups.push(cleanup);
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  await nextTask();
});

/** Waits for every provider in `root`, and for the elements that follow them. */
export async function settled(root = document) {
  await Promise.all([...root.querySelectorAll('theme-provider')].map(({ ready }) => ready));
  await nextTask();
}

/**
 * Puts HTML on the page until the test ends. Gives every element that has an id, `container`,
 * and `errors`, which collects what `theme-error` reports. `properties` are set by id before the
 * first update.
 */
export function mountNow(html, properties = {}) {
  const container = document.body.appendChild(document.createElement('div'));
  onCleanup(() => container.remove());
  const errors = [];
  container.addEventListener('theme-error', (event) => {
    event.preventDefault();
    errors.push(event.detail);
  });
  container.innerHTML = html;
  const byId = Object.fromEntries([...container.querySelectorAll('[id]')].map((e) => [e.id, e]));
  for (const [id, values] of Object.entries(properties)) Object.assign(byId[id], values);
  return { ...byId, container, errors };
}

export async function mount(html, properties) {
  const mounted = mountNow(html, properties);
  await settled(mounted.container);
  return mounted;
}

const TYPES = {
  css: 'text/css',
  json: 'application/json',
  html: 'text/html',
  js: 'text/javascript',
  svg: 'image/svg+xml',
};

export const newFolder = () => `/served/${Math.random().toString(36).slice(2)}`;

/** Has the test server answer for `name` with `body` (text or bytes), and gives the URL. */
export async function serve(name, body, { folder = newFolder(), headers, ...rest } = {}) {
  const type = TYPES[name.split('.').pop()] ?? 'application/octet-stream';
  const options = JSON.stringify({ ...rest, headers: { 'content-type': type, ...headers } });
  const url = `${folder}/${name}`;
  await fetch(`${url}?${new URLSearchParams({ options })}`, { method: 'PUT', body });
  return url;
}

const askAbout = async (url, question) =>
  Number(await (await fetch(`${url}?${question}`, { cache: 'no-store' })).text());

export const requestsFor = (url) => askAbout(url, 'requests');

/** How many requests for a file the browser is still waiting on. */
export const openRequestsFor = (url) => askAbout(url, 'open');

/** Has the server answer for a file that was served with `isHeld`. */
export const release = (url) => askAbout(url, 'release');

/** Waits for a condition, with time enough for a busy machine. */
export async function until(isMet) {
  for (let tries = 0; !(await isMet()); tries++) {
    if (tries > 2000) throw new Error(`Never came true: ${isMet}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** Loads a whole page in an iframe until the test ends, and gives its window. */
export async function openPage(html, options) {
  const frame = document.createElement('iframe');
  frame.src = await serve('page.html', `<!doctype html>${html}`, options);
  onCleanup(() => frame.remove());
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  return frame.contentWindow;
}

const BUNDLE_URL = '/dist/theme-provider.min.js';
export const BUNDLE = `<script src="${BUNDLE_URL}"></script>`;

/** Runs a classic script in a window: by default, the script-tag bundle. */
export const loadScript = ({ document: page }, src = BUNDLE_URL) =>
  new Promise((onload, onerror) =>
    page.head.append(Object.assign(page.createElement('script'), { src, onload, onerror })),
  );
