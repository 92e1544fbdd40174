import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { brandSchema } from '../../src/entries/schema.ts';
import { mount, openPage, serve, styleOf, until } from '../support/helpers.js';
import { click, controlOf, mountEditor, nextFrame, PINK, SAVED, textsOf, type } from './helpers.js';

const SCRIPT = '<script src="/dist/theme-editor.min.js"></script>';
const postOf = (settings) => ({ look: JSON.stringify(settings), action: 'save' });

describe('the editor in a form', () => {
  it('is submitted by Enter with the value just typed, through the submit button', async () => {
    const { editor, posts } = await mountEditor();
    await type(editor, 'radius', '3 px', 'Enter');
    expect(posts).to.eql([postOf({ ...SAVED, radius: '3px' })]);
  });

  it('is not submitted by Enter while the submit button is disabled', async () => {
    const { editor, save, posts } = await mountEditor();
    save.disabled = true;
    await type(editor, 'radius', '3px', 'Enter');
    expect([editor.value.radius, posts]).to.eql(['3px', []]);
  });

  it('is submitted by a click on Save that brings up a note above it', async () => {
    const { editor, save, posts } = await mountEditor();
    await type(editor, 'brand', 'yellow');
    await click(save);
    expect(posts).to.eql([postOf({ ...SAVED, brand: 'yellow' })]);
    await until(() => textsOf(editor, 'note').length);
  });

  it('is reset to its attribute, without events', async () => {
    const { editor, form, sample, events } = await mountEditor({ value: { brand: 'teal' } });
    await type(editor, 'radius', '99px', 'Tab');
    form.reset();
    await nextFrame();
    expect([editor.value, controlOf(editor, 'radius').value]).to.eql([SAVED, '8px']);
    expect([styleOf(sample), form.checkValidity(), events]).to.eql([PINK, true, []]);
  });

  it('is reset to the value last assigned if it has no attribute', async () => {
    const { editor, form } = await mountEditor();
    editor.removeAttribute('value');
    editor.value = { radius: '2px' };
    await type(editor, 'radius', '4px', 'Tab');
    form.reset();
    expect(editor.value.radius).to.equal('2px');
  });

  for (const id of ['editor', 'group']) {
    it(`is disabled with the ${id}`, async () => {
      const mounted = await mountEditor();
      const enabled = () =>
        mounted.editor.shadowRoot.querySelectorAll(':is(input, select, button):enabled');
      mounted[id].disabled = true;
      await nextFrame();
      expect([enabled().length, new FormData(mounted.form).has('look')]).to.eql([0, false]);
      mounted[id].disabled = false;
      await nextFrame();
      expect([enabled().length, new FormData(mounted.form).has('look')]).to.eql([12, true]);
    });
  }

  it('has a label, a form and a name', async () => {
    const { editor, form, label } = await mountEditor({ name: 'branding' });
    expect([editor.form === form, editor.labels[0] === label]).to.eql([true, true]);
    expect([...new FormData(form).keys()]).to.eql(['branding']);
    await click(label);
    expect(editor.shadowRoot.activeElement === controlOf(editor, 'brand')).to.equal(true);
  });

  it('has its edits again after Back', async () => {
    // A page that may not be stored is loaded anew, so the browser has to restore the form.
    const view = await openPage(
      `${SCRIPT}<body onunload=""><form><theme-editor name="look"></theme-editor></form>`,
      { headers: { 'cache-control': 'no-cache' } },
    );
    const { frameElement: frame } = view;
    const editor = () => frame.contentDocument.querySelector('theme-editor');
    const first = editor();
    await type(first, 'radius', '3px', 'Tab');
    view.location.href = await serve('next.html', '<p>Next');
    await until(
      () =>
        frame.contentDocument.querySelector('p') && frame.contentDocument.readyState === 'complete',
    );
    await nextFrame();
    frame.contentWindow.history.back();
    await until(() => editor()?.value?.radius === '3px');
    expect(editor() === first).to.equal(false);
  });
});

describe('a bad property of the editor', () => {
  const BAD = [
    ['value', '{"brand":', 'invalid-json', 'Invalid JSON'],
    ['value', 5, 'invalid-theme', 'must be an object'],
    ['value', { brand: 'banana' }, 'invalid-token', '"banana" does not fit <color>'],
    ['value', { ...SAVED, radios: '2px' }, 'unknown-token', 'the nearest is "radius"'],
    ['schema', '{', 'invalid-json', 'Invalid JSON'],
    ['schema', { brand: '<colour>' }, 'invalid-option', '"<colour>"'],
    ['preset', 'bootstrap', 'invalid-option', 'must be a function'],
    ['preset', () => ({ light: {} }), 'invalid-option', 'such as { themes }'],
    ['preset', () => JSON.parse('{'), 'invalid-option', 'SyntaxError'],
    ['for', 5, 'invalid-option', 'must be a <theme-provider>'],
    ['for', 'save', 'invalid-option', '<button> is not a <theme-provider>'],
    ['messages', { undo: 1 }, 'invalid-option', 'an object of texts'],
    ['messages', { unod: 'x' }, 'unknown-option', 'Did you mean "undo"?'],
  ];
  for (const [name, value, code, cause] of BAD) {
    it(`is reported once, and the last good state stays: ${name}, ${cause}`, async () => {
      const { editor, sample, errors } = await mountEditor();
      editor[name] = value;
      await until(() => errors.length);
      editor.name = 'other';
      await nextFrame();
      expect(errors.map((error) => error.code)).to.eql([code]);
      expect(errors[0].message).to.include(`The editor's "${name}": `).and.include(cause);
      expect([editor.value, styleOf(sample), textsOf(editor, 'label').length]).to.eql([
        SAVED,
        PINK,
        5,
      ]);
    });
  }

  it('is not a value whose schema comes in a later script', async () => {
    const view =
      await openPage(`${SCRIPT}<theme-editor id="editor" value='{"gap":"2px"}'></theme-editor>
      <script>addEventListener('theme-error', ({ detail }) => (window.problem = detail.message))</script>
      <script>editor.schema = { gap: '<length>' }</script>${SCRIPT}`);
    expect([{ ...view.editor.value }, view.problem]).to.eql([{ gap: '2px' }, undefined]);
  });

  it('is not one that was set before the element was registered', async () => {
    const view = await openPage(`<theme-editor id="editor"></theme-editor>
      <script>Object.assign(editor, { value: { gap: '2px' }, schema: { gap: '<length>' }, name: 'a' })</script>${SCRIPT}`);
    expect([{ ...view.editor.value }, view.editor.getAttribute('name')]).to.eql([
      { gap: '2px' },
      'a',
    ]);
  });
});

describe("the editor's stored value", () => {
  // Customers have saved this text. It must open as it is in every later release.
  const STORED = String.raw`{"brand":"#C2185B","secondary":"oklch(0.5 0.1 200)","fill":"brand","radius":"0.5rem","font":"\"Open Sans\", serif","logo":"url(\"https://cdn.example.com/a.png\")"}`;

  it('opens, and is posted again unchanged', async () => {
    const schema = { ...brandSchema, logo: { syntax: '<url>', base: 'https://cdn.example.com/' } };
    const { editor, form, errors } = await mountEditor({ value: STORED, schema });
    expect([new FormData(form).get('look'), errors]).to.eql([STORED, []]);
    expect(controlOf(editor, 'logo').value).to.equal('https://cdn.example.com/a.png');
  });

  it('leaves out a default that only the site may use', async () => {
    const schema = { ink: { syntax: '<color>', default: 'var(--missing, red)' } };
    const { editor, preview } = await mount(
      '<theme-editor id="editor" for="preview"></theme-editor><theme-provider id="preview"></theme-provider>',
      { editor: { schema } },
    );
    expect([editor.value, preview.tokens.ink]).to.eql([{}, schema.ink.default]);
  });
});
