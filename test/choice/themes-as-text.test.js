import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import { BUNDLE, openPage, settled } from '../support/helpers.js';
import { SUBJECTS, withChoice } from './pages.js';

const NUMBERED = `{
  "themes": { "2024": { "note": "a \\"7\\": b" }, "1999": {} },
  "axes": { "zoom": { "attribute": "data-zoom", "values": { "100": {}, "90": {} } } }
}`;
const stateOf = ({ themeNames, resolvedTheme, resolvedAxes }) =>
  `${themeNames} ${resolvedTheme} ${resolvedAxes.zoom}`;
const AS_WRITTEN = '2024,1999 2024 100';

describe('themes as JSON text', () => {
  for (const [name, open] of Object.entries(SUBJECTS)) {
    for (const [kind, themes] of [
      ['names that are numbers', NUMBERED],
      ['a byte-order mark and CRLF', `\ufeff${NUMBERED.replaceAll('\n', '\r\n')}`],
    ]) {
      it(`${name} reads them in the written order, with ${kind}`, async () => {
        expect(stateOf((await open({ themes })).subject)).to.equal(AS_WRITTEN);
      });
    }

    it(`${name} takes a number as an axis's default`, async () => {
      const themes = NUMBERED.replace('"values"', '"default": 90, "values"');
      expect((await open({ themes })).subject.resolvedAxes.zoom).to.equal('90');
    });

    it(`${name} takes empty text for no themes`, async () => {
      expect([...(await open({ themes: '' })).subject.themeNames]).to.eql(['light', 'dark']);
    });
  }

  it('keeps the order in the attribute and in a child, and leaves values as they are', async () => {
    const view = await openPage(`${BUNDLE}
      <theme-provider id="one" themes='${NUMBERED}'></theme-provider>
      <theme-provider id="two"><script type="application/json">${NUMBERED}</script></theme-provider>`);
    await settled(view.document);
    expect([view.one, view.two].map(stateOf)).to.eql([AS_WRITTEN, AS_WRITTEN]);
    expect(JSON.stringify(view.one.themes)).to.equal(JSON.stringify(JSON.parse(NUMBERED)));
  });

  const numbered = (...names) => new Map(names.map((name) => [name, {}]));
  const asMaps = {
    themes: numbered('2024', '1999'),
    axes: { zoom: { attribute: 'data-zoom', values: numbered('100', '90') } },
  };
  for (const [kind, themes] of Object.entries({ text: NUMBERED, maps: asMaps })) {
    it(`keeps the order of ${kind} from the server to the browser`, async () => {
      const view = await openPage(BUNDLE + markup(renderTheme({ themes })));
      await settled(view.document);
      expect(stateOf(view.document.querySelector('theme-provider'))).to.equal(AS_WRITTEN);

      const { choice } = renderTheme({ themes, standalone: true, global: true });
      const sent = JSON.parse(JSON.stringify(choice));
      expect(stateOf((await withChoice(sent)).subject)).to.equal(AS_WRITTEN);
      const early = await openPage(themeScript({ ...sent, standalone: true }));
      expect(early.document.documentElement.dataset.zoom).to.equal('100');
    });
  }
});

describe('the themes of a ThemeChoice', () => {
  it('may be maps, or objects that describe themselves', async () => {
    const config = { colorScheme: 'dark' };
    const { subject, view } = await withChoice({});
    subject.dispose();
    for (const night of [
      new view.Map([['config', config]]),
      { toThemeDefinition: () => ({ config }) },
    ]) {
      const choice = new view.ThemeChoice({ themes: { night } });
      expect(choice.scheme).to.equal('dark');
      choice.dispose();
    }
  });

  it('warn of an unknown name in systemThemes, on any system, and pass it over', async () => {
    const { subject, view } = await withChoice(
      { themes: { light: {}, dark: {}, systemThemes: { dark: 'drak' } }, darkSelector: '.night' },
      'warnings = []; console.warn = ({ message }) => warnings.push(message)',
    );
    expect([...view.warnings]).to.eql(['No theme "drak"; there are: light, dark']);
    view.document.documentElement.className = 'night';
    await null;
    expect(subject.resolvedTheme).to.equal('dark');
  });
});

describe('a name of more than 2,000 characters', () => {
  const long = 'a'.repeat(2001);
  for (const [kind, themes] of Object.entries({
    theme: { [long]: {} },
    axis: { axes: { [long]: { values: { a: {} } } } },
    value: { axes: { a: { values: { [long]: {} } } } },
  })) {
    it(`is past the limit for a ${kind}`, () => {
      const onError = (error) => {
        throw error;
      };
      expect(() => renderTheme({ themes, onError })).to.throw(/name.* over the limit of 2,000/);
    });
  }
});
