import type { Vars } from '../read-theme.js';
import type { Draft } from './draft.js';
import type { Axis, Value } from './layout.js';

export interface TokenAxisValue {
  vars: Vars;
  /** Further tokens, by a theme's name. */
  themes?: Record<string, Vars>;
  config?: { label: string };
}

/** An axis, as a provider's `themes` takes it. */
export interface TokenAxis {
  default: string;
  values: Record<string, TokenAxisValue>;
}

/** What a value adds to every theme alike is written once. */
function writeValue(value: Value, drafts: Draft[]): TokenAxisValue {
  const added = drafts.map((draft) => draft.addedBy(value));
  const shared = new Map(
    [...added[0]!].filter(([token, text]) => added.every((each) => each.get(token) === text)),
  );
  const own = new Map(
    drafts.map(({ name }, index) => [
      name,
      [...added[index]!].filter(([token]) => !shared.has(token)),
    ]),
  );
  // Without an entry of its own, `dark-dimmed` would get that of `dark`.
  const themes = drafts
    .filter(({ name, config }) => own.get(name)!.length || own.get(config.colorScheme!)?.length)
    .map(({ name }): [string, Vars] => [name, Object.fromEntries(own.get(name)!)]);
  return {
    vars: Object.fromEntries(shared),
    ...(themes.length > 0 && { themes: Object.fromEntries(themes) }),
    ...(value.label !== value.name && { config: { label: value.label } }),
  };
}

export const writeAxis = ({ values }: Axis, drafts: Draft[]): TokenAxis => ({
  default: values[0]!.name,
  values: Object.fromEntries(values.map((value) => [value.name, writeValue(value, drafts)])),
});
