/** WebDriver's code points for the keys that are not characters. */
const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const webDriverInput = (browser) => ({
  press(keys) {
    const strokes = (type) => keys.map((key) => ({ type, value: WEBDRIVER_KEYS[key] ?? key }));
    const actions = [...strokes('keyDown'), ...strokes('keyUp').reverse()];
    return browser.performActions([{ type: 'key', id: 'keyboard', actions }]);
  },
  click({ x, y }) {
    const actions = [
      { type: 'pointerMove', x, y },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    return browser.performActions([{ type: 'pointer', id: 'mouse', actions }]);
  },
  drag([start, ...rest]) {
    const actions = [
      { type: 'pointerMove', ...start },
      { type: 'pointerDown', button: 0 },
      ...rest.map((point) => ({ type: 'pointerMove', ...point })),
      { type: 'pointerUp', button: 0 },
    ];
    return browser.performActions([{ type: 'pointer', id: 'mouse', actions }]);
  },
  type(text) {
    const actions = [...text].flatMap((value) => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ]);
    return browser.performActions([{ type: 'key', id: 'keyboard', actions }]);
  },
});

const sessions = new WeakMap();

const puppeteerInput = (page, { keyboard, mouse } = page) => ({
  async forceColors(isOn) {
    if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
    const features = [{ name: 'forced-colors', value: isOn ? 'active' : '' }];
    await sessions.get(page).send('Emulation.setEmulatedMedia', { features });
  },
  async press(keys) {
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.toReversed()) await keyboard.up(key);
  },
  click: ({ x, y }) => mouse.click(x, y),
  async drag([start, ...rest]) {
    await mouse.move(start.x, start.y);
    await mouse.down();
    for (const { x, y } of rest) await mouse.move(x, y);
    await mouse.up();
  },
  type: (text) => keyboard.type(text),
});

/**
 * Test-runner commands for real input in every engine: `input:press`, `input:type`, `input:click`
 * and `input:drag`. In Chromium there is also `input:forceColors`.
 */
export const inputPlugin = () => ({
  name: 'input',
  async executeCommand({ command, payload, session: { browser, id } }) {
    const [prefix, action] = command.split(':');
    if (prefix !== 'input') return;
    const input = browser.performActions
      ? webDriverInput(browser)
      : puppeteerInput(browser.getPage(id));
    await input[action](payload);
    return true;
  },
});
