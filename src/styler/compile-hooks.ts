import type { Report } from '../core/errors.js';
import type { ReaderExtension, Scoping } from '../core/prefix/host.js';
import type { RootDeclarations } from '../core/prefix/root-rules.js';
import type { RootSizes } from '../core/prefix/root-size.js';
import type { CssNode } from '../core/syntax/nodes.js';
import type { CompileOptions, Rewrite } from '../core/template/compile.js';
import type { Keyframes } from '../core/template/keyframes.js';

/** A parsed stylesheet, and where it applies. Without `scoping` its selectors stay as written. */
export interface ParsedSheet {
  nodes: CssNode[];
  scoping?: Scoping;
}

/** What was learnt about the CSS while it was compiled. */
export interface CssFacts {
  /** The properties that the rules for the host set. */
  hostProperties: Set<string>;
  /** The keyframes whose names take a suffix. */
  keyframes: Keyframes;
  /** Set by `native` and `isolate`: what `rem` stands for, if not the page's root font size. */
  rem?: string;
  /** Set by `native`: the selectors, such as `.dark`, that switch the whole stylesheet. */
  modes?: Set<string>;
  /** Set by `isolate`: the custom properties that the CSS mentions, and that keep their names. */
  customProperties?: string[];
}

/** CSS that is being compiled. Each hook changes it in place. */
export interface Compilation {
  /** The sheets in the order of the cascade. The last is the host's own. */
  readonly sheets: ParsedSheet[];
  readonly facts: CssFacts;
  /** The functions that rewrite values, by name. They run in order, and on tokens too. */
  readonly rewrites: Map<string, Rewrite>;
  readonly report: Report;
  /** This is set where the font sizes of `<html>` and `<body>` have to be kept apart. */
  rootSizes?: RootSizes;
}

/** What a feature adds to compiling, in the order in which the hooks run. */
export interface CompileHooks extends Pick<CompileOptions, 'fills' | 'mapPart'> {
  /** Replaces the selector of the rule that publishes the tokens. */
  publishOn?: string;
  beforeSelectors?(compilation: Compilation): void;
  readers?: ReaderExtension[];
  /** Runs when the selectors have been read. `roots` holds what the rules for each root declare. */
  afterSelectors?(compilation: Compilation, roots: RootDeclarations): void;
  /** Runs before the rules for `<html>` are put below those for `<body>`. */
  beforeOrdering?(compilation: Compilation): void;
  /** Runs when the selectors have been prefixed. `nodes` are those of all the sheets. */
  afterPrefixing?(compilation: Compilation, nodes: CssNode[]): void;
}

export const allNodes = ({ sheets }: Compilation): CssNode[] =>
  ([] as CssNode[]).concat(...sheets.map(({ nodes }) => nodes));

/** Whether the host's own CSS is confined to it. */
export const isPrefixed = ({ sheets }: Compilation): boolean => !!sheets.at(-1)!.scoping?.host;

export function appendRules({ sheets }: Compilation, rules: CssNode[]): void {
  sheets.at(-1)!.nodes.push(...rules);
}

/** Replaces the nodes of each sheet that is confined to a host. */
export function mapPrefixedSheets(
  { sheets }: Compilation,
  map: (nodes: CssNode[], host: string) => CssNode[],
): void {
  for (const sheet of sheets)
    if (sheet.scoping?.host) sheet.nodes = map(sheet.nodes, sheet.scoping.host);
}
