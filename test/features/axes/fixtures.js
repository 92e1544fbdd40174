export const css = `p { color: var(--accent); padding: var(--pad); border: 1px solid var(--line, gray);
  background: var(--accent-alpha_secondary) }`;

export const themes = {
  themes: {
    light: { accent: '#ff0000', gap: '1px', pad: 'calc(2 * var(--gap))' },
    dark: { accent: '#0000ff', gap: '1px', pad: 'calc(2 * var(--gap))' },
  },
  axes: {
    brand: {
      values: {
        plain: {},
        acme: { vars: { accent: '#008000' }, themes: { dark: { accent: '#00ff00' } } },
      },
    },
    density: {
      attribute: 'data-density',
      values: { cosy: { gap: '8px' }, compact: { gap: '4px' } },
    },
    contrast: {
      values: { normal: {}, more: { media: '(min-width: 500px)', vars: { line: '#000' } } },
    },
  },
};
