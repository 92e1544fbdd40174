import { parseArgs } from 'node:util';
import { nearMisses } from '../core/nearest-name.js';
import { PROGRAM, UsageError } from './problems.js';

const COMMANDS = ['build', 'check'] as const;
export type Command = (typeof COMMANDS)[number];

interface Flag {
  /** What the help calls its value. A switch has none. */
  value?: string;
  /** The help leaves out a flag that has none. */
  help?: string;
  /** The one command that takes it. Default: both. */
  only?: Command;
  /** It can be given several times. */
  isList?: true;
  /** The words that it allows. */
  oneOf?: readonly string[];
}

/** These are the options of `createThemes` and the presets. */
const BRAND_FLAGS = {
  brand: { value: 'colour', help: 'Makes a light and a dark theme from a colour' },
  secondary: { value: 'colour', help: 'A second brand colour' },
  neutral: { value: 'colour', help: 'Tints the greys' },
  contrast: { value: 'normal|high', help: 'high takes text from 4.5:1 to 7:1' },
  fill: { value: 'auto|brand|text', help: 'How far primary may move from the brand' },
  radius: { value: 'length', help: 'The radius of corners' },
  font: { value: 'family', help: 'The font of text' },
} satisfies Record<string, Flag>;

/** These go to `renderTheme` as they are. */
const RENDER_FLAGS = {
  selector: { only: 'build', value: 'selector', help: 'Confines the CSS. Default: the whole page' },
  native: { only: 'build', help: 'Leaves var() to the browser' },
  isolate: { only: 'build', help: "Keeps the page's CSS out" },
  rootFontSize: { only: 'build', value: 'length', help: 'What 1rem stands for' },
  varPrefix: { value: 'prefix', help: 'What the CSS puts before the names of tokens' },
  namespace: { only: 'build', value: 'name', help: 'The namespace of expressions' },
  theme: { only: 'build', value: 'name', help: 'The theme to show' },
  defaultTheme: { only: 'build', value: 'name', help: 'The theme until the visitor chooses' },
  forcedTheme: { only: 'build', value: 'name', help: "A theme that outranks the visitor's" },
  axes: { value: 'axis:value', help: "Values of axes. Keeps a token file's groups as axes" },
  darkSelector: { only: 'build', value: 'selector', help: "Follows the site's own dark toggle" },
  darkClass: { only: 'build', value: 'class', help: 'Short for --dark-selector .class' },
  printTheme: { only: 'build', value: 'light|current', help: 'The theme on paper' },
  storageKey: { only: 'build', value: 'key', help: "Remembers the visitor's choice" },
  storage: { only: 'build', value: 'local|session|cookie', help: 'Where it is remembered' },
  cookieDomain: { only: 'build', value: 'domain', help: 'Shares the cookie with subdomains' },
  schemeAttribute: { only: 'build', value: 'name', help: 'Gets light or dark, on <html>' },
  themeAttribute: { only: 'build', value: 'name', help: "Gets the theme's name, on <html>" },
  attributeValues: { only: 'build', value: 'json', help: 'What those two write for a name' },
  transition: { only: 'build', value: 'none|view', help: 'How a switch is animated' },
} satisfies Record<string, Flag>;

const FLAGS = {
  themes: { value: 'path', isList: true, help: 'A themes file, or design tokens' },
  library: { value: 'name', help: 'A preset for --brand, such as bootstrap' },
  ...BRAND_FLAGS,
  channels: { help: "Keeps shadcn's colours as bare channels" },
  units: { value: 'infer', oneOf: ['infer'], help: 'Gives units to the bare numbers of tokens' },
  keep: { value: 'names', isList: true, help: 'Variables that something else sets, as in radix-*' },
  css: { value: 'text', help: 'CSS that comes after the files' },
  out: { only: 'build', value: 'file', help: 'Gets the CSS. Default: standard output' },
  types: { only: 'build', value: 'file', help: 'Gets the names of themes, axes and tokens' },
  head: { only: 'build', value: 'file', help: 'Gets the script that switches, as .js or .html' },
  nonce: { only: 'build', value: 'nonce', help: 'The nonce of that script' },
  watch: { only: 'build', help: 'Builds again when an input changes' },
  unused: { only: 'check', help: 'Also reports the tokens that nothing uses' },
  format: { only: 'check', value: 'text|json', oneOf: ['text', 'json'], help: 'Default: text' },
  ...RENDER_FLAGS,
  plugins: {
    only: 'build',
    value: 'expressions|palette',
    isList: true,
    oneOf: ['expressions', 'palette'],
    help: 'Turns a plugin on',
  },
  // These two options of `renderTheme` say what `build` does anyway.
  global: { only: 'build' },
  standalone: { only: 'build' },
  help: { help: 'Prints this help' },
  version: { help: 'Prints the version' },
} satisfies Record<string, Flag>;

type ValueOf<Given> = Given extends { isList: true }
  ? string[]
  : Given extends { value: string }
    ? string
    : true;

/** The flags of a call, by their names in camel case. */
export type Flags = { [Name in keyof typeof FLAGS]?: ValueOf<(typeof FLAGS)[Name]> };

export interface Call {
  command?: Command;
  /** The stylesheets, as paths or patterns. */
  files: string[];
  flags: Flags;
}

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const BY_SPELLING = new Map(
  Object.entries<Flag>(FLAGS).map(([name, flag]) => [kebabCase(name), { ...flag, name }]),
);

const NEEDS_ELEMENT = 'it needs the element, and compiled CSS has none';
const NEEDS_SCRIPT = 'it takes a value of JavaScript, so call renderTheme from a script';

/** Why the other options of `renderTheme` are no flags. */
const LEFT_OUT = new Map([
  ['src', 'give the stylesheet as an argument'],
  ['themes-src', 'give the file with --themes'],
  ...['contents', 'cloak', 'portals'].map((name) => [name, NEEDS_ELEMENT] as const),
  ...['outer', 'calculate-variants', 'on-error'].map((name) => [name, NEEDS_SCRIPT] as const),
]);

const pick = <Group extends object>(
  flags: Flags,
  group: Group,
): Pick<Flags, keyof Group & keyof Flags> =>
  Object.fromEntries(Object.entries(flags).filter(([name]) => name in group)) as Flags;

export const brandFlagsIn = (flags: Flags): Flags => pick(flags, BRAND_FLAGS);
export const renderFlagsIn = (flags: Flags): Pick<Flags, keyof typeof RENDER_FLAGS> =>
  pick(flags, RENDER_FLAGS);

const takes = (command: Command | undefined, { only }: Flag): boolean =>
  !command || !only || only === command;

function unknownFlag(written: string, spelling: string, command?: Command): UsageError {
  const known = [...BY_SPELLING].filter(([, flag]) => takes(command, flag)).map(([name]) => name);
  const nearest =
    nearMisses(spelling, known)[0] ??
    known.find((name) => name.startsWith(spelling) || spelling.startsWith(name));
  const advice = nearest ? `Did you mean --${nearest}?` : '--help lists the flags';
  const reason = LEFT_OUT.get(spelling);
  return new UsageError(`There is no flag ${written}${reason ? `: ${reason}` : `. ${advice}`}`);
}

function readCommand(word: string | undefined): Command | undefined {
  const command = COMMANDS.find((name) => name === word);
  if (command || word === undefined) return command;
  throw new UsageError(`There is no command "${word}". The commands are build and check`);
}

/** A flag's value may start with dashes, as a variable's name does, unless it is another flag. */
function checkValue(written: string, flag: Flag, value?: string, isInline?: boolean): string {
  const isFlag = !isInline && value?.startsWith('--') && BY_SPELLING.has(value.slice(2));
  if (value === undefined || isFlag || (!value && flag.value !== 'axis:value')) {
    const hint =
      flag.value === 'colour' ? '. Put it in quotes, as # starts a comment in a shell' : '';
    throw new UsageError(`${written} needs a value, as in ${written} <${flag.value}>${hint}`);
  }
  if (flag.value === 'class' && /^\.|\s/.test(value))
    throw new UsageError(`${written} takes the name of one class. Use --dark-selector "${value}"`);
  if (flag.value === 'file' && (/[\\/]$/.test(value) || value === '-'))
    throw new UsageError(`${written} needs the name of a file, unlike "${value}"`);
  if (flag.oneOf && !flag.oneOf.includes(value))
    throw new UsageError(`${written} is "${value}", not ${flag.oneOf.join(' or ')}`);
  return value;
}

/** Whether `--head` names a script for pages to link, and not a tag for them to include. */
export const writesScriptFile = ({ head = '' }: Flags): boolean => /\.js$/i.test(head);

function checkCombination({ command, files, flags }: Call): void {
  const [ofBrand] = [...Object.keys(brandFlagsIn(flags)), ...(flags.library ? ['library'] : [])];
  const ofStorage = (['head', 'storage', 'cookieDomain'] as const).find((name) => flags[name]);
  const hasInput = files.length || flags.css || flags.themes || flags.brand;
  const problem =
    (ofBrand && !flags.brand && `--${ofBrand} needs --brand`) ||
    (!hasInput && `${command} needs a stylesheet, --themes or --brand`) ||
    (ofStorage &&
      !flags.storageKey &&
      `--${kebabCase(ofStorage)} needs --storage-key, as in --storage-key theme`) ||
    (flags.isolate && !flags.selector && '--isolate needs --selector, as in --selector .widget') ||
    (flags.nonce && !flags.head && '--nonce needs --head') ||
    (flags.nonce &&
      writesScriptFile(flags) &&
      'A .js file has no nonce. Put it on your <script>') ||
    (flags.global && flags.selector && '--global and --selector rule each other out') ||
    (flags.watch && !flags.out && '--watch needs --out') ||
    (flags.watch && files.includes('-') && '--watch cannot follow standard input') ||
    (flags.unused && !files.length && !flags.css && '--unused needs a stylesheet');
  if (problem) throw new UsageError(problem);
}

/** `parseArgs` only splits the words, because its own messages name no nearest flag. */
export function readCall(args: string[]): Call {
  const options = Object.fromEntries(
    [...BY_SPELLING].map(([spelling, { value }]) => {
      const short = /^(help|version|out|watch)$/.test(spelling) && { short: spelling[0]! };
      return [spelling, { type: value ? ('string' as const) : ('boolean' as const), ...short }];
    }),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const [word, ...files] = positionals;
  if (word === 'help') return { command: readCommand(files[0]), files, flags: { help: true } };
  const command = readCommand(word);
  const flags: Record<string, string | string[] | true> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const flag = BY_SPELLING.get(token.name);
    if (!flag) throw unknownFlag(rawName, token.name, command);
    if (!takes(command, flag)) throw new UsageError(`${rawName} is a flag of ${flag.only} only`);
    if (!flag.value && inlineValue) throw new UsageError(`${rawName} takes no value`);
    const given = flag.value ? checkValue(rawName, flag, value, inlineValue) : true;
    if (flag.isList) flags[flag.name] = [...((flags[flag.name] ?? []) as string[]), `${given}`];
    else if ((flags[flag.name] ??= given) !== given)
      throw new UsageError(`${rawName} is given twice`);
  }
  const call: Call = { command, files, flags };
  if (command && !flags.help && !flags.version) checkCombination(call);
  return call;
}

const SUMMARIES: Record<Command, string> = {
  build: 'Compiles stylesheets and themes into plain CSS',
  check: 'Reports where stylesheets and themes do not agree',
};

export function helpFor(command?: Command): string {
  const row = (term: string, text = ''): string => `  ${term.padEnd(33)}${text}\n`;
  const section = (title: string, only?: Command): string =>
    `\n${title}\n` +
    [...BY_SPELLING]
      .filter(([, flag]) => flag.help && flag.only === only)
      .map(([name, { value, help }]) => row(`--${name}${value ? ` <${value}>` : ''}`, help))
      .join('');
  const commands = command ? [command] : COMMANDS;
  return (
    `Usage: ${PROGRAM} ${command ?? '<command>'} [stylesheet...] [flags]\n\n` +
    commands.map((name) => row(name, SUMMARIES[name])).join('') +
    commands.map((name) => section(`Flags of ${name}:`, name)).join('') +
    section('Flags of both commands:') +
    `\nExamples:\n  ${PROGRAM} build --brand '#c2185b' --library bootstrap --out theme.css\n` +
    `  ${PROGRAM} check 'src/**/*.css' --themes themes.json\n`
  );
}
