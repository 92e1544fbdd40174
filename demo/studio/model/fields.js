const color = (label, ...synonyms) => ({ label, property: 'color', kind: 'colour', synonyms });

/** The tokens that the preview ships with, and the names that other files often give them. */
export const FIELDS = new Map([
  ['accent', color('Accent', 'primary', 'brand', 'bg-color-accent-emphasis', 'background-brand')],
  [
    'on-accent',
    color(
      'Text on accent',
      'on-primary',
      'on-brand',
      'primary-foreground',
      'fg-color-on-emphasis',
      'text-brand-on-brand',
    ),
  ],
  ['link', color('Accented text')],
  ['background', color('Background', 'bg', 'bg-color')],
  ['surface', color('Cards', 'card', 'panel', 'card-bg-color')],
  ['foreground', color('Text', 'text', 'fg', 'on-surface', 'fg-color')],
  [
    'muted',
    color(
      'Muted text',
      'foreground-muted',
      'text-muted',
      'text-secondary',
      'muted-foreground',
      'on-surface-variant',
      'fg-color-muted',
    ),
  ],
  ['success', color('Success', 'positive', 'fg-color-success', 'text-positive')],
  ['danger', color('Danger', 'error', 'negative', 'destructive', 'fg-color-danger', 'text-danger')],
  ['border', color('Borders', 'outline-variant', 'outline', 'divider', 'border-color')],
  [
    'radius',
    {
      label: 'Corners',
      property: 'border-radius',
      kind: 'length, such as 8px',
      synonyms: ['button-radius', 'border-radius'],
    },
  ],
  [
    'font',
    {
      label: 'Font',
      property: 'font-family',
      kind: 'list of fonts',
      synonyms: ['font-family', 'font-sans'],
    },
  ],
  [
    'heading-font',
    {
      label: 'Heading font',
      property: 'font-family',
      kind: 'list of fonts',
      synonyms: ['font-heading'],
    },
  ],
  [
    'shadow',
    {
      label: 'Shadow',
      property: 'box-shadow',
      kind: 'shadow, such as 0 2px 8px #0003',
      synonyms: ['box-shadow'],
    },
  ],
]);

/** Why a resolved value does not suit a token. The library checks safety, not meaning. */
export function misfit(name, value) {
  const field = FIELDS.get(name);
  if (field && !CSS.supports(field.property, value))
    return `"${value.slice(0, 60)}" is not a ${field.kind}`;
}
