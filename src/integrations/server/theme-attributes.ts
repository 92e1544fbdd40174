import {
  addAttributes,
  attributeNames,
  readAttributeValues,
  type AttributeValues,
} from '../../choice/attributes.js';
import type { OverrideValues } from '../../choice/overrides.js';
import { SELF } from '../../style/placeholders.js';
import type { ProviderState } from '../../style/state.js';
import { axisVisits } from './axes/choose.js';
import { reachOf } from './conditions.js';
import type { Chunk } from './nest.js';
import type { Provider } from './provider.js';
import { varyingRules } from './varying.js';
import type { Visit } from './visits.js';

/* A provider can write its scheme, its theme's name and its axes' values to attributes. */

/**
 * This attribute lists, as JSON, what the first-paint script is to write. An entry has the attributes
 * and their values, and may then have `attributeValues` and whether the values are schemes.
 */
export const WRITES_ATTRIBUTE = 'data-theme-writes';
/** For entry `n` of that list, the property `--tp-write-n` holds the index of the value to write. */
export const WRITE_PROPERTY = '--tp-write-';

/** Some attributes, and the value that they get on each visit. */
export interface ThemeAttribute {
  attributes: string[];
  visits: Visit<string | undefined>[];
  texts?: AttributeValues;
  isScheme?: boolean;
}

const isOnScreen = ({ answers }: Visit<unknown>): boolean =>
  !answers.some(({ question, value }) => question.about === 'medium' && value === 'print');

const valuesOf = ({ visits }: ThemeAttribute): (string | undefined)[] => [
  ...new Set(visits.filter(isOnScreen).map(({ result }) => result)),
];

export const dependsOnVisitor = (written: ThemeAttribute): boolean => valuesOf(written).length > 1;

export function themeAttributesOf(
  provider: Provider,
  visits: Visit<ProviderState>[],
): ThemeAttribute[] {
  const { schemeAttribute, themeAttribute, attributeValues } = visits[0]!.result.config.options;
  const texts = readAttributeValues(attributeValues);
  const showing = (field: 'scheme' | 'resolvedTheme'): ThemeAttribute['visits'] =>
    visits.map(({ answers, result }) => ({ answers, result: result[field] }));
  const axes = [...provider.axes].filter(([, { attribute }]) => attribute);
  return [
    {
      attributes: attributeNames(schemeAttribute),
      visits: showing('scheme'),
      texts,
      isScheme: true,
    },
    { attributes: attributeNames(themeAttribute), visits: showing('resolvedTheme'), texts },
    ...axes.map(([name, axis]) => ({
      attributes: attributeNames(axis.attribute),
      visits: axisVisits(provider, name),
    })),
  ].filter(({ attributes }) => attributes.length);
}

/** Returns the attributes whose values are the same for every visitor. */
export function knownAttributes(all: ThemeAttribute[]): Record<string, string> {
  const target: OverrideValues = {};
  for (const written of all) {
    const [value] = dependsOnVisitor(written) ? [] : valuesOf(written);
    if (value) addAttributes(target, written.attributes.join(' '), value, [], written.texts);
  }
  const known: Record<string, string> = {};
  for (const [name, value] of Object.entries(target)) {
    if (value === true) known.class = `${known.class ?? ''} ${name.slice(1)}`.trim();
    else if (value) known[name] = value;
  }
  return known;
}

/**
 * Tells the first-paint script how to write the other attributes. It reads the scheme from
 * `--tp-scheme`, unless some theme has none: that one would seem to have the inherited scheme.
 */
export function leftToScript(
  all: ThemeAttribute[],
  provider: Provider,
): [attributes: Record<string, string>, rules: () => Chunk[]] {
  const left = all.filter((written) =>
    written.isScheme
      ? valuesOf(written).includes(undefined)
      : provider.options.global || dependsOnVisitor(written),
  );
  const list = left.map((written) => [
    written.attributes,
    valuesOf(written).map((value) => value ?? ''),
    ...(written.isScheme || written.texts?.size ? [[...written.texts!], !!written.isScheme] : []),
  ]);
  const rulesFor = (written: ThemeAttribute, index: number): Chunk[] => {
    const places = new Map(valuesOf(written).map((value, place) => [value, place]));
    const visits = written.visits.map(({ answers, result }) => ({
      answers,
      result: [[`${SELF}&{${WRITE_PROPERTY}${index}:${places.get(result) ?? 0}}`, true]] as Chunk[],
    }));
    return varyingRules(visits, reachOf(provider));
  };
  return [
    left.length ? { [WRITES_ATTRIBUTE]: JSON.stringify(list) } : {},
    () => left.flatMap(rulesFor),
  ];
}
