import { asText, isRecord, type Source } from '../members.js';
import { flatName, kebabCase } from '../names.js';
import type { ThemePlan } from './plan.js';

export function isMaterialTheme({ schemes }: Source): boolean {
  if (!isRecord(schemes)) return false;
  return Object.values(schemes).some(
    (scheme) => isRecord(scheme) && typeof scheme.primary === 'string',
  );
}

const entriesIn = (group: unknown): [string, unknown][] => Object.entries(Object(group) as Source);

const colors = (entries: [string, unknown][]): Source =>
  Object.fromEntries(entries.map(([name, $value]) => [flatName(name), { $type: 'color', $value }]));

/** A theme for each scheme, with the names that Material's own CSS and components use. */
export function planMaterialTheme({ schemes, palettes, extendedColors }: Source): ThemePlan[] {
  const tones = entriesIn(palettes).flatMap(([palette, steps]) =>
    entriesIn(steps).map(([tone, color]): [string, unknown] => [
      `md-ref-palette-${kebabCase(palette)}${tone}`,
      color,
    ]),
  );
  const extended = entriesIn(extendedColors).map(([, entry]): [string, unknown] => {
    const { name, color = null } = Object(entry) as Source;
    return [`md-extended-color-${asText(name).toLowerCase()}`, color];
  });
  return entriesIn(schemes).map(([name, roles]) => ({
    choices: [name],
    sources: [
      colors(entriesIn(roles).map(([role, color]) => [`md-sys-color-${kebabCase(role)}`, color])),
      colors([...tones, ...extended]),
    ],
  }));
}
