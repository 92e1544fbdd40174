import { topLevelRules } from '../core/syntax/top-level-rules.js';

/** A provider has this from its shadow root, which a simulated DOM does not style. */
const DISPLAY =
  ':where(theme-provider:not([hidden])){display:block}' +
  ':where(theme-provider[contents]:not([hidden])){display:contents}';
/** A selector that ends `:where([mark],[mark] *)`: the hosts it may start at, its middle, the mark. */
const WITHIN_MARK = /(?<=^|[{},])(:is\([^()]*\))?([^{},]*):where\((\[[\w-]+\]),\3 \*\)/g;
/** What a portal's rules add to that. */
const WITHIN_HOSTS = /:where\((:is\([^()]*\)),\1 \*\):is\(\*,\1\)/g;

const written = new WeakMap<Node, [css: string, style: HTMLStyleElement]>();

/** jsdom cannot adopt sheets, and happy-dom overlooks changes to them. Neither has fonts. */
export const isSimulated = (page: Document): boolean =>
  !('adoptedStyleSheets' in page && 'fonts' in page);

/** Stands in for a constructed sheet. It is only ever rewritten as a whole. */
export class TextSheet {
  readonly cssRules = [];
  text = '';

  replaceSync(css: string): void {
    this.text = css;
  }
}

/** Nearly the same selectors, for happy-dom, which takes no combinator in parentheses. */
const startingAtMarks = (css: string): string =>
  css
    .replace(WITHIN_HOSTS, '')
    .replace(WITHIN_MARK, (_, hosts: string, middle: string, mark: string) =>
      hosts ? mark + middle : `:where(${mark}) ${middle}`,
    );

/** Keeps all of a root's sheets in one `<style>`. */
export function writeStyleElement(root: Document | ShadowRoot, sheets: TextSheet[]): void {
  const css = sheets.map(({ text }) => text).join('');
  const [lastCss, last] = written.get(root) ?? [];
  if (css === lastCss && last!.isConnected) return;
  last?.remove();
  if (!css) return;
  const style = (root.ownerDocument ?? root).createElement('style');
  written.set(root, [css, style]);
  ((root as Partial<Document>).head ?? root).append(style);
  const usable = style.matches(':is(head style)') ? css : startingAtMarks(css);
  // Given text, jsdom would log an error and drop every rule over one that it does not know.
  for (const rule of topLevelRules(DISPLAY + usable)) {
    try {
      style.sheet!.insertRule(rule, style.sheet!.cssRules.length);
    } catch {
      // A browser would skip it too.
    }
  }
}
