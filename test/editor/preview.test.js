import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { ThemeProviderElement } from '../../src/entries/elements.ts';
import * as presets from '../../src/entries/libraries.ts';
import { brandSchema } from '../../src/entries/schema.ts';
import { parseColor, formatColor } from '../../src/authoring/colors/color.ts';
import { mount, onCleanup, styleOf, until } from '../support/helpers.js';
import {
  buttonOf,
  click,
  controlOf,
  mountEditor,
  nextFrame,
  partsOf,
  pick,
  PINK,
  SAVED,
  textsOf,
} from './helpers.js';

const LOGO = 'url("https://cdn.example.com/a.png")';
const WITH_LOGO = { ...brandSchema, logo: { syntax: '<url>', base: 'https://cdn.example.com' } };
const EDITOR = `<theme-editor id="editor" for="late" value='{"brand":"#c2185b"}'></theme-editor>`;

function collectWarnings() {
  const [warnings, { warn }] = [[], console];
  console.warn = (warning) => warnings.push(String(warning));
  onCleanup(() => (console.warn = warn));
  return warnings;
}

describe("the editor's preview", () => {
  it('is repainted once a frame at most during a drag, and leaves no sheets behind', async () => {
    const { editor, preview, events } = await mountEditor();
    const picker = controlOf(editor, 'brand', 'picker');
    let repaints = 0;
    preview.addEventListener('theme-change', () => repaints++);
    const sheets = () =>
      document.adoptedStyleSheets.length + preview.shadowRoot.adoptedStyleSheets.length;
    const counts = [];
    for (let frame = 0; frame < 20; frame++) {
      for (let move = 0; move < 5; move++) {
        pick(picker, `#${100000 + frame * 5 + move}`);
        await editor.updateComplete;
      }
      await nextFrame();
      counts.push(sheets());
    }
    pick(picker, picker.value, 'change');
    expect([repaints, events.length, events.at(-1)]).to.eql([20, 101, 'change editor']);
    // A provider keeps up to four unused sheets for switching back.
    expect(counts.at(-1)).to.be.at.most(counts[5]);
    expect(preview.tokens.primary).to.equal('#100099');
  });

  it("can be seen in dark, which leaves the visitor's stored choice alone", async () => {
    const { editor, preview, events } = await mountEditor({}, { storageKey: 'editor-test' });
    await click(buttonOf(editor, 'Dark'));
    expect([preview.scheme, localStorage.getItem('editor-test'), events]).to.eql([
      'dark',
      null,
      [],
    ]);
    expect(buttonOf(editor, 'Dark').getAttribute('aria-pressed')).to.equal('true');
    preview.forcedTheme = 'light';
    await nextFrame();
    expect(partsOf(editor, 'dark')).to.have.length(0);
  });

  it("keeps the provider's own CSS, also when the page replaces that", async () => {
    const preset = ({ brand }) => ({
      themes: { light: { brand } },
      css: 'a { outline-color: var(--brand) }',
    });
    const { preview, sample } = await mountEditor({ preset }, { css: 'a { color: red }' });
    expect([styleOf(sample), styleOf(sample, 'outline-color')]).to.eql(['rgb(255, 0, 0)', PINK]);
    preview.css = 'a { color: blue }';
    await nextFrame();
    expect([styleOf(sample), styleOf(sample, 'outline-color')]).to.eql(['rgb(0, 0, 255)', PINK]);
  });

  it('gives the provider back what it had, with another preset and when the editor goes', async () => {
    const themes = { light: { primary: 'red' } };
    const { editor, preview } = await mountEditor(
      { preset: presets.pico },
      { themes, css: 'a{top:0}' },
    );
    expect(preview.getAttribute('data-theme')).to.equal('light');
    editor.preset = null;
    await nextFrame();
    expect([preview.css, preview.getAttribute('data-theme')]).to.eql(['a{top:0}', null]);
    await click(buttonOf(editor, 'Dark'));
    editor.remove();
    await nextFrame();
    expect([preview.theme, preview.tokens.primary]).to.eql(['light', 'red']);
  });

  it('finds a provider that is added later, or put in place of the first', async () => {
    const { container, errors } = await mount(EDITOR);
    for (let round = 0; round < 2; round++) {
      container.querySelector('#late')?.remove();
      container.insertAdjacentHTML('beforeend', '<theme-provider id="late"></theme-provider>');
      await nextFrame();
      expect([container.lastChild.tokens.primary, errors]).to.eql([SAVED.brand, []]);
    }
  });

  it('finds a provider that is registered later, under any tag', async () => {
    const { late, errors } = await mount(`${EDITOR}<late-provider id="late"></late-provider>`);
    ThemeProviderElement.define('late-provider');
    await nextFrame();
    expect([late.tokens.primary, errors]).to.eql([SAVED.brand, []]);
  });

  it('takes the element itself, in a shadow root too', async () => {
    const { editor, other } = await mountEditor();
    const host = other.insertAdjacentElement('afterend', document.createElement('div'));
    host
      .attachShadow({ mode: 'closed' })
      .append((editor.for = document.createElement('theme-provider')));
    await nextFrame();
    expect(editor.for.tokens.primary).to.equal(SAVED.brand);
    await click(buttonOf(editor, 'Dark'));
    expect(buttonOf(editor, 'Dark').getAttribute('aria-pressed')).to.equal('true');
  });

  it('reports a provider that never comes', async () => {
    const { errors } = await mount(EDITOR);
    await until(() => errors.length);
    expect(errors.map(({ message }) => message)).to.eql([
      `The editor's "for": No element has the id "late"`,
    ]);
  });
});

describe("the editor's preset", () => {
  for (const [name, preset] of Object.entries(presets)) {
    it(`can be ${name}, whose themes get the other settings as tokens`, async () => {
      const warnings = collectWarnings();
      const value = { brand: '#0a1f44', secondary: '#ffcc00', logo: 'a.png' };
      const { editor, preview, errors } = await mountEditor({ preset, schema: WITH_LOGO, value });
      const { themes } = preset({ brand: '#0a1f44', secondary: '#ffcc00', radius: '8px' });
      expect(preview.themes.dark).to.eql({ ...themes.dark, logo: LOGO });
      expect([preview.tokens.logo, warnings, errors]).to.eql([LOGO, [], []]);

      // A preset keeps the bright second colour, so only the first has a note.
      const [note, ...others] = textsOf(editor, 'note');
      expect(others).to.eql([]);
      // Tailwind gets a scale and no button colour, so there is nothing to adjust.
      if (name === 'tailwind') return expect(note).to.equal(undefined);
      const used = Object.values(themes.dark).flatMap((each) =>
        CSS.supports('color', each) && /^rgb\([\d\s,]+\)$/.test(each)
          ? formatColor(parseColor(each))
          : [],
      );
      expect(note).to.include('Yours #0a1f44').and.include('Lighter in the dark theme');
      expect(note).not.to.include('Darker');
      expect(note).to.include('Keep my exact colour');
      expect(used).to.include(/Adjusted (#\w+)/.exec(note)[1]);
      editor.value = { ...value, fill: 'brand' };
      await editor.updateComplete;
      expect(textsOf(editor, 'note')[0]).to.include('Your exact colour is used');
    });
  }

  it('may give axes beside its themes', async () => {
    const axes = { density: { values: { cosy: { gap: '8px' } } } };
    for (const shape of [(themes) => ({ themes, axes }), (themes) => ({ ...themes, axes })]) {
      const preset = (settings) => ({ themes: shape(presets.shadcn(settings).themes) });
      const value = { brand: '#0a1f44', logo: LOGO };
      const { editor, preview, errors } = await mountEditor({ preset, schema: WITH_LOGO, value });
      expect(preview.themes.axes).to.eql(axes);
      expect(preview.tokens).to.include({ logo: LOGO, gap: '8px' });
      expect([textsOf(editor, 'note').length, errors]).to.eql([1, []]);
      editor.remove();
      preview.remove();
    }
  });

  it('is explained when it writes bare channels', async () => {
    const preset = (settings) => presets.shadcn({ ...settings, channels: true });
    const { editor } = await mountEditor({ preset, value: { brand: '#0a1f44' } });
    expect(textsOf(editor, 'note')[0]).to.include('Lighter in the dark theme');
  });

  it('can read every setting, and gets no note if it adjusts nothing', async () => {
    const preset = ({ brand, logo }) => ({
      themes: { light: { vars: { ink: brand, mark: logo } } },
    });
    const value = { brand: 'yellow', logo: LOGO };
    const { editor, preview } = await mountEditor({ preset, schema: WITH_LOGO, value });
    expect(preview.tokens).to.include({ ink: 'yellow', mark: LOGO, logo: LOGO });
    expect(partsOf(editor, 'note')).to.have.length(0);
  });
});
