import { resolve } from './check.js';

const COLOR = { syntax: '<color>', property: 'color', kind: 'colour' };
const LENGTH = { syntax: '<length>', property: 'border-radius', kind: 'length, such as 8px' };
const FONT = { syntax: '<font-family>', property: 'font-family', kind: 'list of fonts' };
const SHADOW = { property: 'box-shadow', kind: 'shadow, such as 0 2px 8px #0003' };

const field = (type, label, synonyms = '') => ({ ...type, label, synonyms: synonyms.split(' ') });

/** The tokens of the sample app, named as `createThemes` names them, and other files' names for them. */
export const FIELDS = new Map(
  Object.entries({
    primary: field(
      COLOR,
      'Accent',
      'brand brand-primary accent bg-color-accent-emphasis background-brand',
    ),
    'primary-foreground': field(
      COLOR,
      'Text on accent',
      'on-primary on-brand on-accent primary-content fg-color-on-emphasis text-brand-on-brand',
    ),
    link: field(COLOR, 'Accented text', 'text-link'),
    background: field(
      COLOR,
      'Background',
      'bg bg-color background-primary background-page base-200',
    ),
    card: field(
      COLOR,
      'Cards',
      'surface panel card-bg-color background-card background-secondary base-100',
    ),
    foreground: field(COLOR, 'Text', 'text text-primary fg on-surface fg-color base-content'),
    'muted-foreground': field(
      COLOR,
      'Muted text',
      'foreground-muted text-muted text-secondary on-surface-variant fg-color-muted muted',
    ),
    success: field(COLOR, 'Success', 'positive fg-color-success text-positive'),
    destructive: field(COLOR, 'Danger', 'danger error negative fg-color-danger text-danger'),
    border: field(COLOR, 'Borders', 'outline-variant outline divider border-color base-300'),
    'secondary-border': field(COLOR, 'Highlight'),
    radius: field(LENGTH, 'Corners', 'button-radius border-radius radius-field'),
    font: field(FONT, 'Font', 'font-family font-sans'),
    'heading-font': field(FONT, 'Heading font', 'font-heading'),
    shadow: field(SHADOW, 'Shadow', 'box-shadow'),
  }),
);

/** Any other token is taken for a colour if its present value is one. */
export const fieldOf = (name, value = '') =>
  FIELDS.get(name) ?? (!value.includes('var(') && CSS.supports('color', value) ? COLOR : {});

/** Why a resolved value does not suit a field. The library checks safety, not meaning. */
export function misfit({ property, kind } = {}, value) {
  if (property && !CSS.supports(property, value)) return `"${value.slice(0, 60)}" is not a ${kind}`;
}

/** Takes finished text as `checkTheme` does, or else as any CSS that fits. Throws if it is neither. */
export function readValue(name, typed, theme, { keep, resolved, problems }) {
  const field = fieldOf(name, resolved.get(name));
  let value = typed.trim();
  if (value && field.syntax && !value.includes('var(')) {
    const checked = window.ThemeProvider.checkTheme({ value }, { value: field.syntax });
    if (checked.tokens.value) value = checked.tokens.value;
    else if (misfit(field, value))
      throw new Error(checked.problems[0].message.replace('Token "value": ', ''));
  }
  const tokens = new Map(theme.tokens).set(name, value);
  if (!value) tokens.delete(name);
  const trial = resolve({ ...theme, tokens }, keep);
  const added = trial.problems.find(
    ({ message }) => !problems.some((old) => old.message === message),
  );
  const reason = added?.message ?? (value && misfit(field, trial.resolved.get(name) ?? ''));
  if (reason) throw new Error(reason);
  return value;
}

/** `color-onPrimary-default` and `on_primary` both come to `onprimary`. */
const essence = (name) =>
  name.toLowerCase().replace(/^(md-sys-)?colou?rs?[-_]|[-_](default|base|main)$|[-_]/g, '');

/** For each of the sample app's tokens that a theme lacks, the theme's own name for it, if any. */
export function linkNames(tokens, resolved) {
  const byEssence = Map.groupBy(
    [...tokens.keys()].filter((name) => /^[\w-]+$/.test(name)),
    essence,
  );
  return [...FIELDS].flatMap(([name, field]) => {
    const source = [name, ...field.synonyms]
      .flatMap((synonym) => byEssence.get(essence(synonym)) ?? [])
      .find((candidate) => !misfit(field, resolved.get(candidate) ?? ''));
    return source && !tokens.has(name) ? [[name, source]] : [];
  });
}
