import type { Root } from 'postcss';
import { classSelector } from '../../core/prefix/selector.js';
import { quote } from '../../core/syntax/characters.js';
import type { Colors } from '../../plugins/palette/colors.js';

/** What `generateThemeHelpers` writes in place of a key, since a Sass module sees no palette. */
const EACH_KEY = 'themify-each-key';

/** Repeats each of the mixin's rules for every key. */
export function expandHelperClasses(root: Root, colors: Colors): void {
  root.walkRules(new RegExp(`\\.${EACH_KEY}-`), (template) => {
    const rules = [...colors.get('light')!.keys()].map((key) => {
      const selector = template.selector.replaceAll(`.${EACH_KEY}`, () => classSelector(key));
      const rule = template.clone({ selector });
      rule.walkDecls((declaration) => {
        declaration.value = declaration.value.replaceAll(EACH_KEY, () => quote(key));
      });
      return rule;
    });
    template.before(rules).remove();
  });
}
