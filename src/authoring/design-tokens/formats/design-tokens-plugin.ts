// The "Design Tokens" plugin for Figma, by Lukas Oppermann.
import { MAX_DEPTH } from '../../../core/limits.js';
import { round } from '../../values/quantity.js';
import { checkNesting, eachToken, isWrittenToken, someToken } from '../input/written.js';
import { asText, childPath, extension, isMetadata, isRecord, type Source } from '../members.js';
import { planOfSet, type Plan } from '../plan/plan.js';
import { isNumber } from '../reader/css/color-object.js';
import { isScopedToSizes } from '../reader/figma-scopes.js';
import { roleOf } from '../reader/path-roles.js';
import { isAlias } from '../reader/aliases.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';
import { respell, scopesOf } from './token-file.js';

const PLUGIN = 'org.lukasoppermann.figmaDesignTokens';

const recorded = (token: Source, field: string): unknown => extension(token, PLUGIN, field);
const valueOf = (token: Source): unknown => token.$value ?? token.value;
const typeOf = (token: Source): string => asText(token.$type ?? token.type);

const withUnit = (amount: unknown, unit = 'px'): unknown =>
  isNumber(amount) ? round(amount) + unit : amount;

const sides = (...amounts: unknown[]): string =>
  (new Set(amounts).size > 1 ? amounts : [amounts[0]]).map(asText).join(' ');

const shadow = ({ shadowType, radius, ...others }: Source): Source => ({
  ...others,
  blur: radius,
  type: shadowType,
});

/** The plugin's `rotation` is already the angle that CSS takes. */
function gradient({ gradientType, rotation = 180, stops }: Source): string {
  const colors = [stops].flat().map((stop) => {
    const { color, position } = Object(stop) as Source;
    return `${asText(color)} ${round(Number(asText(position)) * 100)}%`;
  });
  const angle = `${round(Number(asText(rotation)) % 360)}deg`;
  if (gradientType === 'angular') return `conic-gradient(from ${angle}, ${colors.join(', ')})`;
  if (/radial|diamond/.test(asText(gradientType))) return `radial-gradient(${colors.join(', ')})`;
  return `linear-gradient(${angle}, ${colors.join(', ')})`;
}

const SPRING_POINTS = 24;
const STEPS_PER_POINT = 50;

/** CSS has no springs, so this follows one through its duration, and lists where it was. */
function spring(mass: number, stiffness: number, damping: number, seconds: number): string {
  const step = seconds / SPRING_POINTS / STEPS_PER_POINT;
  let [position, speed] = [0, 0];
  const points = Array.from({ length: SPRING_POINTS }, () => {
    const point = round(position);
    for (let count = 0; count < STEPS_PER_POINT; count++) {
      speed += ((stiffness * (1 - position) - damping * speed) / mass) * step;
      position += speed * step;
    }
    return point;
  });
  return `linear(${points.join(', ')}, 1)`;
}

function transition({ duration, easingFunction }: Source): Source {
  const { x1, y1, x2, y2, mass, stiffness, damping } = Object(easingFunction) as Source;
  const isSpring = isNumber(mass) && isNumber(stiffness) && isNumber(damping) && isNumber(duration);
  const curve = [x1, y1, x2, y2].map((point) => (isNumber(point) ? round(point) : point));
  return {
    duration: withUnit(duration, 's'),
    timingFunction: isSpring ? spring(mass, stiffness, damping, duration) : curve,
  };
}

const inPixels = (fields: Source, sizes: RegExp): Source =>
  Object.fromEntries(
    Object.entries(fields)
      .filter(([, field]) => field !== null)
      .map(([key, field]) => [key, sizes.test(key) ? withUnit(field) : field]),
  );

/** The plugin's own types, each with the type that it comes to and the way there. */
const CUSTOM_TYPES = new Map<string, [type: string, convert: (fields: Source) => unknown]>(
  Object.entries({
    'custom-shadow': ['shadow', shadow],
    'custom-gradient': ['gradient', gradient],
    'custom-transition': ['transition', transition],
    'custom-fontStyle': ['typography', (fields) => inPixels(fields, /^(fontSize|lineHeight)$/)],
    'custom-grid': ['composition', (fields) => inPixels(fields, /Size$|^offset$/)],
    'custom-spacing': [
      'spacing',
      ({ top, right, bottom, left }) => sides(top, right, bottom, left),
    ],
    'custom-radius': [
      'borderRadius',
      ({ topLeft, topRight, bottomRight, bottomLeft }) =>
        sides(topLeft, topRight, bottomRight, bottomLeft),
    ],
    'custom-stroke': [
      'border',
      ({ weight, dashPattern, color }) => ({
        width: weight,
        style: [dashPattern].flat().some(Boolean) ? 'dashed' : 'solid',
        color,
      }),
    ],
  }),
);

type Found = { path: string; token: Source };

/** The plugin changes the case and the spaces of names, but not always in an alias to them. */
const looseName = (path: string): string => path.toLowerCase().replace(/[\s_-]/g, '');

/** Finds the token that an alias means. One that leaves out the mode means the mode of its own token. */
function aliasFinder(file: Source): (from: Source) => Found | undefined {
  const exact = new Map<string, Found>();
  const loose = new Map<string, Found>();
  const modeOf = (token: Source): string => looseName(asText(recorded(token, 'mode') ?? ''));
  eachToken(file, (token, keys) => {
    const found = { path: keys.join('.'), token };
    const mode = modeOf(token);
    const names = keys.map(looseName).filter((key, index) => index || key !== 'variables');
    const modeless = names.filter((_, index) => index !== 1 || names[1] !== mode).join('.');
    exact.set(found.path, found);
    for (const name of [names.join('.'), `${mode}\n${modeless}`, modeless]) {
      if (!loose.has(name)) loose.set(name, found);
    }
  });
  return (from) => {
    const alias = valueOf(from);
    if (!isAlias(alias)) return;
    const path = alias.slice(1, -1);
    const name = looseName(path);
    return exact.get(path) ?? loose.get(`${modeOf(from)}\n${name}`) ?? loose.get(name);
  };
}

/** The plugin calls every number a `dimension`, though it be a weight or an opacity. */
function isPlainNumber(token: Source, path: string, amount: unknown): boolean {
  const $scopes = scopesOf(token);
  if (!isNumber(amount) || isScopedToSizes({ $scopes })) return false;
  const role = roleOf(path);
  const isMultiple = role === 'line height' && amount <= 4;
  const hasNoUnit = role === 'plain number' || role === 'opacity';
  return isMultiple || hasNoUnit || asText([$scopes].flat()[0]) === 'OPACITY';
}

/** The shadows of a style that has several. Styles that are only named 0, 1, 2 have notes of their own. */
function layersIn(group: Source): (Source | null)[] | undefined {
  const keys = Object.keys(group).filter((key) => !/^\$?(description|extensions)$/.test(key));
  const isLayer = (layer: unknown): boolean =>
    layer === null ||
    (isRecord(layer) &&
      typeOf(layer) === 'custom-shadow' &&
      !('description' in layer || 'extensions' in layer));
  const areLayers =
    keys.length > 1 && keys.every((key, index) => key === `${index}` && isLayer(group[key]));
  return areLayers ? keys.map((key) => group[key] as Source | null) : undefined;
}

function read(file: Source, reading: Reading): Plan {
  const targetOf = aliasFinder(file);

  function finalValue(token: Source): unknown {
    for (let links = 0, next; links < MAX_DEPTH && (next = targetOf(token)); links++) {
      reading.spend(1);
      token = next.token;
    }
    return valueOf(token);
  }

  function convertToken(token: Source, path: string): Source {
    const as = (type: string | undefined, value: unknown): Source => ({
      ...token,
      $type: undefined,
      type,
      ['$value' in token ? '$value' : 'value']: value,
    });
    const [type, value] = [typeOf(token), valueOf(token)];
    if (isAlias(value)) {
      const target = targetOf(token);
      // An alias of an alias is labelled `color`, whatever it leads to.
      const ownType = isPlainNumber(token, path, finalValue(token)) ? 'number' : undefined;
      return as(ownType, target ? `{${target.path}}` : value);
    }
    if (type === 'custom-opacity') return as('opacity', value);
    if (type === 'dimension' && isPlainNumber(token, path, value)) return as('number', value);
    const [standardType, convert] = CUSTOM_TYPES.get(type) ?? [];
    if (!convert || !isRecord(value)) return token;
    if (value.gradientType === 'diamond') {
      reading.leaveOut(path, 'diamond shapes', 'CSS has none, so make these gradients radial');
    }
    return as(standardType, convert(value));
  }

  function convertMember(member: unknown, path: string, depth: number): unknown {
    if (!isRecord(member)) return member;
    if (isWrittenToken(member)) return convertToken(member, path);
    checkNesting(depth);
    const layers = layersIn(member);
    const isEmptyEffect = recorded(member, 'exportKey') === 'effect' && !someToken(member);
    if (isEmptyEffect || layers?.includes(null)) {
      reading.leaveOut(
        path,
        'blurs, which have no value here,',
        'Give each a number variable in Figma',
      );
    }

    // The plugin's "original" format has its notes among the members of a group.
    const isNote = (key: string, inner: unknown): boolean =>
      inner === null || (/^(category|exportKey)$/.test(key) && typeof inner === 'string');
    const entries = Object.entries(member)
      .filter(([key, inner]) => !isNote(key, inner))
      .map(([key, inner]) => [
        key,
        isMetadata(key) ? inner : convertMember(inner, childPath(path, key), depth + 1),
      ]);
    const shadows = layers?.flatMap((layer) =>
      layer ? shadow(Object(valueOf(layer)) as Source) : [],
    );
    if (shadows?.length) entries.unshift(['$root', { $type: 'shadow', $value: shadows }]);
    return Object.fromEntries(entries);
  }

  return planOfSet(respell(convertMember(file, '', 0) as Source, reading));
}

/** Its notes can be turned off, and then only its mislabelled aliases give it away. */
function hasMislabelledAlias(file: Source): boolean {
  const isColorAlias = (token: Source): boolean => token.type === 'color' && isAlias(token.value);
  if (!someToken(file, isColorAlias)) return false;
  const targetOf = aliasFinder(file);
  return someToken(file, (token) => {
    const target = isColorAlias(token) ? targetOf(token)?.token : undefined;
    return target?.type === 'dimension' && (isNumber(target.value) || isAlias(target.value));
  });
}

const isFromPlugin = (token: Source): boolean =>
  PLUGIN in Object(token.extensions ?? token.$extensions) ||
  CUSTOM_TYPES.has(typeOf(token)) ||
  typeOf(token) === 'custom-opacity' ||
  typeof (token.blendMode ?? token.exportKey) === 'string' ||
  token.unit === 'pixel';

export const designTokensPlugin: Format = {
  recognises: (file) =>
    isRecord(file) && (someToken(file, isFromPlugin) || hasMislabelledAlias(file)),
  read,
};
