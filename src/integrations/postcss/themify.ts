import type { AtRule, Declaration, Node, Plugin, Root } from 'postcss';
import { classSelector } from '../../core/prefix/selector.js';
import { quote } from '../../core/syntax/characters.js';
import type { Choice } from '../../plugins/palette/arguments.js';
import { colorOf, fade, type Colors } from '../../plugins/palette/colors.js';
import { hasCalls, isCall, piecesOf } from './calls.js';
import { callValue, declarePalettes, differsByScheme } from './custom-properties.js';
import { writeFallback } from './fallback-files.js';
import { fallbackParts } from './fallback-rules.js';
import { checkVersion, readOptions, type ThemifyOptions } from './options.js';

/** These at-rules belong to no element, so `var()` means nothing in them. */
const holdsDescriptors = (node: Node | undefined): boolean =>
  node?.type === 'atrule' && /^(property|font-palette-values)$/i.test((node as AtRule).name);

/** A PostCSS plugin for plain CSS or the output of Sass. It replaces each `themify()` call. */
export function themify(options: ThemifyOptions): Plugin {
  const settings = readOptions('themify', options);
  const { colors } = settings;

  /** Replaces the `themify()` calls in a declaration, and returns them. */
  function replaceCalls(declaration: Declaration): Choice[] {
    const valueOf = (call: Choice): string =>
      holdsDescriptors(declaration.parent)
        ? fade(colorOf(colors, 'light', call.light.key)!, call.light.alpha)
        : callValue(call, colors);
    const pieces = piecesOf(declaration, colors);
    declaration.value = pieces.map((piece) => (isCall(piece) ? valueOf(piece) : piece)).join('');
    return pieces.filter(isCall);
  }

  return {
    postcssPlugin: 'themify',
    prepare: checkVersion,
    // The plugin runs on exit, so that it sees calls which other plugins write or complete.
    OnceExit(root, helpers) {
      // `initThemify` leaves this variable behind where both plugins run after Sass.
      root.walkDecls('$palette', (variable) => void variable.remove());
      expandHelperClasses(root, colors);
      if (settings.fallback) {
        writeFallback(root.source?.input.file, fallbackParts(root, settings), settings);
      }
      const calls: Choice[] = [];
      root.walkDecls((declaration) => {
        if (hasCalls(declaration, colors))
          for (const call of replaceCalls(declaration)) calls.push(call);
      });
      if (settings.createVars ? calls.length : calls.some(differsByScheme)) {
        declarePalettes(root, settings, helpers);
      }
    },
  };
}
themify.postcss = true as const;

/** What `generateThemeHelpers` writes in place of a key, since a Sass module sees no palette. */
const EACH_KEY = 'themify-each-key';

/** Repeats each of the mixin's rules for every key. */
function expandHelperClasses(root: Root, colors: Colors): void {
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
