import { obtain } from '../../../core/cache.js';
import { asScheme, SCHEMES, type Scheme } from '../../../core/scheme.js';
import { unquote } from '../../../core/syntax/characters.js';
import { isCustomProperty, type CssNode } from '../../../core/syntax/nodes.js';
import { parse } from '../../../core/syntax/parser.js';
import { components, isComment, splitList } from '../../../core/syntax/scanner.js';
import { splitAt } from '../../values/words.js';
import { flatName, opposite } from '../names.js';
import { checkThemeCount, planOf, type Plan } from '../plan/plan.js';
import { spacesIn, tokensFrom } from '../plan/variables.js';
import { failDocument } from '../problems.js';
import { withoutEnding } from '../reader/css/terms.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';

// The custom properties of a stylesheet, such as the `globals.css` of an app.

/** When a rule applies. With neither a name nor a scheme, it is always. */
interface Condition {
  name?: string;
  scheme?: Scheme;
  /** The schemes that `:not()` rules out. */
  except?: Scheme[];
}

/** What the rules with one condition declare. */
interface Block extends Condition {
  declared: Map<string, { value: string; rank: number }>;
}

/** Of two declarations the higher rank wins, and then the later one. */
const RANKS = { fallback: 0, layered: 1, unlayered: 2, important: 3 };

/** To a provider an empty token is no token, and to CSS this is as empty. */
const EMPTY_VALUE = '/**/';

const MAX_PRELUDE_LENGTH = 200;
const SETS_VARIABLES = /(?:^\ufeff?|[{;/ \t\r\n])--[\w\\.\x80-\uffff-]+[ \t\r\n]*:|@plugin\b/;
const JSON_START = /^(\s|\/\/.*\n|\/\*([^*]|\*(?!\/))*\*\/)*([{"]|\[\s*[{["\]])/;
/** Markup, Markdown and scripts, which may have CSS inside them. */
const WRAPPER = /^(<[!?a-z]|```|export |import |module\.exports|(const|let|var) \w)/m;
/** A file of the project's or on the web. A package, such as Tailwind, holds no theme of its own. */
const OWN_IMPORT = /["'(]([./][^"')]*|(?:https?:[^"')]*|[^"'()/]*)\.css)["')]/;
/** Tailwind's `--color-*: initial`, which is not CSS and sets nothing. */
const TAILWIND_RESET = /--[\w-]{0,40}\*: ?initial;?/g;
const SCHEME_CLASS =
  /^(light|dark)(-([hm]c|dimmed))?$|^((light|dark)-)?(high|medium|low)-contrast$/;
/** One piece of a selector. Gives the inside of `:not()` or `:is()`, a class, or an attribute and its value. */
const SIMPLE_SELECTOR =
  /[\s>&]+(?:\*$)?|(?:html|body|:root|:host)(?![\w(-])|:not\(([^()]*)\)|:(?:where|is|host)\(([^()]*)\)|\.([\w-]+)|\[([\w-]+)(?:[~*|]?=["']?([^\]"']*)["']?(?: i)?)?\]/y;

const named = (name: string): Condition =>
  asScheme(name)
    ? { scheme: asScheme(name) }
    : { name: /^(auto|system|)$/.test(name) ? undefined : name };

/** For `dark`, `dark-mode`, `dark-high-contrast` or `theme-ocean`; nothing for the class of a component. */
function classCondition(className: string): Condition | undefined {
  const words = className.split(/[-_]+/);
  const name = words.filter((word) => !/^(data|is|theme|mode|color|scheme)$/.test(word)).join('-');
  if (SCHEME_CLASS.test(name) || words.includes('theme')) return named(name);
}

function attributeCondition(attribute: string, value?: string): Condition | undefined {
  if (value === undefined || value === 'true') return classCondition(attribute);
  if (attribute === 'class') return classCondition(value);
  const condition = named(value);
  if (/theme|brand/.test(attribute) || (/mode|scheme/.test(attribute) && !condition.name)) {
    return condition;
  }
}

/** The inner scheme wins, as `.light` does over a dark system. Two names exclude each other. */
function both(outer: Condition, inner: Condition): Condition[] {
  if (outer.name && inner.name && outer.name !== inner.name) return [];
  const except = SCHEMES.filter((each) => [outer.except, inner.except].flat().includes(each));
  return [{ name: inner.name ?? outer.name, scheme: inner.scheme ?? outer.scheme, except }];
}

/** `:root:not(.dark)` is the light theme, unless something else about the rule gives a scheme. */
const settled = ({ name, scheme, except }: Condition): Condition => ({
  name,
  scheme: scheme ?? (except?.length === 1 ? opposite(except[0]!) : undefined),
});

const isDefault = ({ declared }: Block): boolean => declared.get('default')?.value === 'true';

const keyOf = ({ name, scheme, except = [] }: Condition): string =>
  [scheme, except.join(' '), name].join();

function product(outer: Condition[], inner: Condition[]): Condition[] {
  checkThemeCount(outer.length * inner.length);
  const all = outer.flatMap((one) => inner.flatMap((other) => both(one, other)));
  return [...new Map(all.map((condition) => [keyOf(condition), condition])).values()];
}

/** When a selector matches the root. There are no such conditions if it is for something else. */
function selectorConditions(selector: string): Condition[] {
  if (selector.length > MAX_PRELUDE_LENGTH) return [];
  let conditions: Condition[] = [{}];
  for (let position = 0; position < selector.length && conditions.length;) {
    SIMPLE_SELECTOR.lastIndex = position;
    const match = SIMPLE_SELECTOR.exec(selector);
    if (!match) return [];
    const [piece, negated, list, className, attribute, value] = match;
    position += piece.length;
    const own = className
      ? classCondition(className)
      : attribute
        ? attributeCondition(attribute, value)
        : { except: negated ? listConditions(negated).flatMap(({ scheme }) => scheme ?? []) : [] };
    conditions = product(conditions, list ? listConditions(list) : own ? [own] : []);
  }
  return conditions;
}

const listConditions = (list: string): Condition[] =>
  splitList(list).flatMap((selector) => selectorConditions(selector.trim()));

const withoutComments = (css: string): string => splitAt(css, isComment).join(' ').trim();

/** The values in the block of an at-rule, by their names. */
const fieldsOf = ({ children = [] }: CssNode): Map<string, string> =>
  new Map(children.map(({ name, body }) => [name, withoutComments(body)]));

function conditionsOf({ type, name }: CssNode, prelude: string): Condition[] {
  if (type === 'rule') return listConditions(prelude);
  const media = /^(?:(?:only )?screen and )?\(\s*prefers-color-scheme\s*:\s*(\w+)\s*\)$/.exec(
    prelude,
  );
  const scheme = name === 'variant' ? prelude : name === 'media' ? media?.[1] : undefined;
  if (asScheme(scheme)) return [{ scheme: asScheme(scheme) }];
  // What a stylesheet of variables asks for with `@supports` is a kind of colour, which is there.
  const isAlways = /^(layer|theme)$/.test(name) || (name === 'supports' && !/^not\b/.test(prelude));
  return isAlways || (name === 'media' && /^(all|screen)$/.test(prelude)) ? [{}] : [];
}

function blocksIn(stylesheet: CssNode[], reading: Reading): Block[] {
  const blocks = new Map<string, Block>();
  const leaveOutRule = (label: string): void =>
    reading.leaveOut(
      label,
      'rules for a part of the page, or under a condition,',
      'Keep them in your CSS, or give a theme the selector [data-theme="name"]',
    );

  const blockFor = (condition: Condition): Block =>
    obtain(blocks, keyOf(condition), () => ({ ...condition, declared: new Map() }));

  function declare(
    name: string,
    written: string,
    conditions: Condition[],
    outerRank: number,
  ): void {
    const value = withoutEnding(written);
    const rank = value === written ? outerRank : RANKS.important;
    for (const condition of conditions.map(settled)) {
      reading.spend(1);
      const { declared } = blockFor(condition);
      if (rank >= (declared.get(name)?.rank ?? 0)) declared.set(name, { value, rank });
    }
  }

  /** A registered property's first value is the theme's, if it reaches the whole page. */
  function register(name: string, fields: Map<string, string>): void {
    if (!fields.has('initial-value')) return;
    if (fields.get('inherits') !== 'true') leaveOutRule(`@property ${name}`);
    else declare(name, fields.get('initial-value')!, [{}], RANKS.fallback);
  }

  /** daisyUI has `@plugin "daisyui/theme" { name: "ocean"; … }` for a theme, and themes of its own. */
  function readPlugin(path: string, options: Map<string, string>): void {
    // Tailwind takes the quotes off a plugin's options.
    for (const [key, value] of options)
      if (components(value).length === 1) options.set(key, unquote(value));
    const name = options.get('name') ?? (path.includes('/theme') && 'custom-theme');
    for (const [key, value] of options) {
      if (name) declare(key, value, [named(name)], RANKS.unlayered);
      else if (isCustomProperty(key)) leaveOutRule(`@plugin ${path}`);
    }
    const builtIn = options.get('themes') ?? (/daisyui["'.]/.test(path) ? 'light, dark' : 'false');
    if (builtIn === 'false') return;
    reading.leaveOut(builtIn, 'themes that daisyUI brings', 'Join daisyui/themes.css to the file');
  }

  /** `label` is the outermost rule that is for no theme, or else the innermost rule. */
  function visit(nodes: CssNode[], conditions: Condition[], rank: number, label: string): void {
    for (const node of nodes) {
      const { type, name, head, body, children } = node;
      if (type === 'declaration') {
        const isVariable = isCustomProperty(name);
        if (isVariable || name === 'color-scheme')
          declare(name, withoutComments(body), conditions, rank);
        if (isVariable && !conditions.length) leaveOutRule(label);
      } else if (name === 'property') {
        register(body.trim(), fieldsOf(node));
      } else if (name === 'plugin') {
        readPlugin(body.trim(), fieldsOf(node));
      } else if (children) {
        const prelude = withoutComments(body).replace(/\s+/g, ' ');
        const ownRank = name === 'theme' ? RANKS.fallback : name === 'layer' ? RANKS.layered : rank;
        const inner = conditions.length ? product(conditions, conditionsOf(node, prelude)) : [];
        visit(children, inner, ownRank, conditions.length ? `${head} ${prelude}`.trim() : label);
      } else if (name === 'import' || name === 'config') {
        const path = OWN_IMPORT.exec(body.slice(0, MAX_PRELUDE_LENGTH))?.[1];
        if (path) reading.leaveOut(path, 'imports', 'If they set variables, join them to it first');
      }
    }
  }

  // A page shows the root's theme until another is chosen, so that comes first.
  blockFor({});
  visit(stylesheet, [{}], RANKS.unlayered, '');
  const found = [...blocks.values()].filter(({ declared }) =>
    [...declared.keys()].some(isCustomProperty),
  );
  checkThemeCount(found.length);
  return found;
}

/** The themes that some blocks make up. Where one scheme has a block, the root holds the other. */
function themesIn(blocks: Block[]): Condition[] {
  const schemesOf = (name?: string): Scheme[] =>
    blocks.flatMap((block) => (block.name === name && block.scheme) || []);
  const names = [...new Set(blocks.map(({ name }) => name))];
  return names.flatMap((name): Condition[] => {
    const schemes = schemesOf(name);
    const root = blocks.find((block) => block.name === name && !block.scheme);
    if (!schemes.length) return [{ name }];
    if (schemes.length > 1) return SCHEMES.map((scheme) => ({ name, scheme }));
    if (!root) return [{ name, scheme: schemes[0] }];
    const [scheme] = schemes as [Scheme];
    const own = blocks.find((block) => block.name === name && block.scheme)!;
    // As in `:root, .light`, which is one theme.
    const repeatsRoot = [...own.declared].every(
      ([key, { value }]) => root.declared.get(key)?.value === value,
    );
    const pair = [opposite(scheme), scheme];
    return (repeatsRoot || isDefault(own) ? [scheme] : pair).map((each) => ({
      name,
      scheme: each,
    }));
  });
}

/** Declarations are often pasted without the rule around them, and some without their `;`. */
const withRule = (css: string): string =>
  css.includes('{') ? css : `:root{${css.replace(/\n(?=[ \t]*--[\w-]+:)/g, ';\n')}}`;

function startsAsCss(text: string): boolean {
  const start = text.slice(0, 5000);
  return !JSON_START.test(start) && !WRAPPER.test(start.replace(/\/\*[^]*?(\*\/|$)|"[^"]*"/g, ''));
}

function read(text: string, reading: Reading): Plan {
  const css = text.replace(TAILWIND_RESET, ({ length }) => ' '.repeat(length));
  const nodes = parse({ text: withRule(css) }, (error) => reading.warn(error));
  const blocks = blocksIn(nodes, reading);
  if (!blocks.length) {
    const causes = reading.warnings.map(({ message }) => `. ${message}`);
    failDocument(
      `The stylesheet sets no variables for :root, .dark or a [data-theme]${causes.join('')}`,
    );
  }
  const usedIn = spacesIn(css);
  const strength = ({ name, scheme }: Block): number => (name ? 2 : 0) + (scheme ? 1 : 0);
  const weakestFirst = blocks.toSorted((one, other) => strength(one) - strength(other));
  // daisyUI puts its default theme on the root too, so that supplies what the others lack.
  const fallback = blocks.filter(isDefault);

  const themes = themesIn(blocks).map(({ name, scheme }) => {
    const applies = (block: Block): boolean =>
      (!block.name || block.name === name) && (!block.scheme || block.scheme === scheme);
    const own = weakestFirst.filter(applies);
    const setting = (key: string): string | undefined =>
      own.findLast(({ declared }) => declared.has(key))?.declared.get(key)!.value;
    const variables = [...fallback, ...own]
      .flatMap(({ declared }) => [...declared])
      .filter(([key]) => isCustomProperty(key))
      .map(([key, { value }]) => [flatName(key), value || EMPTY_VALUE] as const);
    return {
      name: [name, scheme].filter(Boolean).join('-'),
      scheme: scheme ?? asScheme(setting('color-scheme')?.replace('only', '').trim()),
      sources: [tokensFrom(new Map(variables), reading, usedIn)],
      setting,
    };
  });

  // A provider starts with the first theme, and takes the first dark one for a dark system.
  const first = themes.findLast(({ setting }) => setting('default') === 'true') ?? themes[0]!;
  const dark = themes.filter(({ setting }) => setting('prefersdark') === 'true');
  return planOf([...new Set([first, ...dark, ...themes])]);
}

export const stylesheet: Format<string> = {
  recognises: (file) => typeof file === 'string' && startsAsCss(file) && SETS_VARIABLES.test(file),
  read,
};
