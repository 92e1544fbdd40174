import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { createThemes } from '../../src/entries/brand.ts';
import '../../src/entries/index.ts';
import { brandSchema } from '../../src/entries/schema.ts';
import { styleOf, until } from '../support/helpers.js';
import {
  buttonOf,
  click,
  controlOf,
  mountEditor,
  nextFrame,
  partsOf,
  PINK,
  press,
  SAVED,
  textsOf,
  type,
} from './helpers.js';

const STEP = ['input editor', 'change editor'];
const focusedIn = (editor) => editor.shadowRoot.activeElement;

describe("the editor's controls", () => {
  it('follow the syntax, and have the names of their settings', async () => {
    const schema = {
      brand: '<color>',
      gap: { syntax: '<length> | none', min: 0, max: '2rem', default: '8px' },
      'line-width': '<length>',
      density: 'cosy | very-compact',
      font: {
        syntax: '<font-family>',
        oneOf: ['Inter, sans-serif', 'Open Sans'],
        default: 'open sans',
      },
    };
    const { editor } = await mountEditor({ schema });
    const controls = [...editor.shadowRoot.querySelectorAll('input, select')];
    expect(controls.map(({ name, type }) => `${name} ${type}`)).to.eql([
      'brand color',
      'brand text',
      'gap range',
      'gap text',
      'line-width text',
      'density select-one',
      'font select-one',
    ]);
    expect(textsOf(editor, 'label')).to.eql(['Brand', 'Gap', 'Line width', 'Density', 'Font']);
    const [densities, fonts] = partsOf(editor, 'select');
    expect([...densities.options].map(({ text }) => text)).to.eql([
      'Default',
      'Cosy',
      'Very compact',
    ]);
    expect([...fonts.options].map(({ text }) => text)).to.eql(['Inter', 'Open Sans']);
    expect(fonts.selectedIndex).to.equal(1);
    expect(controlOf(editor, 'gap', 'slider').value).to.equal('0.5');
  });

  it('take text only when it is finished, and as checkTheme takes it', async () => {
    const { editor, sample, events } = await mountEditor();
    await type(editor, 'brand', '008');
    expect([editor.value, styleOf(sample), events]).to.eql([SAVED, PINK, []]);
    await executeServerCommand('input:type', '000');
    await press('Tab');
    expect([editor.value.brand, styleOf(sample), events]).to.eql([
      '#008000',
      'rgb(0, 128, 0)',
      STEP,
    ]);
    expect(controlOf(editor, 'brand').value).to.equal('#008000');
    expect(controlOf(editor, 'brand', 'picker').value).to.equal('#008000');
  });

  it('take pasted text', async () => {
    const { editor, other } = await mountEditor();
    other.value = ' “Open Sans”; ';
    await click(other);
    await press('Control+a', 'Control+c');
    controlOf(editor, 'font').focus();
    await press('Control+v', 'Tab');
    expect(editor.value.font).to.equal('"Open Sans"');
  });

  it('say nothing when the text comes to the same value', async () => {
    const { editor, events } = await mountEditor();
    await type(editor, 'radius', '8 px', 'Tab');
    expect([controlOf(editor, 'radius').value, events]).to.eql(['8px', []]);
  });

  it('move by keys', async () => {
    const { editor, events } = await mountEditor();
    controlOf(editor, 'radius', 'slider').focus();
    await press('ArrowRight');
    expect([controlOf(editor, 'radius').value, events]).to.eql(['9px', STEP]);
    controlOf(editor, 'fill', 'select').focus();
    await press('ArrowDown');
    expect(editor.value.fill).to.equal('auto');
  });

  it('make one change and one step to undo of a drag', async () => {
    const { editor, events } = await mountEditor();
    const { x, y, width, height } = controlOf(editor, 'radius', 'slider').getBoundingClientRect();
    const at = (share) => ({ x: Math.round(x + width * share), y: Math.round(y + height / 2) });
    await executeServerCommand('input:drag', [0.34, 0.5, 0.7, 1].map(at));
    await until(() => events.includes('change editor'));
    expect(editor.value.radius).to.equal('24px');
    expect(events.length).to.be.above(2);
    expect(events.indexOf('change editor')).to.equal(events.length - 1);
    await click(partsOf(editor, 'undo')[0]);
    expect(editor.value).to.eql(SAVED);
  });

  it('clear an optional setting, and give an emptied one its default', async () => {
    const { editor } = await mountEditor({
      value: { brand: 'teal', secondary: 'teal', font: 'Inter' },
    });
    await click(partsOf(editor, 'clear')[0]);
    expect(focusedIn(editor) === controlOf(editor, 'secondary')).to.equal(true);
    await type(editor, 'font', '', 'Tab');
    await type(editor, 'brand', '', 'Tab');
    expect(editor.value).to.eql({ brand: '#2563eb', radius: '8px' });
  });

  it("show a schema's and a customer's text as text", async () => {
    const markup = '<img src=x>{problem}$&';
    const schema = { brand: { syntax: '<color>', label: markup, hint: markup } };
    const { editor } = await mountEditor({ schema });
    await type(editor, 'brand', markup, 'Tab');
    expect([...textsOf(editor, 'label'), ...textsOf(editor, 'hint')]).to.eql([markup, markup]);
    expect(textsOf(editor, 'error')[0]).to.include(`“${markup}” is not a colour`);
    expect(editor.shadowRoot.querySelectorAll('img')).to.have.length(0);
  });
});

describe('a slip in the editor', () => {
  it('keeps the last good value, is explained, and stops the form until it is mended', async () => {
    const { editor, form, sample, events, posts } = await mountEditor();
    await type(editor, 'brand', '#c2185b10', 'Enter');
    const message = '“#c2185b10” is too transparent: it must be at least 50% opaque';
    expect([textsOf(editor, 'error'), editor.validationMessage]).to.eql([[message], message]);
    expect(controlOf(editor, 'brand').getAttribute('aria-invalid')).to.equal('true');
    expect([editor.value, styleOf(sample), events, posts]).to.eql([SAVED, PINK, [], []]);
    expect(form.checkValidity()).to.equal(false);
    await type(editor, 'brand', 'teal', 'Tab');
    expect([textsOf(editor, 'error'), form.checkValidity()]).to.eql([[], true]);
  });

  it('offers the likely value', async () => {
    const { editor } = await mountEditor();
    await type(editor, 'radius', '12', 'Tab');
    expect(focusedIn(editor).textContent.trim()).to.equal('Use 12px');
    await press('Enter');
    expect([editor.value.radius, focusedIn(editor).value]).to.eql(['12px', '12px']);
  });

  it('does not lose the focus when its button goes away', async () => {
    const { editor } = await mountEditor();
    await type(editor, 'radius', '12', 'Tab');
    await type(editor, 'radius', '4px', 'Tab');
    expect(focusedIn(editor).name).to.equal('font');
  });

  it('outlasts other edits, and is taken back by Escape or Undo', async () => {
    const { editor } = await mountEditor();
    await type(editor, 'radius', '99px', 'Tab');
    await type(editor, 'brand', 'teal', 'Tab');
    expect([controlOf(editor, 'radius').value, editor.checkValidity()]).to.eql(['99px', false]);
    await click(partsOf(editor, 'undo')[0]);
    expect([editor.value.brand, editor.checkValidity()]).to.eql(['teal', true]);
    await type(editor, 'radius', '99px', 'Enter', 'Escape');
    expect([controlOf(editor, 'radius').value, editor.checkValidity()]).to.eql(['8px', true]);
  });
});

describe('an adjusted colour', () => {
  it('is explained with both colours, and can be kept', async () => {
    const { editor, preview } = await mountEditor();
    expect(partsOf(editor, 'note')).to.have.length(0);
    await type(editor, 'brand', '#ffcc00', 'Tab');
    const { primary } = createThemes({ brand: '#ffcc00' }).light;
    expect(textsOf(editor, 'note')[0]).to.include('Darker in the light theme').and.include(primary);
    expect(partsOf(editor, 'swatch').map((swatch) => styleOf(swatch, 'background-color'))).to.eql([
      'rgb(255, 204, 0)',
      styleOf(preview.firstElementChild),
    ]);
    expect(focusedIn(editor).textContent.trim()).to.equal('Keep my exact colour');
    await press('Enter');
    expect([editor.value.fill, preview.tokens.primary]).to.eql(['brand', '#ffcc00']);
    expect(controlOf(editor, 'fill', 'select').value).to.equal('brand');
    expect(focusedIn(editor).textContent.trim()).to.equal('Adjust it for me');
    await press('Enter');
    expect(preview.tokens.primary).to.equal(primary);
  });

  it('is explained beside its own field', async () => {
    const { editor } = await mountEditor({ value: { brand: '#c2185b', secondary: '#0a1f44' } });
    const [note, ...others] = partsOf(editor, 'note');
    expect(note.textContent).to.include('Lighter in the dark theme');
    expect([note.closest('[part=field]').querySelector('input').name, others]).to.eql([
      'secondary',
      [],
    ]);
  });

  it('cannot be kept where the schema forbids it', async () => {
    const { editor } = await mountEditor({
      schema: { brand: brandSchema.brand },
      value: { brand: 'yellow' },
    });
    expect(partsOf(editor, 'note')).to.have.length(1);
    expect(buttonOf(editor, 'Keep my exact colour')).to.equal(undefined);
  });
});

describe("the editor's undo", () => {
  it('steps back and forth by keys, with events', async () => {
    const { editor, events } = await mountEditor();
    await type(editor, 'radius', '2px', 'Tab');
    await type(editor, 'radius', '4px', 'Tab');
    await press('Control+z', 'Control+z', 'Control+z');
    expect([editor.value, events.length]).to.eql([SAVED, 8]);
    await press('Control+Shift+z');
    expect(controlOf(editor, 'radius').value).to.equal('2px');
    await type(editor, 'font', 'Inter', 'Tab', 'Control+y');
    expect(editor.value).to.eql({ ...SAVED, radius: '2px', font: 'Inter' });
  });

  it('leaves unfinished text to the field', async () => {
    const { editor } = await mountEditor();
    await type(editor, 'radius', '2px', 'Tab');
    await type(editor, 'font', 'Int', 'Control+z');
    expect(editor.value.radius).to.equal('2px');
  });

  it('outlasts an equal value from the page, and no other', async () => {
    const { editor } = await mountEditor();
    const [undo] = partsOf(editor, 'undo');
    await type(editor, 'radius', '2px', 'Tab');
    Object.assign(editor, { value: { ...editor.value }, schema: { ...brandSchema } });
    await nextFrame();
    expect(undo.getAttribute('aria-disabled')).to.equal('false');
    editor.value = { brand: 'teal' };
    await nextFrame();
    expect(undo.getAttribute('aria-disabled')).to.equal('true');
  });
});
