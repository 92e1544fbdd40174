import type { ThemeSchema } from './types.js';

/**
 * The settings of `<theme-editor>` unless it is given others. All are options of `createThemes`.
 * `fill` has no default, because each preset knows which one its library needs.
 */
export const brandSchema = {
  // `createThemes` ignores alpha, so it would make a solid colour of one that can hardly be seen.
  brand: { syntax: '<color>', minAlpha: 0.5, default: '#2563eb', label: 'Brand colour' },
  secondary: {
    syntax: '<color>',
    minAlpha: 0.5,
    label: 'Second colour',
    hint: 'Optional. For less important buttons, and for charts.',
  },
  fill: { syntax: 'auto | brand | text', label: 'Button colour' },
  radius: { syntax: '<length>', min: 0, max: 24, default: '8px', label: 'Corner radius' },
  font: { syntax: '<font-family>', label: 'Font', hint: 'Such as Georgia, serif' },
} as const satisfies ThemeSchema;
