import { addThemeWishes, attributesOf } from '../choice/attributes.js';
import { themeColorOf } from '../choice/meta-tags.js';
import { untilOutdone, type Hold, type Wishes } from '../choice/overrides.js';
import { onePer } from '../core/cache.js';
import { displayRules } from '../core/display.js';
import { attributeChanges, Subscriptions } from '../dom/subscriptions.js';
import { styleRootOf, type StyleRoot } from '../dom/tree.js';
import { isGlobal } from '../style/config.js';
import type { InheritedOptions } from '../style/options.js';
import { bind, GLOBAL_HOST, outsideOf } from '../style/placeholders.js';
import type { Look } from '../style/state.js';
import { styleFor, type Style } from '../style/style.js';
import type { SheetOrder } from '../styler/adopt/adopt.js';
import { useSheet, type SheetUse } from '../styler/adopt/root-sheets.js';
import { styleShadow } from '../styler/adopt/shadow-styles.js';
import type { Rules } from '../styler/adopt/shared-sheet.js';
import { anyMarked, Marks } from './marks.js';
import type { Region } from './scope.js';
import { pageValues, type LiveLook, type ProviderHost } from './state.js';

/** One paint of a region, before it reaches the page. Features change it in place. */
export interface Painting {
  readonly region: Region;
  readonly look: LiveLook;
  readonly root: StyleRoot;
  /** Gives the selector for this element, and others of its kind, when they have a mark. */
  readonly selectorOf: (mark: string) => string;
  /** For following what the paint rests on, with `onStale` as the listener. */
  readonly subscriptions: Subscriptions;
  readonly onStale: () => void;
  /** Called when another paint replaces this one, or the region leaves the page. */
  readonly endings: (() => void)[];
  rules: Rules;
  /** Each gets a sheet of its own, and the element the mark for it. */
  extraRules: Rules[];
  marks: string[];
  attributes: Wishes;
}

/** Puts one region's look on the page: sheets, marks, tokens and attributes. */
export class Painter {
  readonly marks: Marks;
  /** Matches the region's element; nothing while it is unpainted. */
  selector = '';
  /** How late its sheet comes among those of nested regions. */
  depth = 0;
  /** Asks for another paint, when the page has changed something that the last one rests on. */
  onStale?: () => void;
  readonly #region: Region;
  readonly #subscriptions = new Subscriptions();
  readonly #onStale = (): void => this.onStale?.();
  #repair?: () => void;
  #uses: SheetUse[] = [];
  #painting?: Painting;
  #attributeHold?: Hold;
  /** The selectors, and the sheet ids, of the regions from the outermost to this one. */
  #hosts: string[] = [];
  #ids: string[] = [];

  readonly #onAttribute = ({ attributeName }: MutationRecord): void => {
    if (this.marks.isSpoiltBy(attributeName!)) (this.#repair ??= untilOutdone(this.#onStale))();
  };

  constructor(region: Region) {
    this.#region = region;
    this.marks = new Marks(region.element);
  }

  /** The CSS in force, with the tokens among the rules so that it also works in a copy. */
  get cssText(): string {
    const [own, ...others] = new Set(this.#uses.map(({ shared }) => shared));
    if (!own) return '';
    const { pieces } = styleFor({ ...this.#painting!.look.input, hasShadow: false });
    return others.map(({ css }) => css).join('') + own.rules.toCss(pieces.join(''), own.id);
  }

  paint(look: LiveLook): void {
    const { element, outer, provider, isProvider } = this.#region;
    const { style, input } = look;
    const outerPainter = outer && painterOf(outer);
    const lastTokens = this.#painting?.look.style.inShadow;
    const { root, rules, extraRules, marks, attributes } = this.#plan(look, outerPainter);
    this.depth = rules.order.depth;

    const uses = [useSheet(root, rules, this.#uses[0])];
    if (isGlobal(input) && root !== element.ownerDocument)
      uses.push(useSheet(element.ownerDocument, rules));
    for (const each of extraRules) uses.push(useSheet(root, each));
    this.#replaceUses(uses);

    const { id } = uses[0]!.shared;
    this.selector = isGlobal(input) ? GLOBAL_HOST : this.marks.selector(id);
    this.#hosts = [...(outerPainter ? outerPainter.#hosts : []), this.selector];
    this.#ids = [...(outerPainter ? outerPainter.#ids : []), id];
    if (input.hasShadow && input.scheme) marks.push(input.scheme);
    this.marks.set([...uses.map(({ shared }) => shared.id), ...marks]);
    this.#subscriptions.watch(attributeChanges, element, this.#onAttribute);
    if (isProvider && style.inShadow !== lastTokens) styleHost(provider, style.inShadow);
    this.writeAttributes(attributes);
  }

  writeAttributes(wishes = themeAttributes(this.#region)): void {
    const { element, look } = this.#region;
    const target = look && isGlobal(look.input) ? element.ownerDocument.documentElement : element;
    const hold = Object.keys(wishes).length ? attributesOf(target) : undefined;
    if (hold !== this.#attributeHold) this.#attributeHold?.(this);
    (this.#attributeHold = hold)?.(this, wishes, look!.input.levels.length);
  }

  clear(): void {
    this.#subscriptions.clear();
    this.#end();
    this.writeAttributes({});
    this.#replaceUses([]);
    this.marks.set([]);
    this.selector = '';
  }

  /** Call when `contents` changes, and on each connection: another document takes other sheets. */
  restyleHost(): void {
    styleHost(this.#region.provider, this.#painting?.look.style.inShadow);
  }

  #plan(look: LiveLook, outer?: Painter): Painting {
    const region = this.#region;
    const selectorOf = this.marks.selector;
    const tier = isGlobal(look.input) ? 'global' : 'scoped';
    const order: SheetOrder = { tier, depth: (outer?.depth ?? 0) + 1 };
    this.#end();
    const painting: Painting = (this.#painting = {
      region,
      look,
      root: styleRootOf(region.element),
      selectorOf,
      subscriptions: this.#subscriptions,
      onStale: this.#onStale,
      endings: [],
      rules: rulesFor(look.style, { order, selectorOf, outerHosts: outer ? outer.#hosts : [] }),
      extraRules: [],
      // Each outer region leaves out what has its mark, however far inside.
      marks: outer ? outer.#ids.map(innerMark) : [],
      attributes: themeAttributes(region),
    });
    for (const feature of look.features) feature.beforePaint?.(painting);
    return painting;
  }

  #end(): void {
    for (const end of this.#painting?.endings ?? []) end();
    this.#painting = undefined;
  }

  #replaceUses(uses: SheetUse[]): void {
    for (const use of this.#uses) use.release();
    this.#uses = uses;
  }
}

export const painterOf: (region: Region) => Painter = onePer((region) => new Painter(region));

/** What a region's rules depend on besides its style. */
export interface Place {
  order: SheetOrder;
  selectorOf(mark: string): string;
  /** The selectors of the regions around it, outermost first. */
  outerHosts: string[];
}

/** The mark of the regions inside those whose sheet has this id. */
export const innerMark = (id: string): string => `in-${id}`;

/** Many providers have one style, and a map is slow to look up a long key that is new to it. */
const lastRules = new WeakMap<Style, [place: string, rules: Rules]>();

/** A style's rules for a place. They hold no element, so a shared sheet keeps none alive. */
export function rulesFor(style: Style, { order, selectorOf, outerHosts }: Place): Rules {
  const place = `${order.tier}${order.depth}${selectorOf('')}${outerHosts}\n`;
  const [lastPlace, last] = lastRules.get(style) ?? [];
  if (place === lastPlace) return last!;
  const rules: Rules = {
    key: place + style.templateKey + style.varying.join('\n'),
    templateKey: place + style.templateKey,
    order,
    isPageWide: order.tier === 'global' || style.assembly.template.isPageWide,
    pieces: style.pieces,
    toCss: (piece, id) =>
      bind(piece, {
        self: selectorOf(id),
        ownRegion: outsideOf(anyMarked(innerMark(id))),
        outerHosts,
        marked: selectorOf,
      }),
  };
  lastRules.set(style, [place, rules]);
  return rules;
}

/** A rule for `:host` loses to any rule of the page's, however weak. */
const onHost = (condition: string): string => `:host(:where(${condition}))`;

const SLOT_STYLES =
  // Children inherit through the slot, so for `box-sizing: inherit` it passes on all that is
  // harmless on an element without a box.
  'slot{all:inherit;display:contents;animation:none;transition:none;container:none;zoom:1}';

/** Tokens go in a provider's own shadow root, where a change concerns no other provider. */
export function styleHost({ shadowRoot, contents }: ProviderHost, tokens = ''): void {
  const css = `${displayRules(onHost, contents)}${SLOT_STYLES}:host{${tokens}}`;
  styleShadow(shadowRoot!, css, contents ? ` ${tokens}` : tokens);
}

/** A global provider also writes the attributes of the global ones around it. */
function optionsOnRoot(region?: Region): InheritedOptions[] {
  const input = region?.look?.input;
  return input ? [...(isGlobal(input) ? [input.options] : []), ...optionsOnRoot(region.outer)] : [];
}

/** The attributes that name a region's scheme and theme, if it is to have any. */
export function themeAttributes(region: Region): Wishes {
  const look = region.look!;
  const { input } = look;
  const wishes: Wishes = {};
  for (const options of isGlobal(input) ? optionsOnRoot(region) : [input.options])
    addThemeWishes(wishes, options, look);
  return wishes;
}

/** The colour that a look asks for: `null` for the page's own, and nothing if it has no say. */
function browserColor(host: Element, look: Look): string | null | undefined {
  const { theme, input, style } = look;
  if (!isGlobal(input) || !theme.name) return;
  // A built-in theme's colour is its background, and gives way with that.
  const givesWay =
    theme.themeColor === style.yielding.get('background') && pageValues(host, look)?.background;
  return (!givesWay && theme.themeColor) || (input.levels.length > 1 ? null : undefined);
}

const held = new WeakMap<Element, Hold | undefined>();

/** Keeps a global provider's colour in `<meta name="theme-color">`. */
export function showBrowserColor(host: Element, look: Look): void {
  const color = host.isConnected ? browserColor(host, look) : undefined;
  const hold = color === undefined ? undefined : themeColorOf(host.ownerDocument);
  const last = held.get(host);
  if (hold !== last) {
    last?.(host);
    held.set(host, hold);
  }
  hold?.(host, { color: color! }, look.input.levels.length);
}
