import { legible, reaches } from '../brand/legible.js';
import { rounded, toOklch } from '../brand/oklch.js';
import type { BrandOptions } from '../brand/options.js';
import type { Roles } from '../brand/roles.js';
import { mix } from '../colors/adjust.js';
import { WHITE, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import { withOptionalRules } from './shared/optional-rules.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { hslChannels } from './shared/values.js';

export interface ShadcnOptions extends BrandOptions {
  /** Writes colours as `0 100% 50%`, for Tailwind 3's `hsl(var(--primary))`. */
  channels?: boolean;
}

/** The roles of `createThemes` have shadcn's names, but for these, which it does not have. */
const NOT_IN_SHADCN = /^(?:brand|link|success|warning|(?:primary|secondary)-(?:hover|border))/;

/** In the dark, a destructive button is white on `bg-destructive/60`, so the red cannot be pale. */
const darkRed = ({ destructive, popover }: Roles<Color>): Color =>
  legible(toOklch(destructive), 0, (red) => reaches(4.5, WHITE)(rounded(mix(popover, red, 0.6))));

/** shadcn/ui. Its tokens are a whole system of roles, so the surfaces take the brand's tint too. */
export function shadcn(options: ShadcnOptions): PresetInputs {
  const channels = options?.channels;
  const write = (color: Color): Color | string => (channels ? hslChannels(color) : color);
  const read = (name: string): string => (channels ? `hsl(var(--${name}))` : `var(--${name})`);
  const inputs = presetInputs(
    {
      name: 'shadcn',
      ownOptions: { channels: true },
      schemeAttribute: 'class',
      fill: 'text',
      // A hovered button is `bg-primary/90`. The margin is for one that lies on a card.
      states: (fill, page) => [mix(page, fill, 0.88)],
      tokens: ({ roles, isDark, radius, font }) => ({
        ...Object.fromEntries(
          Object.entries(roles)
            .filter(([name]) => !NOT_IN_SHADCN.test(name))
            .map(([name, color]) => [name, write(color)]),
        ),
        destructive: write(isDark ? darkRed(roles) : roles.destructive),
        // The components for Tailwind 3 have this name for `sidebar`.
        'sidebar-background': channels ? write(roles.sidebar) : undefined,
        radius,
        'font-sans': font,
      }),
      // An app sets these two on its body, which a scoped provider is not.
      css: `:where(:host){color:${read('foreground')};background-color:${read('background')}}`,
    },
    options,
  );
  // Tailwind reads the font only at the root, which a scoped provider is not.
  return withOptionalRules(withModes(inputs, { dark: '.dark' }), [
    ':host{font-family:var(--font-sans)}',
  ]);
}
