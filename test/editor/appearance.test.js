import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../src/entries/index.ts';
import {
  isChromium,
  isWebKit,
  loadScript,
  mount,
  onCleanup,
  openPage,
  RED,
  styleOf,
} from '../support/helpers.js';
import { buttonOf, controlOf, mountEditor, partsOf, press, textsOf, type } from './helpers.js';

/** An editor that shows a note, a slip and every kind of control. */
async function mountBusyEditor(style = '') {
  const mounted = await mountEditor({ value: { brand: '#ffcc00', secondary: 'teal' } });
  mounted.form.style.cssText = style;
  await type(mounted.editor, 'radius', '12', 'Tab');
  return mounted;
}

describe("the editor's look", () => {
  before(() => loadScript(window, '/node_modules/axe-core/axe.min.js'));

  for (const [page, style] of Object.entries({
    light: 'background: #fff; color: #222',
    dark: 'background: #18181b; color: #eee; color-scheme: dark',
    'dark, without color-scheme': 'background: #18181b; color: #eee',
  })) {
    it(`passes axe on a page that is ${page}`, async () => {
      const { editor } = await mountBusyEditor(style);
      const { violations, passes } = await window.axe.run(editor);
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`)),
      ).to.eql([]);
      expect(passes.map(({ id }) => id)).to.include.members(['color-contrast', 'label']);
    });
  }

  it('fits 320px, with targets of 24px or more, however long a slip is', async () => {
    const { editor } = await mountBusyEditor('width: 288px');
    await type(editor, 'font', `${'w'.repeat(40)}!`, 'Tab');
    const { right } = editor.getBoundingClientRect();
    for (const part of editor.shadowRoot.querySelectorAll('[part]')) {
      const box = part.getBoundingClientRect();
      expect(box.left + part.scrollWidth * part.matches('p'), part.part.value).to.be.at.most(
        right + 1,
      );
      expect(box.right, part.part.value).to.be.at.most(right + 1);
      if (part.matches('input, select, button'))
        expect(Math.min(box.width, box.height)).to.be.at.least(24);
    }
  });

  it('keeps the # in front of a colour on a right-to-left page', async () => {
    const { editor } = await mountBusyEditor('direction: rtl');
    expect(getComputedStyle(controlOf(editor, 'brand')).unicodeBidi).to.equal('plaintext');
  });

  it('has every control in the order of Tab, with a visible focus', async () => {
    const { editor, other } = await mountEditor();
    other.focus();
    for (const control of editor.shadowRoot.querySelectorAll('input, select, button')) {
      // WebKit's Tab passes over every colour picker. The text field beside it does the same job.
      if (isWebKit && control.type === 'color') continue;
      await press('Tab');
      expect(editor.shadowRoot.activeElement === control, control.part.value).to.equal(true);
      expect(styleOf(control, 'outline-style'), control.part.value).to.equal('solid');
    }
  });

  it('keeps its colours and states apart in forced colours', async function () {
    if (!isChromium) this.skip();
    await executeServerCommand('input:forceColors', true);
    onCleanup(() => executeServerCommand('input:forceColors', false));
    const { editor } = await mountBusyEditor();
    expect(styleOf(partsOf(editor, 'swatch')[0], 'background-color')).to.equal('rgb(255, 204, 0)');
    const widths = ['Light', 'Dark'].map((text) =>
      styleOf(buttonOf(editor, text), 'border-top-width'),
    );
    expect(widths).to.eql(['3px', '1px']);
  });

  it("is styled by parts, and by a provider's tokens", async () => {
    const { editor } = await mount(`<style>theme-editor::part(label) { color: red }</style>
      <theme-provider theme='{"theme-editor-radius":"3px","theme-editor-border-color":"red"}'>
        <theme-editor id="editor"></theme-editor>
      </theme-provider>`);
    const field = controlOf(editor, 'brand');
    expect(styleOf(partsOf(editor, 'label')[0])).to.equal(RED);
    expect([styleOf(field, 'border-top-color'), styleOf(field, 'border-top-left-radius')]).to.eql([
      RED,
      '3px',
    ]);
  });

  it('has no word that cannot be translated', async () => {
    const { editor } = await mountBusyEditor();
    const inGreek = (object, value) =>
      Object.fromEntries(Object.entries(object).map(([name, each]) => [name, value(each)]));
    editor.schema = inGreek(editor.schema, (rule) => ({ ...rule, label: 'α', hint: 'β' }));
    editor.setAttribute('messages', JSON.stringify(inGreek(editor.messages, () => 'γ')));
    await type(editor, 'radius', '12', 'Tab');
    expect(textsOf(editor, 'error')).to.eql(['γ']);
    const named = [...editor.shadowRoot.querySelectorAll('[aria-label]')];
    const words = editor.shadowRoot.textContent + named.map((each) => each.ariaLabel + each.title);
    expect(words.replace(/#\w+/g, '')).not.to.match(/[a-z]/i);
  });

  it('holds under a strict Content Security Policy', async () => {
    const view = await openPage(
      `<theme-editor value='{"brand":"yellow"}'></theme-editor><script src="/dist/theme-editor.min.js"></script>`,
      {
        headers: {
          'content-security-policy':
            "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
        },
      },
    );
    const editor = view.document.querySelector('theme-editor');
    expect(styleOf(editor, 'display')).to.equal('block');
    expect(styleOf(partsOf(editor, 'swatch')[0], 'background-color')).to.equal('rgb(255, 255, 0)');
  });
});
