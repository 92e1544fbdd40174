// What Material Theme Builder exports as JSON.
import { asText, isRecord, type Entry, type Source } from '../members.js';
import { flatName, kebabCase } from '../names.js';
import { planOf, type Plan } from '../plan/plan.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';

const entriesIn = (group: unknown): Entry[] => Object.entries(Object(group) as Source);

const color = (name: string, $value: unknown): Entry => [
  flatName(name),
  { $type: 'color', $value },
];

/** A theme for each scheme, with the names that Material's own CSS and components use. */
function read({ schemes, palettes, extendedColors, ...others }: Source, reading: Reading): Plan {
  for (const [key, group] of Object.entries(others)) {
    // The core colours are what the schemes were made from.
    if (!isRecord(group) || key === 'coreColors') continue;
    reading.leaveOut(key, "groups beside Material's", 'Read each of them by itself');
  }
  const tones = entriesIn(palettes).flatMap(([palette, steps]) =>
    entriesIn(steps).map(([tone, hex]) =>
      color(`md-ref-palette-${kebabCase(palette)}${tone}`, hex),
    ),
  );
  const extended = entriesIn(extendedColors).map(([index, entry]) => {
    const { name, color: hex = null } = Object(entry) as Source;
    const label = asText(name ?? '').trim() || index;
    return color(`md-extended-color-${label.toLowerCase()}`, hex);
  });
  const shared = Object.fromEntries([...tones, ...extended]);
  const themes = entriesIn(schemes).map(([name, roles]) => {
    const own = entriesIn(roles).map(([role, hex]) =>
      color(`md-sys-color-${kebabCase(role)}`, hex),
    );
    return { name, sources: [Object.fromEntries(own), shared] };
  });
  return planOf(themes);
}

export const material: Format = {
  recognises: (file) =>
    isRecord(file) &&
    isRecord(file.schemes) &&
    Object.values(file.schemes).some(
      (scheme) => isRecord(scheme) && typeof scheme.primary === 'string',
    ),
  read,
};
