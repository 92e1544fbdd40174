// Set SCREENSHOTS to a folder to keep a picture of each step.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, afterEach, describe, it } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';
import { HOSTS } from './widget-hosts.js';

const TAG = '<script src="/widget.js"></script>';
const routes = { '/widget.js': await readFile('demo/widget/dist/widget.js'), '/favicon.ico': '' };
const server = await startServer({ routes });
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

const complaints = [];
afterEach(() => assert.deepEqual(complaints.splice(0), []));

const TRIGGER = 'acme-place >>> button';
const [DIALOG, SELECT, LIST, TOAST] = [
  '[role=dialog]',
  '[role=combobox]',
  '[role=listbox]',
  '[data-sonner-toast][data-mounted=true]',
].map((selector) => `acme-overlays >>> ${selector}`);

/** Without `visible`, Puppeteer waits for a mutation, and it sees none inside a shadow root. */
const untilShown = (page, selector) => page.waitForSelector(selector, { visible: true });

async function open(host, widget = TAG) {
  routes['/host'] =
    `<!doctype html>${HOSTS[host].replace('WIDGET', `<div id="spot" style="width:320px;height:160px">${widget}</div>`)}`;
  const page = await browser.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => complaints.push(message.text()));
  await page.goto(`${server.origin}/host`);
  if (widget) await untilShown(page, TRIGGER);
  return page;
}

/** Runs in the page: every standard property of the elements in a shadow root, or in the page. */
function stylesIn(tag) {
  const root = tag ? document.querySelector(tag).shadowRoot : document;
  // Finishing one transition can start another.
  while (root.getAnimations().length) for (const each of root.getAnimations()) each.finish();
  const selector = tag ? 'div *' : 'html, body, body :not(script, acme-place, acme-overlays)';
  // A registered property has its initial value everywhere, but under a name of the widget's own.
  const ownProperty = /^--tw-.*-[a-z\d]{11,14}$/;
  return [...root.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility())
    .flatMap((element, index) => {
      const style = getComputedStyle(element);
      return [...style]
        .filter((name) => !(tag ? /^--/ : ownProperty).test(name))
        .sort()
        .map((name) => `${index} ${element.localName} ${name}: ${style.getPropertyValue(name)}`);
    });
}

function assertSame(actual, expected, step) {
  assert.ok(expected.length > 500, step);
  const differences = expected.flatMap((line, index) =>
    line === actual[index] ? [] : `${actual[index]}, not ${line}`,
  );
  assert.deepEqual([step, differences.slice(0, 8), actual.length], [step, [], expected.length]);
}

const isFocused = (page, selector) => page.$eval(selector, (element) => element.matches(':focus'));
const untilFocusOn = (page, text) =>
  page.waitForFunction(
    (wanted) => document.activeElement.shadowRoot?.activeElement?.textContent.startsWith(wanted),
    { timeout: 10_000 },
    text,
  );

/** Books a table with the mouse. Gives the widget's styles at each step, and the page's at the end. */
async function book(host) {
  const page = await open(host);
  const steps = {};
  async function note(step, tag) {
    steps[step] = await page.evaluate(stylesIn, tag);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${host}-${step}.png` });
  }
  await note('content', 'acme-place');
  await page.click(TRIGGER);
  await untilShown(page, DIALOG);
  await page.click(SELECT);
  await untilFocusOn(page, '2 guests');
  await note('select', 'acme-overlays');
  const option = await page.$(`${LIST} [role=option]:nth-child(2)`);
  const isOnTop = await option.evaluate((element) => {
    const { x, y } = element.getBoundingClientRect();
    // The dialog takes no pointer events meanwhile, which would hide it from this test.
    const root = element.getRootNode();
    const { style } = root.querySelector('[role=dialog]');
    const { pointerEvents } = style;
    style.pointerEvents = 'auto';
    const top = root.elementFromPoint(x + 5, y + 5);
    style.pointerEvents = pointerEvents;
    return element.contains(top);
  });
  assert.ok(isOnTop, 'the list is above the dialog');
  await option.click();
  await page.waitForSelector(LIST, { hidden: true });
  await page.click(`${DIALOG} > button:last-child`);
  await untilShown(page, TOAST);
  await page.hover(TOAST);
  await untilShown(page, `${TOAST}[data-expanded=true]`);
  await note('toast', 'acme-overlays');
  assert.equal(await page.$eval(TOAST, ({ textContent }) => textContent), 'Booked for 3');
  const hostStyles = await page.evaluate(stylesIn);
  await page.close();
  return { steps, hostStyles };
}

const { steps: expected } = await book('empty');

it("has the styles of Tailwind, of its CSS module, of Emotion and of sonner's toasts", () => {
  const has = (step, line) =>
    assert.ok(
      expected[step].some((each) => each.endsWith(line)),
      line,
    );
  has('content', 'section padding-top: 16px');
  has('content', 'span border-top-left-radius: 16px');
  has('content', 'small padding-left: 7px');
  has('select', 'small padding-left: 7px');
  has('select', 'div z-index: 50');
  has('toast', 'ol position: fixed');
  has('toast', 'li border-top-left-radius: 8px');
});

for (const host of Object.keys(HOSTS)) {
  describe(`on the page "${host}"`, () => {
    it('computes the same styles, can be used with the mouse, and changes nothing', async () => {
      const { steps, hostStyles } = await book(host);
      for (const step of Object.keys(expected)) assertSame(steps[step], expected[step], step);
      assertSame(hostStyles, await (await open(host, '')).evaluate(stylesIn), 'the page');
    });

    it('can be used with the keyboard', async () => {
      const page = await open(host);
      const press = async (key, focusedText) => {
        await page.keyboard.press(key);
        await untilFocusOn(page, focusedText);
      };
      await page.focus(TRIGGER);
      await press('Enter', '2 guests');
      await page.keyboard.press('Enter');
      await untilShown(page, `${LIST} [data-highlighted]`);
      await press('ArrowDown', '3 guests');
      await press('ArrowDown', '4 guests');
      await page.keyboard.press('Enter');
      await page.waitForSelector(LIST, { hidden: true });
      await untilFocusOn(page, '4 guests');
      await press('Tab', 'Confirm');
      await press('Tab', '4 guests');
      await page.keyboard.press('Escape');
      await untilFocusOn(page, 'Book a table');
      assert.ok(await isFocused(page, TRIGGER));
    });
  });
}

it('scrolls its list with the wheel', async () => {
  const page = await open('bootstrap');
  await page.click(TRIGGER);
  await (await untilShown(page, SELECT)).click();
  await untilFocusOn(page, '2 guests');
  await page.hover(`${LIST} [role=option]:nth-child(2)`);
  await page.mouse.wheel({ deltaY: 100 });
  const viewport = await page.$(`${LIST} [data-radix-select-viewport]`);
  await page.waitForFunction(({ scrollTop }) => scrollTop > 0, { timeout: 10_000 }, viewport);
});

it("does not follow the page's provider, nor answer for it", async () => {
  const page = await open('provider');
  await page.evaluate(() => window.ThemeProvider.setTheme('light'));
  assert.equal(await page.$eval('html', ({ className }) => className), 'light');
  assertSame(await page.evaluate(stylesIn, 'acme-place'), expected.content, 'content');
});
