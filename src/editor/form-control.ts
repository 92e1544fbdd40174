import { LitElement, type PropertyDeclarations } from 'lit';

/** What an element needs in order to stand in a form as a native control does. */
export class FormControl extends LitElement {
  /** @internal */
  static formAssociated = true;

  static override properties: PropertyDeclarations = { name: {}, disabled: { type: Boolean } };

  /**
   * A simulated DOM, as in an app's unit tests, has no internals or only a part of them.
   * @internal
   */
  protected readonly internals: Partial<ElementInternals> = this.attachInternals?.() ?? {};

  constructor() {
    super();
    this.internals.role = 'group';
    // A click on a `<label>` arrives as a click on the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** The name under which the form posts the value. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | undefined) {
    if ((name ?? '') !== this.name) this.setAttribute('name', name ?? '');
  }

  /** Disables every control, and leaves the value out of the form's data. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(isDisabled: boolean | undefined) {
    this.toggleAttribute('disabled', !!isDisabled);
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form ?? null;
  }

  // React assigns to a property that exists, where it would otherwise set the attribute.
  set form(id: HTMLFormElement | string | null) {
    if (typeof id === 'string') this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get labels(): NodeList {
    return this.internals.labels!;
  }

  get validity(): ValidityState {
    return this.internals.validity!;
  }

  get validationMessage(): string {
    return this.internals.validationMessage!;
  }

  get willValidate(): boolean {
    return this.internals.willValidate!;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity?.() ?? true;
  }

  reportValidity(): boolean {
    return this.internals.reportValidity?.() ?? true;
  }

  /** Focuses the first field. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[type=text], select')?.focus(options);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /**
   * Submits as Enter does in a native field, which is through the form's first submit button.
   * @internal
   */
  protected submitImplicitly(): void {
    const { form } = this;
    const root = form?.getRootNode() as ParentNode | undefined;
    const button = [...(root?.querySelectorAll<HTMLInputElement>('button, input') ?? [])].find(
      (each) => each.form === form && ['submit', 'image'].includes(each.type),
    );
    if (button) button.click();
    else form?.requestSubmit();
  }
}
