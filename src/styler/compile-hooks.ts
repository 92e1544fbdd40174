import type { Report } from '../core/errors.js';
import type { ReaderExtension, Scoping } from '../core/prefix/readings.js';
import type { RootDeclarations } from '../core/prefix/root-rules.js';
import type { RootSizes } from '../core/prefix/root-size.js';
import type { CssNode } from '../core/syntax/nodes.js';
import type { CompileOptions, Rewrite } from '../core/template/compile.js';
import type { Keyframes } from '../core/template/keyframes.js';

/** A parsed stylesheet, and where it applies. Without `scoping` its selectors stay as written. */
export interface ScopedSheet {
  nodes: CssNode[];
  scoping?: Scoping;
}

/** What was learnt about the CSS while it was compiled. Features declare more. */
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

/** CSS on its way to a template. Each step changes it in place. */
export interface Compilation {
  /** In the order of the cascade. The last is the host's own. */
  readonly sheets: ScopedSheet[];
  readonly facts: CssFacts;
  /** For the text of values, by name. They apply in order, and to tokens too. */
  readonly rewrites: Map<string, Rewrite>;
  readonly report: Report;
  /** Set where the font sizes of the two roots have to be kept apart. */
  rootSizes?: RootSizes;
}

/** What a feature adds to compiling, in the order in which it is used. */
export interface CompileHooks extends Pick<CompileOptions, 'fills' | 'mapPart'> {
  /** Takes the place of the selector of the rule that publishes tokens. */
  publishOn?: string;
  beforeReading?(compilation: Compilation): void;
  readers?: ReaderExtension[];
  /** Selectors are read, and it is known what the rules for each root declare. */
  afterReading?(compilation: Compilation, roots: RootDeclarations): void;
  /** The rules for `<html>` are about to be put below those for `<body>`. */
  beforeOrdering?(compilation: Compilation): void;
  /** `nodes` are those of all the sheets, with their selectors written. */
  afterScoping?(compilation: Compilation, nodes: CssNode[]): void;
}

export const allNodes = ({ sheets }: Compilation): CssNode[] =>
  ([] as CssNode[]).concat(...sheets.map(({ nodes }) => nodes));

/** Whether the host's own CSS is confined to it. */
export const isScoped = ({ sheets }: Compilation): boolean => !!sheets.at(-1)!.scoping?.host;

export function appendRules({ sheets }: Compilation, rules: CssNode[]): void {
  sheets.at(-1)!.nodes.push(...rules);
}

/** Replaces the nodes of each sheet that is confined to a host. */
export function mapScopedSheets(
  { sheets }: Compilation,
  map: (nodes: CssNode[], host: string) => CssNode[],
): void {
  for (const sheet of sheets)
    if (sheet.scoping?.host) sheet.nodes = map(sheet.nodes, sheet.scoping.host);
}
