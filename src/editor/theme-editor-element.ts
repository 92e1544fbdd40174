import { unsafeCSS, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ThemeSchema } from '../authoring/schema/types.js';
import { attempt, ThemeError, type Report } from '../core/errors.js';
import { define } from '../dom/define.js';
import { BUBBLING, dispatchError } from '../provider/events.js';
import { refusalOf, slipMessage, type Draft } from './controls.js';
import { FormControl } from './form-control.js';
import { ENGLISH, readMessages, type Messages } from './messages.js';
import {
  adjustmentsOf,
  defaultPreset,
  inputsFor,
  type Adjustment,
  type Inputs,
  type Preset,
} from './preset.js';
import { isProvider, Preview } from './preview.js';
import { Settings, type Values } from './settings.js';
import { EDITOR_STYLES } from './styles.js';
import { renderForm } from './view.js';

/** How many milliseconds a provider may take to appear before `for` is reported. */
const PROVIDER_WAIT = 3000;
/** A list that opens on a press swallows the release, so the wait for one has an end. */
const LONGEST_CLICK = 500;

const invalid = (message: string): ThemeError => new ThemeError('invalid-option', message);

/**
 * A form in which a customer picks a brand's colours, corners and font, and sees the result.
 *
 * @tagname theme-editor
 * @event {Event} input - The user has changed the value, perhaps in the middle of a drag.
 * @event {Event} change - The user has finished a change.
 * @event {ThemeErrorEvent} theme-error - A property has a problem. Warns unless cancelled.
 * @csspart field - A setting's label, controls and messages.
 * @csspart label - A setting's label.
 * @csspart hint - A setting's hint.
 * @csspart input - A text field.
 * @csspart picker - A colour picker.
 * @csspart slider - A slider.
 * @csspart select - A list of choices.
 * @csspart error - The message about text that was refused.
 * @csspart note - The box that says how a colour was adjusted.
 * @csspart swatch - Each colour in that box.
 * @csspart toolbar - The row of buttons at the end.
 * @csspart button - Every button.
 * @csspart clear - The button that clears an optional colour.
 * @csspart light - The button that shows the light theme.
 * @csspart dark - The button that shows the dark theme.
 * @csspart undo - The button that undoes a step.
 * @csspart redo - The button that redoes a step.
 * @cssproperty --theme-editor-accent - Focus rings, sliders and the pressed button. Default: the text colour.
 * @cssproperty --theme-editor-background - The background of the fields. Default: none.
 * @cssproperty --theme-editor-border-color - The border of the fields. Default: the text colour, faded.
 * @cssproperty --theme-editor-error-color - Default: a red that suits the text colour.
 * @cssproperty --theme-editor-radius - Default: `0.5em`.
 */
export class ThemeEditorElement extends FormControl {
  static override properties: PropertyDeclarations = {
    schema: {},
    value: {},
    preset: { attribute: false },
    for: {},
    messages: {},
  };

  /** @internal */
  static override styles = unsafeCSS(EDITOR_STYLES);

  /** Registers the element, unless the tag is taken. */
  static define(tag = 'theme-editor'): void {
    define(tag, this);
  }

  readonly #settings = new Settings();
  readonly #drafts = new Map<string, Draft>();
  /** The problems that have yet to be reported, by the property that has them. */
  readonly #problems = new Map<string, ThemeError[]>();
  #messages = ENGLISH;
  #preset = defaultPreset;
  #for?: string | Element;
  /** What the page last assigned to `value`, to which a reset returns if there is no attribute. */
  #assigned: unknown;
  #isEdited = false;

  /** What the preset last made, and what it was made from. */
  #result?: { preset: Preset; schema: ThemeSchema; value: Values; inputs?: Inputs };
  #adjustments: Adjustment[] = [];
  #preview?: Preview;
  #frame?: number;
  #providerTimer?: ReturnType<typeof setTimeout>;
  #click?: Promise<unknown>;
  #connection?: AbortController;

  constructor() {
    super();
    this.#updateForm();
  }

  /** The settings, which are always valid. They are JSON in the attribute and in the form's data. */
  get value(): Values {
    return this.#settings.value;
  }

  set value(value: object | string | null | undefined) {
    this.#assigned = value;
    this.#load(value);
  }

  /** A schema of `checkTheme`, which is JSON in the attribute. Default: `brandSchema`. */
  get schema(): ThemeSchema {
    return this.#settings.schema;
  }

  set schema(schema: ThemeSchema | string | null | undefined) {
    if (!this.#attempt('schema', () => this.#settings.setSchema(schema))) return;
    this.#drafts.clear();
    this.#updateForm();
  }

  /** A function from the settings to a provider's inputs. The default wraps `createThemes`. */
  get preset(): Preset {
    return this.#preset;
  }

  set preset(preset: Preset | null | undefined) {
    this.#attempt('preset', () => {
      if (typeof (preset ?? defaultPreset) !== 'function')
        throw invalid('It must be a function, such as bootstrap from /libraries');
      this.#preset = preset ?? defaultPreset;
    });
  }

  /** The id of a provider that shows the result. As a property it can also be the element. */
  get for(): string | Element | undefined {
    return this.#for;
  }

  set for(target: string | Element | null | undefined) {
    this.#attempt('for', () => {
      if (target && typeof target !== 'string' && !target.localName?.includes('-'))
        throw invalid('It must be a <theme-provider>, or the id of one');
      if (target !== this.#for) this.#stopWaiting();
      this.#for = target || undefined;
    });
  }

  /** The editor's own words, for translation. They are JSON in the attribute. */
  get messages(): Messages {
    return this.#messages;
  }

  set messages(messages: Partial<Messages> | string | null | undefined) {
    this.#attempt('messages', (report) => (this.#messages = readMessages(messages, report)));
    this.#updateForm();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const options = { capture: true, signal: this.#connection.signal };
    const page = this.ownerDocument;
    // A provider announces its first theme, so this also finds one that is added or defined later.
    for (const root of [page, this.getRootNode()])
      root.addEventListener('theme-change', this.#onThemeChange, options);
    page.addEventListener('DOMContentLoaded', this.#refresh, options);
    page.addEventListener('mousedown', this.#onMouseDown, options);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isEdited = false;
    this.#drafts.clear();
    this.#load(this.getAttribute('value') ?? this.#assigned);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (!state) return;
    this.#isEdited = true;
    this.#load(state);
  }

  /** @internal */
  protected override scheduleUpdate(): void | Promise<unknown> {
    return this.#click ? this.#click.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  /** @internal */
  protected override willUpdate(): void {
    if (this.#frame === undefined) this.#runPreset();
    this.#updatePreview();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const settings = this.#settings;
    return renderForm({
      settings,
      drafts: this.#drafts,
      adjustments: this.#adjustments,
      messages: this.#messages,
      isDisabled: this.matches(':disabled'),
      canUndo: settings.canUndo || !!this.#slip,
      scheme: this.#preview?.scheme,
      type: (name, text) => this.#type(name, text),
      finish: (name) => this.#finish(name),
      drag: (name, text) => this.#drag(name, text),
      set: (name, text) => this.#set(name, text),
      onKey: (event) => this.#onKey(event),
      undo: () => this.#travel('undo'),
      redo: () => this.#travel('redo'),
      showScheme: (scheme) => this.#preview?.showScheme(scheme),
    });
  }

  /** @internal */
  protected override updated(): void {
    // A script further down may yet set the schema that the value needs, or listen for problems.
    if (this.ownerDocument.readyState === 'loading') return;
    const problems = [...this.#problems, ['value', this.#settings.problems.splice(0)] as const];
    this.#problems.clear();
    for (const [property, errors] of problems) {
      for (const error of errors) {
        error.message = `The editor's "${property}": ${error.message}`;
        dispatchError(this, error);
      }
    }
  }

  /** Runs a step that may fail, and keeps its problems until the page can hear of them. */
  #attempt<Result>(property: string, step: (report: Report) => Result): Result | undefined {
    const errors: ThemeError[] = [];
    const report: Report = (error) => errors.push(error);
    this.#problems.set(property, errors);
    this.requestUpdate();
    return attempt(() => step(report), report);
  }

  #load(value: unknown): void {
    if (this.#attempt('value', () => this.#settings.setValue(value))) this.#drafts.clear();
    this.#updateForm();
  }

  /** The first field whose text was refused. */
  get #slip(): [name: string, draft: Draft] | undefined {
    return [...this.#drafts].find(([, { slip }]) => slip);
  }

  /** This does not wait for the next render, because Enter submits straight after it. */
  #updateForm(): void {
    const json = JSON.stringify(this.value);
    // As with a native field, only what the user has changed is restored on Back.
    this.internals.setFormValue?.(json, this.#isEdited ? json : '');
    const [name, draft] = this.#slip ?? [];
    const field = [
      ...(this.shadowRoot?.querySelectorAll<HTMLInputElement>('[type=text]') ?? []),
    ].find((input) => input.name === name);
    const message = draft?.slip && (slipMessage(draft.slip, this.#messages) || draft.slip.refusal);
    this.internals.setValidity?.({ badInput: !!draft }, message, field);
    this.requestUpdate();
  }

  #type(name: string, text: string): void {
    // The message about a slip stays while it is corrected, and goes on quoting the slip.
    this.#drafts.set(name, { ...this.#drafts.get(name), text });
  }

  #finish(name: string): void {
    const text = this.#drafts.get(name)?.text;
    if (text !== undefined) this.#set(name, text);
  }

  #set(name: string, text: string): void {
    this.#edit(name, text);
    if (this.#settings.commit()) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #drag(name: string, text: string): void {
    // A drag may send many values in one frame, and the preset runs for the last of them.
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.requestUpdate();
    });
    this.#edit(name, text);
  }

  #edit(name: string, text: string): void {
    const refusal = refusalOf(text.trim(), this.#settings.rules.get(name)!);
    if (refusal) this.#drafts.set(name, { text, slip: { text: text.trim(), refusal } });
    else this.#drafts.delete(name);
    this.#change(() => refusal || this.#settings.edit(name, text));
  }

  /** The first undo after a slip takes back only the slip. */
  #travel(direction: 'undo' | 'redo'): void {
    const takesBackSlip = direction === 'undo' && !!this.#slip;
    this.#drafts.clear();
    if (this.#change(() => takesBackSlip || this.#settings[direction]()))
      this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Makes a change for the user, and returns whether the value is another one. */
  #change(step: () => unknown): boolean {
    const before = this.value;
    step();
    const hasChanged = this.value !== before;
    this.#isEdited ||= hasChanged;
    this.#updateForm();
    if (hasChanged) this.dispatchEvent(new Event('input', BUBBLING));
    return hasChanged;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { name, type } = event.target as HTMLInputElement;
    const draft = type === 'text' ? this.#drafts.get(name) : undefined;
    const key = event.key?.toLowerCase();
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    // Text that is still being typed has the field's own undo.
    const isTyping = draft && draft.text.trim() !== draft.slip?.text;
    // Finishing may add or remove the button that comes next, so it is done before the focus moves.
    if (key === 'tab') return this.#finish(name);
    if (key === 'enter' && ['text', 'range'].includes(type)) {
      this.#finish(name);
      // A framework renders what it has just heard in a microtask, and its submit handler needs that.
      queueMicrotask(() => this.submitImplicitly());
    } else if (key === 'escape' && draft) {
      this.#drafts.delete(name);
      this.#updateForm();
      event.stopPropagation();
    } else if (isShortcut && !isTyping && (key === 'z' || key === 'y')) {
      this.#travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * A press elsewhere finishes the text being typed. A message that appeared at once would move
   * what was pressed, such as Save, from under the pointer, so the render waits for the release.
   */
  readonly #onMouseDown = (): void => {
    if (!this.#drafts.size) return;
    this.#click = new Promise((resolve) => {
      this.ownerDocument.addEventListener('mouseup', resolve, { capture: true, once: true });
      setTimeout(resolve, LONGEST_CLICK);
    })
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(() => (this.#click = undefined));
  };

  readonly #onThemeChange = (event: Event): void => {
    if (event.composedPath()[0] === this.#target) this.requestUpdate();
  };

  readonly #refresh = (): void => this.requestUpdate();

  #runPreset(): void {
    const [preset, { schema, value }, last] = [this.#preset, this.#settings, this.#result];
    if (last?.preset === preset && last.schema === schema && last.value === value) return;
    const { tokens } = this.#settings;
    const report: Report = (error) => this.#problems.set('preset', [error]);
    const inputs = attempt(() => inputsFor(preset, tokens), report);
    this.#result = { preset, schema, value, inputs: inputs ?? last?.inputs };
    // A preset of the page's own may refuse the other `fill`, which is no fault.
    this.#adjustments =
      (inputs &&
        attempt(
          () => adjustmentsOf(preset, tokens, inputs),
          () => {},
        )) ??
      [];
  }

  get #target(): Element | null | undefined {
    const id = this.#for;
    if (!this.isConnected) return;
    if (typeof id !== 'string') return id;
    const root = this.getRootNode() as Document | ShadowRoot;
    return root.getElementById(id) ?? this.ownerDocument.getElementById(id);
  }

  #updatePreview(): void {
    const target = this.#target;
    // The page does not hear which element an event came from in a closed shadow root.
    target?.addEventListener('theme-change', this.#refresh, { signal: this.#connection?.signal });
    const provider = target && isProvider(target) ? target : undefined;
    if (provider || target === undefined) this.#stopWaiting();
    else this.#awaitProvider(target);
    // While `for` names no provider, the last one goes on showing the result.
    if (provider ? provider !== this.#preview?.provider : target === undefined) {
      this.#preview?.end();
      this.#preview = provider && new Preview(provider);
    }
    if (this.#result?.inputs) this.#preview?.show(this.#result.inputs);
  }

  /** A missing element or an undefined tag may still become a provider, so it is given time. */
  #awaitProvider(target: Element | null): void {
    if (this.ownerDocument.readyState === 'loading') return;
    const report = (): void => {
      const found = this.#target;
      if (found && isProvider(found)) return this.requestUpdate();
      this.#attempt('for', () => {
        if (!found) throw invalid(`No element has the id "${this.#for}"`);
        const cause = found.matches(':defined') ? 'a <theme-provider>' : 'registered';
        throw invalid(`<${found.localName}> is not ${cause}`);
      });
    };
    this.#providerTimer ??= setTimeout(report, target?.matches(':defined') ? 0 : PROVIDER_WAIT);
  }

  #stopWaiting(): void {
    clearTimeout(this.#providerTimer);
    this.#providerTimer = undefined;
  }
}
