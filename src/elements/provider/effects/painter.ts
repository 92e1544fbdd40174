import { onePer } from '../../../core/cache.js';
import type { PageCss } from '../../../dom/page-css.js';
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
import { claimKeyframes, type KeyframeClaim } from './keyframe-names.js';
import { Marks } from './marks.js';
import { modeMarks, modeSources } from './modes.js';
import { innerMark, rulesFor } from './rules.js';
import { SchemeWriter } from './scheme-writer.js';

/** Puts one region's look on the page: sheets, marks, tokens and the scheme attribute. */
export class Painter {
  readonly marks: Marks;
  /** Matches the region's element; nothing while it is unpainted. */
  selector = '';
  /** Asks for another paint, when the page has changed something that the last one rests on. */
  onStale?: () => void;
  readonly #region: Region;
  readonly #subscriptions = new Subscriptions();
  readonly #schemeWriter = new SchemeWriter();
  readonly #onStale = (): void => this.onStale?.();
  #repair?: () => void;
  #keyframeClaim?: KeyframeClaim;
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

  /** With `native`: the keyframes whose own names are taken. */
  get renamedKeyframes(): Set<string> | undefined {
    return this.#keyframeClaim?.renamed;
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

    this.#claimKeyframes(look);
    const rules = rulesFor(style, {
      order: { tier: isGlobal(input) ? 'global' : 'scoped', depth: this.#depth },
      selectorOf: this.marks.selector,
      outerHosts,
      renamedKeyframes: this.renamedKeyframes,
    });
    const root = styleRootOf(element);
    const uses = [useSheet(root, rules, this.#uses[0])];
    if (isGlobal(input) && root !== element.ownerDocument)
      uses.push(useSheet(element.ownerDocument, rules));
    if (isIsolated(input))
      uses.push(useSheet(root, resetRules(look, this.#pageCss(), this.marks.selector)));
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
    this.#schemeWriter.write(element, input);
  }

  clear(): void {
    this.#subscriptions.clear();
    this.#releaseKeyframes();
    this.#schemeWriter.clear();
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

  #releaseKeyframes(): void {
    this.#keyframeClaim?.release();
    this.#keyframeClaim = undefined;
  }

  #claimKeyframes({ input, style }: LiveLook): void {
    const { keyframes } = style.assembly;
    this.#releaseKeyframes();
    if (!input.native || !keyframes.size) return;
    const page = this.#pageCss();
    const pageNames = input.isolate
      ? animationNames(page, keyframes, input.isServerRendered)
      : page.keyframes;
    this.#keyframeClaim = claimKeyframes(styleRootOf(this.#region.element), keyframes, pageNames);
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
}

export const painterOf: (region: Region) => Painter = onePer((region) => new Painter(region));
