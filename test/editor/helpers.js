import { executeServerCommand } from '@web/test-runner-commands';
import '../../src/entries/editor.ts';
import { mount } from '../support/helpers.js';
import { click, nextFrame, press } from '../switcher/helpers.js';

export { click, nextFrame, press };

export const PINK = 'rgb(194, 24, 91)';
export const SAVED = { brand: '#c2185b', radius: '8px' };

export const partsOf = (editor, part) => [
  ...editor.shadowRoot.querySelectorAll(`[part~="${part}"]`),
];
export const textsOf = (editor, part) =>
  partsOf(editor, part).map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());
export const controlOf = (editor, name, part = 'input') =>
  partsOf(editor, part).find((control) => control.name === name);
export const buttonOf = (editor, text) =>
  partsOf(editor, 'button')[textsOf(editor, 'button').indexOf(text)];

/** An editor in a form, with a preview. `events` has its events, and `posts` what was submitted. */
export async function mountEditor(properties = {}, preview = {}) {
  const mounted = await mount(
    `<theme-provider id="preview" theme="light" css="a { color: var(--primary) }">
      <a id="sample">Sample</a>
    </theme-provider>
    <form id="form" style="font-size: 11px">
      <label id="label" for="editor">Branding</label>
      <input id="other" aria-label="Other">
      <fieldset id="group">
        <theme-editor id="editor" name="look" for="preview" value='{"brand":"#c2185b"}'></theme-editor>
      </fieldset>
      <button id="save" name="action" value="save">Save</button>
    </form>`,
    { editor: properties, preview },
  );
  const [events, posts] = [[], []];
  for (const type of ['input', 'change']) {
    mounted.group.addEventListener(type, ({ target }) => events.push(`${type} ${target.id}`));
  }
  mounted.form.addEventListener('submit', (event) => {
    event.preventDefault();
    posts.push(Object.fromEntries(new FormData(mounted.form, event.submitter)));
  });
  return { ...mounted, events, posts };
}

/** Replaces the text of a setting's field with real keys, and then presses `keys`. */
export async function type(editor, name, text, ...keys) {
  const field = controlOf(editor, name);
  field.focus();
  field.select();
  await (text ? executeServerCommand('input:type', text) : press('Backspace'));
  await press(...keys);
}

/** A picker's window is outside the page, so its events are the nearest that a test can get. */
export function pick(picker, color, type = 'input') {
  picker.value = color;
  picker.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
