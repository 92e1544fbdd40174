import { ContextEvent } from '@lit/context';
import { expect } from '@open-wc/testing';
import { themeContext } from '../../src/entries/index.ts';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import {
  BLUE,
  BUNDLE,
  loadScript,
  mount,
  openPage,
  RED,
  settled,
  styleOf,
} from '../support/helpers.js';

const css = 'b{color:var(--ink)}';
const themes = { light: { ink: 'red' }, dark: { ink: 'blue' } };
const themed = (attributes, content = '<b id="text"></b>') =>
  mount(
    `<theme-provider id="host" theme="light" css="${css}" ${attributes}>${content}</theme-provider>`,
    {
      host: { themes },
    },
  );

describe("the page's opt-out from being darkened", () => {
  const META = '<meta name="color-scheme" content="only light">';
  const saysOnly = (element) => /only/.test(styleOf(element, 'color-scheme'));

  for (const global of [true, false]) {
    for (const [page, optsOut] of [
      ['', false],
      ['<meta name="color-scheme" content="light">', false],
      [META, true],
      ['<meta name="Color-Scheme" content="light ONLY">', true],
      ['<style>@layer base{:root{color-scheme:only light}}</style>', true],
      ['<style>.other{color-scheme:only light}</style>', false],
      ['<html style="color-scheme:only light">', true],
    ]) {
      it(`${optsOut ? 'holds' : 'is not made up'} under a ${global ? 'global' : 'scoped'} provider: ${page}`, async () => {
        const options = { global, theme: 'light', schemeAttribute: 'class' };
        const view = await openPage(
          page + themeScript(options) + markup(renderTheme(options), '<b id="text"></b>'),
        );
        if (!page.includes('style')) expect(saysOnly(view.text)).to.equal(optsOut);
        expect(view.text.matches('.light *')).to.equal(true);
        await loadScript(view);
        await settled(view.document);
        expect(saysOnly(view.text)).to.equal(optsOut);
      });
    }
  }
});

describe('of nested global providers, the innermost decides', () => {
  const named = {
    light: { vars: themes.light, config: { browserThemeColor: 'white' } },
    dark: { vars: themes.dark, config: { browserThemeColor: 'black' } },
    plain: { vars: themes.light, config: { colorScheme: 'light' } },
  };

  for (const [attributes, color] of [
    ['theme="light"', 'white'],
    ['theme="light" scheme-attribute="data-mode"', 'white'],
    ['theme="plain"', 'teal'],
  ]) {
    it(`with ${attributes}, until it leaves`, async () => {
      const view =
        await openPage(`${BUNDLE}<meta name="theme-color" content="teal"><b id="beside"></b>
        <theme-provider id="outer" global theme="light" scheme-attribute="class" css="${css}" themes='${JSON.stringify(named)}'>
          <b id="between"></b><theme-provider id="inner" global ${attributes}><b id="text"></b></theme-provider>
        </theme-provider>`);
      const { outer, inner, beside, between, text, document: page } = view;
      const shown = () => [
        page.documentElement.className,
        page.querySelector('meta').content,
        styleOf(page.documentElement, 'color-scheme'),
        styleOf(beside),
        styleOf(between),
      ];
      await settled(page);
      outer.setTheme('dark');
      expect([...shown(), styleOf(text)]).to.eql(['light', color, 'light', RED, RED, RED]);
      inner.remove();
      await settled(page);
      expect(shown()).to.eql(['dark', 'black', 'dark', BLUE, BLUE]);
    });
  }

  it('from the server', async () => {
    const options = { global: true, schemeAttribute: 'class' };
    const outer = renderTheme({ ...options, css, themes, theme: 'dark' });
    const inner = renderTheme({ outer, global: true, theme: 'light' });
    const view = await openPage(
      themeScript(options) + markup(outer, `<b id="between"></b>${markup(inner)}`),
    );
    const shown = () => [view.document.documentElement.className, styleOf(view.between)];
    expect(shown()).to.eql(['light', RED]);
    await loadScript(view);
    await settled(view.document);
    expect(shown()).to.eql(['light', RED]);
  });
});

describe('a context consumer that throws', () => {
  for (const place of ['the provider', 'a portal']) {
    it(`in ${place} is reported, and holds up nobody`, async () => {
      const { host, text, container, errors } = await themed('');
      const consumer = place === 'a portal' ? container.appendChild(text.cloneNode()) : text;
      if (consumer !== text) host.attach(consumer);
      const heard = [];
      const fail = ({ scheme }) => {
        if (scheme === 'dark') throw new Error('No dark here');
      };
      for (const callback of [fail, ({ scheme }) => heard.push(scheme)]) {
        const child = consumer.appendChild(document.createElement('i'));
        child.dispatchEvent(new ContextEvent(themeContext, child, callback, true));
      }
      await host.ready;
      host.addEventListener('theme-change', () => heard.push('event'));
      host.setTheme('dark');
      expect(heard).to.have.members(['light', 'dark', 'event']);
      expect(errors.map(({ cause }) => cause.message)).to.eql(['No dark here']);
    });
  }
});

(document.startViewTransition ? describe : describe.skip)("the page's own view transition", () => {
  /** Resolves with whether it was aborted. */
  const outcomeOf = (transition) => transition.ready.then(() => 'ran', String);

  it('goes on when its callback switches the theme', async () => {
    const { host, text } = await themed('transition="view"');
    const transition = document.startViewTransition(() => host.setTheme('dark'));
    expect([await outcomeOf(transition), styleOf(text)]).to.eql(['ran', BLUE]);
    await transition.finished;
  });

  it('goes on when the theme is switched while it runs', async () => {
    const { host, text } = await themed('transition="view"');
    const transition = document.startViewTransition();
    await transition.ready;
    const animations = document.getAnimations();
    for (const animation of animations) animation.pause();
    host.setTheme('dark');
    await host.ready;
    expect([styleOf(text), new Set(animations.map(({ playState }) => playState))]).to.eql([
      BLUE,
      new Set(['paused']),
    ]);
    transition.skipTransition();
    await transition.finished;
  });
});
