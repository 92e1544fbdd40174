import type { Scheme } from '../../../core/template/slots.js';
import type { HeldValue } from '../../../dom/held-value.js';
import type { PageCss } from '../../../dom/page-css.js';
import { schemeAttribute } from '../../../dom/scheme-attribute.js';
import { useSheet, type SheetUse } from '../../../dom/sharing/root-sheets.js';
import { Subscriptions } from '../../../dom/subscriptions.js';
import { styleRootOf } from '../../../dom/tree.js';
import { attributeChanges, untilOutdone } from '../../../dom/watcher.js';
import { GLOBAL_HOST } from '../../../themes/placeholders.js';
import { styleFor } from '../../../themes/style.js';
import { isGlobal, isIsolated } from '../../../themes/styler-for.js';
import type { LiveLook } from '../host.js';
import { followPageCss } from '../inputs/page-sheets.js';
import { asRegion, type Region } from '../tree/region.js';
import { regionAround } from '../tree/registry.js';
import { styleHost } from './host-styles.js';
import { animationNames, resetRules } from './isolation.js';
import { KeyframeNames } from './keyframe-names.js';
import { Marks } from './marks.js';
import { modeMarks, modeSources } from './modes.js';
import { innerMark, rulesFor } from './rules.js';

/** Puts one region's look on the page: sheets, marks, tokens and the scheme attribute. */
export class Painter {
  readonly marks: Marks;
  /** Matches the region's element; nothing while it is unpainted. */
  selector = '';
  /** Asks for another paint, when the page has changed something that the last one rests on. */
  onStale?: () => void;
  readonly #region: Region;
  readonly #subscriptions = new Subscriptions();
  readonly #onStale = (): void => this.onStale?.();
  #repair?: () => void;
  #keyframeNames?: KeyframeNames;
  #schemeAttribute?: HeldValue<Scheme>;
  #uses: SheetUse[] = [];
  #look?: LiveLook;
  #depth = 0;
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
    const { pieces } = styleFor({ ...this.#look!.input, hasShadow: false });
    return others.map(({ css }) => css).join('') + own.rules.toCss(pieces.join(''), own.id);
  }

  paint(look: LiveLook): void {
    const { element, outer, isPortal } = this.#region;
    const { style, input } = look;
    const outerPainter = outer && painterOf(outer);
    const outerHosts = outerPainter ? outerPainter.#hosts : [];
    const outerIds = outerPainter ? outerPainter.#ids : [];
    // A portal such as `<body>` holds its own provider, and is then the outer of the two.
    const holdsOuter = outer && element.contains(outer.element);
    // A portal must also win over an unrelated provider that it lies in.
    const around = isPortal ? asRegion(regionAround(element)) : undefined;
    const depths = [outer, around].map((region) => (region ? painterOf(region).#depth : 0));
    this.#depth = holdsOuter ? 0 : Math.max(...depths) + 1;

    const rules = rulesFor(style, {
      order: { tier: isGlobal(input) ? 'global' : 'scoped', depth: this.#depth },
      selectorOf: this.marks.selector,
      outerHosts,
      takenNames: this.#takenNames(look),
    });
    const root = styleRootOf(element);
    const uses = [useSheet(root, rules, this.#uses[0])];
    if (isGlobal(input) && root !== element.ownerDocument)
      uses.push(useSheet(element.ownerDocument, rules));
    if (isIsolated(input))
      uses.push(
        useSheet(root, resetRules(look, outer?.look, this.#pageCss(), this.marks.selector)),
      );
    this.#replaceUses(uses);

    const { id } = this.#uses[0]!.shared;
    this.selector = isGlobal(input) ? GLOBAL_HOST : this.marks.selector(id);
    this.#hosts = [...outerHosts, this.selector];
    this.#ids = [...outerIds, id];
    // A mark for every outer region, since a portal may lie in any of them.
    const innerMarks = holdsOuter ? [] : outerIds.map(innerMark);
    const schemeMark = (input.hasShadow && input.scheme) || [];
    const ids = uses.map(({ shared }) => shared.id);
    this.marks.set([ids, innerMarks, schemeMark, this.#modeMarks(look)].flat());
    this.#subscriptions.watch(attributeChanges, element, this.#onAttribute);
    if (!isPortal && style.inShadow !== this.#look?.style.inShadow)
      styleHost(element, style.inShadow);
    this.#look = look;
    this.#writeScheme(look);
  }

  clear(): void {
    this.#subscriptions.clear();
    this.#keyframeNames?.release?.();
    this.#schemeAttribute?.request(this);
    this.#replaceUses([]);
    this.marks.set([]);
    this.selector = '';
    this.#look = undefined;
  }

  /** Call on each connection: a shadow root loses its sheets on the way to another document. */
  restyleHost(): void {
    styleHost(this.#region.element, this.#look?.style.inShadow);
  }

  #replaceUses(uses: SheetUse[]): void {
    for (const use of this.#uses) use.release();
    this.#uses = uses;
  }

  #pageCss(): PageCss {
    return followPageCss(styleRootOf(this.#region.element), this.#subscriptions, this.#onStale);
  }

  #takenNames({ input, style }: LiveLook): boolean[] {
    const { keyframes } = style.assembly;
    this.#keyframeNames?.release?.();
    if (!input.native || !keyframes.size) return [];
    const page = this.#pageCss();
    const pageNames = input.isolate
      ? animationNames(page, keyframes, input.isServerRendered)
      : page.keyframes;
    const root = styleRootOf(this.#region.element);
    return (this.#keyframeNames ??= new KeyframeNames()).claim(root, keyframes, pageNames);
  }

  #modeMarks({ style }: LiveLook): string[] {
    const { element, outer } = this.#region;
    const { modes } = style.assembly;
    if (!modes.size || (!outer && styleRootOf(element) === element.ownerDocument)) return [];
    const sources = modeSources(this.#region);
    for (const source of sources)
      this.#subscriptions.watch(attributeChanges, source, this.#onStale);
    return modeMarks(modes, sources);
  }

  #writeScheme({ input }: LiveLook): void {
    const { element, isPortal } = this.#region;
    // A library would style a portal that has the attribute as it does a page, background and all.
    const name = isPortal && input.native ? undefined : input.schemeAttribute;
    const target = isGlobal(input) ? element.ownerDocument.documentElement : element;
    const attribute = name ? schemeAttribute(target, name) : undefined;
    if (attribute !== this.#schemeAttribute) this.#schemeAttribute?.request(this);
    (this.#schemeAttribute = attribute)?.request(this, input.scheme);
  }
}

const painters = new WeakMap<Region, Painter>();

export function painterOf(region: Region): Painter {
  if (!painters.has(region)) painters.set(region, new Painter(region));
  return painters.get(region)!;
}
