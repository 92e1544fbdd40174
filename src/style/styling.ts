import type { RenderInput } from '../core/template/render.js';
import type { Assembly } from '../styler/compile.js';
import type { CompileSteps } from '../styler/compile-hooks.js';
import type { Theme } from '../themes/theme.js';
import type { Inputs } from './state.js';
import type { StyleInput } from './config.js';
import type { Style } from './style.js';

/** What a feature adds on the way from a provider's inputs to its style, in the order of use. */
export interface Styling {
  /** Sets its templates apart from those of other features. */
  name: string;
  beforeChoosing?(inputs: Inputs): void;
  /** Adds what it needs to the style's input. */
  beforeStyling?(input: StyleInput, theme: Theme, inputs: Inputs): void;
  /** Whatever else its `compileSteps` depend on, as JSON. */
  templateKey?(input: StyleInput): unknown;
  compileSteps?(input: StyleInput): CompileSteps | CompileSteps[];
  /** Whatever else the next two depend on, as JSON. */
  styleKey?(input: StyleInput): unknown;
  beforeFilling?(filling: RenderInput, assembly: Assembly): void;
  /** Changes the style in place. `original` is set if this is a server's copy of that style. */
  afterFilling?(style: Style, input: StyleInput, original?: Style): void;
}
