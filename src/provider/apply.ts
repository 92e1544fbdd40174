import { attributesOf } from '../choice/attributes.js';
import { untilOutdone, type Hold } from '../choice/overrides.js';
import { onePer } from '../core/cache.js';
import type { SheetOrder } from '../styler/adopt/adopt.js';
import { useSheet, type SheetUse } from '../styler/adopt/root-sheets.js';
import { Subscriptions } from '../dom/subscriptions.js';
import { styleRootOf } from '../dom/tree.js';
import { attributeChanges } from '../dom/watcher.js';
import { GLOBAL_HOST } from '../style/placeholders.js';
import { isGlobal } from '../style/config.js';
import { styleFor } from '../style/style.js';
import type { LiveLook } from './state.js';
import type { Region } from './scope.js';
import { styleHost } from './effects/host-styles.js';
import { Marks } from './marks.js';
import type { Painting } from './effects/painting.js';
import { innerMark, rulesFor } from './effects/rules.js';
import { themeAttributes } from './effects/theme-attributes.js';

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
