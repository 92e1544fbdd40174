import type { ThemeChoiceOptions } from '../../choice/options.js';
import type { ThemeError } from '../../core/errors.js';
import type { ProviderOptions } from '../../style/options.js';

/** The element's properties, and four of the server's own. */
export interface RenderThemeOptions extends ProviderOptions {
  /** For a page on which no element will load. The CSS is final, and `choice` is given. */
  standalone?: boolean;
  /** For a nested provider: what `renderTheme` gave for the provider around it. */
  outer?: RenderedTheme;
  /** For the `<style>` element, under a Content Security Policy. */
  nonce?: string;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

export interface RenderedTheme {
  /** For the `<theme-provider>` element. The values are text, to be escaped like any attribute's. */
  attributes: Record<string, string>;
  /** The scoped CSS. Nothing in it can close a `<style>` element. */
  css: string;
  /** That CSS in a `<style>` element. */
  html: string;
  /** With `standalone`: the options for the `ThemeChoice` that switches this CSS. They are JSON. */
  choice?: ThemeChoiceOptions;
}

export const cssTextOf = ({ css }: RenderThemeOptions): string | undefined =>
  typeof css === 'string' ? css : css?.cssText;
