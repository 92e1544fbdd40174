// What Material Theme Builder exports as JSON.
import { asText, isRecord, type Source } from '../members.js';
import { flatName, kebabCase } from '../names.js';
import { planOf, type Plan } from '../plan/plan.js';
import type { Reading } from '../reading.js';
import { firstTheme, type Format } from './format.js';

const entriesIn = (group: unknown): [string, unknown][] => Object.entries(Object(group) as Source);

const colors = (entries: [string, unknown][]): Source =>
  Object.fromEntries(entries.map(([name, $value]) => [flatName(name), { $type: 'color', $value }]));

/** A theme for each scheme, with the names that Material's own CSS and components use. */
function plan({ schemes, palettes, extendedColors, ...others }: Source, reading: Reading): Plan {
  for (const [key, group] of Object.entries(others)) {
    // The core colours are what the schemes were made from.
    if (!isRecord(group) || key === 'coreColors') continue;
    reading.leaveOut(key, "groups beside Material's", 'Read each of them by itself');
  }
  const tones = entriesIn(palettes).flatMap(([palette, steps]) =>
    entriesIn(steps).map(([tone, color]): [string, unknown] => [
      `md-ref-palette-${kebabCase(palette)}${tone}`,
      color,
    ]),
  );
  const extended = entriesIn(extendedColors).map(([index, entry]): [string, unknown] => {
    const { name, color = null } = Object(entry) as Source;
    return [
      `md-extended-color-${
        asText(name ?? '')
          .trim()
          .toLowerCase() || index
      }`,
      color,
    ];
  });
  const shared = colors([...tones, ...extended]);
  return planOf(
    entriesIn(schemes).map(([name, roles]) => ({
      name,
      sources: [
        colors(entriesIn(roles).map(([role, color]) => [`md-sys-color-${kebabCase(role)}`, color])),
        shared,
      ],
    })),
  );
}

export const material: Format = {
  recognises: (file) =>
    isRecord(file) &&
    isRecord(file.schemes) &&
    Object.values(file.schemes).some(
      (scheme) => isRecord(scheme) && typeof scheme.primary === 'string',
    ),
  tokens: (file, reading) => firstTheme(plan(file, reading), reading),
  plan,
};
