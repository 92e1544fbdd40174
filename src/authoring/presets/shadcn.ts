import { legible, reaches } from '../brand/legible.js';
import { rounded, toOklch } from '../brand/oklch.js';
import type { BrandOptions } from '../brand/options.js';
import { primaryColors } from '../brand/primary.js';
import { colorRoles, type Roles } from '../brand/roles.js';
import { mix } from '../colors/adjust.js';
import { WHITE, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import type { Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { css, hslChannels, TAILWIND_FONT_RULE, type Table } from './shared/values.js';

export interface ShadcnOptions extends BrandOptions {
  /** Writes colours as `0 100% 50%`, for Tailwind 3's `hsl(var(--primary))`. */
  channels?: boolean;
}

/** The roles of `createThemes` have shadcn's names, but for these, which it does not have. */
const NOT_IN_SHADCN = /^(?:brand|link|success|warning|(?:primary|secondary)-(?:hover|border))/;

/** In the dark, a destructive button is white on `bg-destructive/60`, so the red cannot be pale. */
const darkRed = ({ destructive, popover }: Roles<Color>): Color =>
  legible(toOklch(destructive), 0, (red) => reaches(4.5, WHITE)(rounded(mix(popover, red, 0.6))));

const FILL_RULE = css`
  :where(.bg-primary.text-primary-foreground) {
    --primary: var(--primary-fill);
    --primary-foreground: var(--primary-fill-foreground);
  }
`;

function tokens(palette: Palette, channels?: boolean): Table {
  const { settings, canvas, primary, secondary, isDark, radius, font } = palette;
  // shadcn also writes `text-primary`, so the fill has names of its own.
  const { fill, foreground, hover, border } = primary;
  const asText = canvas.isReadableAnywhere(fill)
    ? { fill, text: foreground, hover, edge: border }
    : primaryColors(settings.brand, 'text', canvas);
  const roles = colorRoles(settings, canvas, asText);
  const colors = {
    ...roles,
    'primary-fill': primary.fill,
    'primary-fill-foreground': primary.foreground,
    // No text is written in the secondary colour.
    ...(secondary && { secondary: secondary.fill, 'secondary-foreground': secondary.foreground }),
    ...(isDark && { destructive: darkRed(roles) }),
    // The components for Tailwind 3 have this name for `sidebar`.
    ...(channels && { 'sidebar-background': roles.sidebar }),
  };
  const written = Object.entries(colors)
    .filter(([name]) => !NOT_IN_SHADCN.test(name))
    .map(([name, color]) => [name, channels ? hslChannels(color) : color]);
  return { ...Object.fromEntries(written), radius, 'font-sans': font };
}

/** shadcn/ui. Its tokens are a whole system of roles, so the surfaces take the brand's tint too. */
export function shadcn(options: ShadcnOptions): PresetInputs {
  const channels = options?.channels;
  const read = (name: string): string => (channels ? `hsl(var(--${name}))` : `var(--${name})`);
  const inputs = presetInputs(
    {
      name: 'shadcn',
      ownOptions: { channels: true },
      schemeAttribute: 'class',
      fill: 'text',
      // A hovered button is `bg-primary/90`. The margin is for one that lies on a card.
      states: (fill, page) => [mix(page, fill, 0.88)],
      tokens: (palette) => tokens(palette, channels),
      // An app sets these two on its body, which a scoped provider is not.
      css: css`
        :where(:host) {
          color: ${read('foreground')};
          background-color: ${read('background')};
        }
      `,
      optionalRules: [TAILWIND_FONT_RULE],
      fillRules: [FILL_RULE],
    },
    options,
  );
  return withModes(inputs, { dark: '.dark' });
}
