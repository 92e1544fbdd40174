import type { Scheme } from '../core/scheme.js';
import type { ThemeProviderElement } from '../provider/theme-provider-element.js';
import type { Inputs } from './preset.js';
import { isSame } from './settings.js';

/** This does not use `instanceof`, because the editor's script has no provider inside. */
export const isProvider = (element: Element): element is ThemeProviderElement =>
  'updateThemes' in element;

/** Gives a provider the editor's inputs, and gives it its own back when the preview ends. */
export class Preview {
  readonly provider: ThemeProviderElement;
  #inputs: Inputs = {};
  /** Each property that is overwritten, with what the page had put there. */
  readonly #written = new Map<string, { own: unknown; value: unknown }>();

  constructor(provider: ThemeProviderElement) {
    this.provider = provider;
    provider.addController(this);
  }

  /** The scheme that is shown, if the other one can be shown too. */
  get scheme(): Scheme | undefined {
    const { themeNames, forcedTheme, scheme } = this.provider;
    if (!forcedTheme && themeNames.includes('light') && themeNames.includes('dark')) return scheme;
  }

  /** Unlike `setTheme`, this does not replace the choice that the visitor has stored. */
  showScheme(scheme: Scheme): void {
    this.#write('theme', scheme);
  }

  show(inputs: Inputs): void {
    for (const name in this.#inputs) if (!(name in inputs)) this.#restore(name);
    this.#inputs = inputs;
    for (const name in inputs) this.#write(name, inputs[name]);
  }

  end(): void {
    this.provider.removeController(this);
    for (const name of this.#written.keys()) this.#restore(name);
  }

  /** Lit calls this after the provider's update, in which the page may have replaced its CSS. */
  hostUpdated(): void {
    if (this.#inputs.css) this.#write('css', this.#inputs.css);
  }

  #write(name: string, input: unknown): void {
    const current: unknown = Reflect.get(this.provider, name);
    const last = this.#written.get(name);
    const own = last && last.value === current ? last.own : current;
    // The preset's CSS comes last, so that it also outranks the CSS of the settings last saved.
    const wanted = name === 'css' && own ? `${own}\n${input ?? ''}` : input;
    const value = isSame(wanted, current) ? current : wanted;
    this.#written.set(name, { own, value });
    if (value !== current) Reflect.set(this.provider, name, value);
  }

  #restore(name: string): void {
    const { own, value } = this.#written.get(name)!;
    if (Reflect.get(this.provider, name) === value) Reflect.set(this.provider, name, own);
    this.#written.delete(name);
  }
}
