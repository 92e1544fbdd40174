import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Rule } from '../authoring/schema/rule.js';
import { likelyValue } from '../authoring/schema/spelling/advice.js';
import type { Scheme } from '../core/scheme.js';
import {
  asHex,
  asText,
  asWords,
  choicesOf,
  choiceText,
  sliderOf,
  slipMessage,
  takesColor,
  type Draft,
} from './controls.js';
import { format, type Messages } from './messages.js';
import type { Adjustment } from './preset.js';
import { passes, type Settings } from './settings.js';

/** What the form shows, and what its controls can ask for. */
export interface View {
  settings: Settings;
  drafts: ReadonlyMap<string, Draft>;
  adjustments: Adjustment[];
  messages: Messages;
  isDisabled: boolean;
  canUndo: boolean;
  /** The scheme of the preview, if there is one that can be switched. */
  scheme?: Scheme;

  /** Notes text that is not finished. */
  type(name: string, text: string): void;
  /** Checks the text that was typed, and takes it if it passes. */
  finish(name: string): void;
  /** Takes a value in the middle of a drag. */
  drag(name: string, text: string): void;
  set(name: string, text: string): void;
  onKey(event: KeyboardEvent): void;
  undo(): void;
  redo(): void;
  showScheme(scheme: Scheme): void;
}

interface Field {
  id: string;
  name: string;
  rule: Rule;
  label: string;
  value: string | undefined;
  draft: Draft | undefined;
}

type Part = TemplateResult | typeof nothing;

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** The editor has events of its own, so those of its controls stay inside. */
const stop = (event: Event): void => event.stopPropagation();

const describedBy = ({ id }: Field): string => `${id}-hint ${id}-error ${id}-note`;

/** For a button that goes away once it is pressed, and would take the focus with it. */
function setAndFocus(view: View, { id, name }: Field, text: string, { target }: Event): void {
  ((target as Element).getRootNode() as ShadowRoot).getElementById(id)!.focus();
  view.set(name, text);
}

function select(view: View, field: Field, choices: string[]): Part {
  const { id, name, rule, value } = field;
  const option = (choice: string, text: string): Part =>
    html`<option value=${choice} .selected=${live(choice === (value ?? ''))}>${text}</option>`;
  const canBeUnset = !rule.default || !passes(rule.default, rule);
  return html`<select
    part="select"
    id=${id}
    name=${name}
    autocomplete="off"
    aria-describedby=${describedBy(field)}
    @change=${(event: Event) => view.set(name, valueOf(event))}
  >
    ${canBeUnset ? option('', view.messages.unset) : nothing}
    ${choices.map((choice) => option(choice, choiceText(name, choice, rule, view.messages)))}
  </select>`;
}

function textField(view: View, field: Field): Part {
  const { id, name, rule, value, draft } = field;
  function finish({ target }: Event): void {
    const input = target as HTMLInputElement;
    // Someone who leaves for another window, to look up a value, has not finished typing it.
    const isAway = !input.ownerDocument.hasFocus();
    if (!isAway || (input.getRootNode() as ShadowRoot).activeElement !== input) view.finish(name);
  }
  return html`<input
    part="input"
    type="text"
    id=${id}
    name=${name}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    placeholder=${rule.default && passes(rule.default, rule) ? rule.default : view.messages.unset}
    aria-invalid=${!!draft?.slip}
    aria-describedby=${describedBy(field)}
    .value=${live(draft?.text ?? asText(value ?? '', rule))}
    @input=${(event: Event) => view.type(name, valueOf(event))}
    @change=${finish}
    @blur=${finish}
  />`;
}

function picker(view: View, { name, rule, label, value }: Field): Part {
  if (!takesColor(rule)) return nothing;
  const hex = asHex(value);
  return html`<input
    part="picker"
    type="color"
    class=${hex ? '' : 'unset'}
    name=${name}
    autocomplete="off"
    aria-label=${format(view.messages.picker, { label })}
    .value=${live(hex ?? '#808080')}
    @input=${(event: Event) => view.drag(name, valueOf(event))}
    @change=${(event: Event) => view.set(name, valueOf(event))}
  />`;
}

function slider(view: View, { name, rule, label, value }: Field): Part {
  const range = sliderOf(rule, value);
  if (!range) return nothing;
  const { min, max, step, unit, position } = range;
  return html`<input
    part="slider"
    type="range"
    class=${position === undefined ? 'unset' : ''}
    name=${name}
    autocomplete="off"
    min=${min}
    max=${max}
    step=${step}
    aria-label=${label}
    aria-valuetext=${value ?? view.messages.unset}
    .value=${live(String(position ?? min))}
    @input=${(event: Event) => view.drag(name, valueOf(event) + unit)}
    @change=${(event: Event) => view.set(name, valueOf(event) + unit)}
  />`;
}

/** A picker has no way to say "no colour", so an optional colour gets a button for that. */
function clearButton(view: View, field: Field): Part {
  const { rule, label, value } = field;
  if (!value || rule.default || !takesColor(rule)) return nothing;
  const text = format(view.messages.clear, { label });
  return html`<button
    part="button clear"
    aria-label=${text}
    title=${text}
    @click=${(event: Event) => setAndFocus(view, field, '', event)}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m4 4 8 8m0-8-8 8" /></svg>
  </button>`;
}

function error(view: View, field: Field): Part {
  const { draft, rule } = field;
  if (!draft?.slip) return nothing;
  const suggestion = likelyValue(draft.slip.text, rule);
  const offer = (value: string): Part =>
    html`<button part="button" @click=${(event: Event) => setAndFocus(view, field, value, event)}>
      ${format(view.messages.use, { value: asText(value, rule) })}
    </button>`;
  return html`<div class="slip">
    <p part="error">${slipMessage(draft.slip, view.messages)}</p>
    ${suggestion ? offer(suggestion) : nothing}
  </div>`;
}

// The colour is set as a property, since a Content Security Policy may forbid the attribute.
const swatch = (text: string, color: string): Part =>
  html`<span class="color">
    <span part="swatch" .style=${`background:${color}`}></span>
    <span>${text} <bdi>${color}</bdi></span>
  </span>`;

function note(view: View, { name }: Field): Part {
  const { settings, messages } = view;
  const adjustments = view.adjustments.filter(({ setting }) => setting === name);
  if (!adjustments.length) return nothing;
  const rule = settings.rules.get('fill');
  const isKept = settings.get('fill') === 'brand';
  const fill = !isKept ? 'brand' : rule?.default === 'brand' ? 'auto' : '';
  // The colours are not announced, because they change with every move of a drag.
  const explain = ({ scheme, from, to }: Adjustment): Part =>
    html`<p>${scheme === 'light' ? messages.darker : messages.lighter}</p>
      <p class="colors" aria-live="off">
        ${swatch(messages.from, from)}${swatch(messages.to, to)}
      </p>`;
  const offer = html`<button part="button" @click=${() => view.set('fill', fill)}>
    ${isKept ? messages.adjust : messages.keep}
  </button>`;
  return html`<div part="note">
    ${isKept ? html`<p>${messages.kept}</p>` : adjustments.map(explain)}
    ${!fill || passes(fill, rule) ? offer : nothing}
  </div>`;
}

function renderField(view: View, field: Field): Part {
  const { id, rule, label } = field;
  const choices = choicesOf(rule);
  const controls = choices
    ? select(view, field, choices)
    : [picker, slider, textField, clearButton].map((control) => control(view, field));
  return html`<div part="field">
    <label part="label" for=${id}>${label}</label>
    <div class="controls">${controls}</div>
    <div id="${id}-error" role="alert">${error(view, field)}</div>
    ${rule.hint ? html`<p part="hint" id="${id}-hint">${rule.hint}</p>` : nothing}
    <div id="${id}-note" aria-live="polite">${note(view, field)}</div>
  </div>`;
}

function schemeButtons(view: View): Part {
  if (!view.scheme) return nothing;
  const button = (scheme: Scheme): Part =>
    html`<button
      part="button ${scheme}"
      aria-pressed=${view.scheme === scheme}
      @click=${() => view.showScheme(scheme)}
    >
      ${view.messages[scheme]}
    </button>`;
  return html`<div class="schemes" role="group" aria-labelledby="preview">
    <span id="preview">${view.messages.preview}</span>${button('light')}${button('dark')}
  </div>`;
}

/** With nothing left to do the button is not `disabled`, which would drop the focus. */
const historyButton = (view: View, action: 'undo' | 'redo', isPossible: boolean): Part =>
  html`<button
    part="button ${action}"
    aria-label=${view.messages[action]}
    title=${view.messages[action]}
    aria-disabled=${!isPossible}
    @click=${view[action]}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d="M5.5 3 2.5 6l3 3m-3-3h7.5a3.5 3.5 0 0 1 0 7H7" />
    </svg>
  </button>`;

export function renderForm(view: View): TemplateResult {
  const { settings, drafts } = view;
  const fields = [...settings.rules].map(([name, rule], index) => ({
    id: `field-${index}`,
    name,
    rule,
    label: rule.label || asWords(name),
    value: settings.get(name),
    draft: drafts.get(name),
  }));
  return html`<fieldset
    role="none"
    ?disabled=${view.isDisabled}
    @input=${stop}
    @change=${stop}
    @keydown=${view.onKey}
  >
    ${fields.map((field) => renderField(view, field))}
    <div part="toolbar">
      ${schemeButtons(view)}
      <div class="history">
        ${historyButton(view, 'undo', view.canUndo)}
        ${historyButton(view, 'redo', settings.canRedo)}
      </div>
    </div>
  </fieldset>`;
}
