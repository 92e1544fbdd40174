import { startServer } from '../../../../demo/static-server.js';
import { renderTheme } from '../../../../dist/entries/server.js';
import { launchChromium } from '../../../support/browsers.js';
import { bundle } from '../../../support/bundle.js';

/** The pseudo-classes that are forced on every element at once, for each state. */
export const STATES = {
  'at rest': [],
  hovered: ['hover'],
  focused: ['focus', 'focus-visible', 'focus-within'],
  pressed: ['hover', 'active'],
  checked: ['checked'],
  disabled: ['disabled'],
};

const attribute = (node, name) => {
  const index = node.attributes?.findIndex((text, at) => at % 2 === 0 && text === name) ?? -1;
  return index < 0 ? undefined : node.attributes[index + 1];
};

/** The elements in a tree from the DevTools protocol. `control` is set on a control's own parts. */
function* nodesIn(node, control) {
  if (attribute(node, 'data-own-color') !== undefined) return;
  if (node.nodeType === 1) yield { nodeId: node.nodeId, control };
  for (const child of node.children ?? []) yield* nodesIn(child, control);
  for (const root of node.shadowRoots ?? []) {
    if (root.shadowRootType !== 'user-agent') yield* nodesIn(root);
    else if (node.localName === 'progress' || attribute(node, 'type') === 'range')
      yield* nodesIn(root, `${node.localName}.${attribute(node, 'class') ?? ''}`);
  }
}

/** A Chromium page that shows a library's components, in any of the ways that a preset is used. */
export class LibraryPage {
  #library;
  #routes;
  #server;
  #browser;
  #devtools;
  #nodes;

  static async open(library) {
    const opened = new LibraryPage();
    await opened.#start(library);
    return opened;
  }

  async #start(library) {
    this.#library = library;
    const { stylesheets = [], script, routes } = library;
    this.#routes = {
      ...(typeof routes === 'function' ? await routes() : routes),
      '/library.css': stylesheets.map((path) => `@import "${path}";`).join(''),
      '/library.js': script ? await bundle(script, library.bundleOptions) : '',
      '/probe.js': await bundle(new URL('in-page.js', import.meta.url), {
        format: 'iife',
        globalName: 'probe',
      }),
    };
    this.#server = await startServer({ routes: this.#routes });
    this.#browser = await launchChromium();
    this.page = await this.#browser.newPage();
    this.problems = [];
    this.page.on('pageerror', (error) => this.problems.push(error.message));
    await this.page.setViewport({ width: 1200, height: 900 });
    await this.page.exposeFunction('report', (message) => this.problems.push(message));
    this.#devtools = await this.page.createCDPSession();
  }

  async close() {
    this.#server.close();
    await this.#browser.close();
  }

  get #links() {
    const { stylesheets = [] } = this.#library;
    return stylesheets.map((path) => `<link rel="stylesheet" href="${path}">`).join('');
  }

  #sample(id = 'sample') {
    return `<div id="${id}" data-sample>${this.#library.html ?? ''}</div>`;
  }

  /** `providers` has the inputs of each provider in `body`. They are set before components render. */
  async #load(head, body, providers = []) {
    this.#routes['/'] = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Preset</title>
      <script src="/dist/theme-provider.min.js"></script><script src="/probe.js"></script>
      ${this.#library.head ?? ''}${head}<body>${body}`;
    this.#nodes = undefined;
    await this.#devtools.send('CSS.disable');
    await this.page.goto(this.#server.origin);
    await this.page.evaluate(async (providers) => {
      addEventListener('theme-error', ({ detail }) => window.report(detail.message));
      const elements = [...document.querySelectorAll('theme-provider')];
      await Promise.all(elements.map((each, index) => Object.assign(each, providers[index]).ready));
      const { mount } = await import('/library.js');
      for (const sample of document.querySelectorAll('[data-sample]')) await mount?.(sample);
      await window.probe.settle();
    }, providers);
  }

  /** A `global` provider over the page's own links, which come before it unless `linksLast`. */
  showGlobal(inputs, { linksLast = false, pageCss = '' } = {}) {
    const own = `${this.#links}<style>${pageCss}</style>`;
    const provider = `<theme-provider global contents>${this.#sample()}</theme-provider>`;
    return this.#load(linksLast ? '' : own, provider + (linksLast ? own : ''), [inputs]);
  }

  /** Scoped providers side by side, whose content is in `#tenant-0`, `#tenant-1` and so on. */
  showTenants(tenants) {
    const providers = tenants.map(
      (_, index) => `<theme-provider>${this.#sample(`tenant-${index}`)}</theme-provider>`,
    );
    return this.#load(this.#links, providers.join(''), tenants);
  }

  /** A scoped provider inside a global one. */
  showNested(outer, inner) {
    const tenant = `<theme-provider>${this.#sample()}</theme-provider>`;
    const page = `<theme-provider global contents>${tenant}</theme-provider>`;
    return this.#load(this.#links, page, [outer, inner]);
  }

  /** A provider that loads the library itself. */
  showNative(inputs) {
    const provider = `<theme-provider native>${this.#sample()}</theme-provider>`;
    return this.#load('', provider, [{ ...inputs, src: '/library.css' }]);
  }

  /** CSS that was compiled ahead, with a `ThemeChoice` to switch it and no provider. */
  showCompiled(inputs) {
    const { html, choice } = renderTheme({ ...inputs, standalone: true, global: true });
    const script = `<script type="module">
      import { ThemeChoice } from '/dist/entries/choice.js';
      window.choice = new ThemeChoice(${JSON.stringify(choice)});
    </script>`;
    return this.#load(this.#links + html + script, this.#sample());
  }

  /** Changes the inputs of each provider in turn, or the theme of compiled CSS. */
  update(...providers) {
    return this.page.evaluate(async (providers) => {
      window.choice?.setTheme(providers[0].theme);
      const elements = [...document.querySelectorAll('theme-provider')];
      await Promise.all(elements.map((each, index) => Object.assign(each, providers[index]).ready));
      await window.probe.settle();
    }, providers);
  }

  async #allNodes() {
    if (this.#nodes) return this.#nodes;
    await this.#devtools.send('DOM.enable');
    await this.#devtools.send('CSS.enable');
    const { root } = await this.#devtools.send('DOM.getDocument', { depth: -1, pierce: true });
    return (this.#nodes = [...nodesIn(root)]);
  }

  /** Puts every element into one of `STATES`. */
  async force(state) {
    const forcedPseudoClasses = STATES[state];
    await Promise.all(
      (await this.#allNodes()).map(({ nodeId }) =>
        this.#devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses }).catch(
          // A component may have replaced the element since.
          (error) => (/find node/.test(error.message) ? undefined : Promise.reject(error)),
        ),
      ),
    );
    await this.page.evaluate(() => window.probe.settle());
  }

  /** Every computed value that can hold a colour under `selector`, as `[place, value]`. */
  async colors(selector = '#sample') {
    const [properties, boxes] = await this.page.evaluate(
      (selector) => [window.probe.COLOR_PROPERTIES, window.probe.colorsIn(selector)],
      selector,
    );
    return JSON.parse(boxes).flatMap(([name, values]) =>
      values.map((value, index) => [`${name} ${properties[index]}`, value]),
    );
  }

  /** The same for the thumbs and bars inside native controls, which a script cannot reach. */
  async controlColors() {
    const parts = (await this.#allNodes()).filter(({ control }) => control);
    const styles = parts.map(async ({ nodeId, control }) => {
      const { computedStyle } = await this.#devtools.send('CSS.getComputedStyleForNode', {
        nodeId,
      });
      return computedStyle
        .filter(({ name }) =>
          /^(?:color|background-(?:color|image)|box-shadow|border-top-color)$/.test(name),
        )
        .map(({ name, value }) => [`a part of ${control} ${name}`, value]);
    });
    return (await Promise.all(styles)).flat();
  }

  /** In `target`, `>>>` enters a shadow root. */
  styleOf(target, property) {
    return this.page.evaluate((...args) => window.probe.styleOf(...args), target, property);
  }

  async contrast() {
    if (!(await this.page.evaluate(() => 'axe' in window)))
      await this.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    return this.page.evaluate(() => window.probe.contrast());
  }
}
