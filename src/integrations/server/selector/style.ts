import { OPT_OUT_PROPERTY } from '../../../core/opt-out.js';
import { weightOf } from '../../../core/prefix/selector.js';
import { decodeEscapes, escapeName } from '../../../core/syntax/characters.js';
import { keepMatcher } from '../../../core/tokens/keep.js';
import type { StyleConfig, StyleHooks } from '../../../style/config.js';
import { SELF } from '../../../style/placeholders.js';
import { withVariants, type CalculateVariants } from '../../../themes/variants.js';
import { attributesFor } from '../attributes.js';
import { chainOf, type Provider } from '../provider.js';

/** Returns a test for whether the CSS, a token or `keep` names a token. */
function usedTokens(provider: Provider): (name: string) => boolean {
  const chain = chainOf(provider).map(({ options }) => options);
  const texts = chain.flatMap((options) =>
    Object.values(attributesFor({ ...options, src: undefined, themesSrc: undefined })),
  );
  const properties = new Set(texts.join(' ').match(/--(?:[\w\x80-\uffff-]|\\.)+/g));
  const used = new Set([...properties].map((property) => decodeEscapes(property.slice(2))));
  // `*` alone leaves every `var()` to the browser, and asks for no token in particular.
  const keep = chain.findLast(({ keep }) => keep)?.keep ?? [];
  const isKept = keepMatcher(
    [keep]
      .flat()
      .join(' ')
      .replace(/(^|\s)\*/g, ''),
  );
  const prefix = chain.findLast(({ varPrefix }) => varPrefix)?.varPrefix ?? '';
  // A plugin may read any token.
  const hasPlugins = chain.some(({ plugins }) => plugins?.length);
  return (name) =>
    used.has(name) ||
    used.has(prefix + name) ||
    isKept(name) ||
    (hasPlugins && texts.some((text) => text.includes(name)));
}

/** Under `native` a variant is relative to its token, so that it follows a tenant's value too. */
const usedVariants =
  (
    isUsed: (name: string) => boolean,
    { native, varPrefix = '' }: StyleConfig['options'],
  ): CalculateVariants =>
  (name, value) => {
    const relative = (hex: string): string =>
      `rgb(from var(--${escapeName(varPrefix + name)}) r g b / calc(${parseInt(hex.slice(-2), 16)} / 255))`;
    const variants = [...withVariants(new Map([[name, value]]), () => {})].slice(1);
    return Object.fromEntries(
      variants
        .filter(([variant]) => isUsed(variant))
        .map(([variant, hex]) => [variant, native ? relative(hex) : hex]),
    );
  };

/** The hooks that leave out what the input does not use. They run before any others. */
export function selectorStyle(provider: Provider): StyleHooks {
  const isUsed = usedTokens(provider);
  const chain = chainOf(provider);
  const invertsImages = chain.some(({ sheet }) => sheet.text.includes('invert-safe'));
  const hasOwnVariants = chain.some(({ options }) => options.calculateVariants);
  let variants: CalculateVariants | undefined;
  return {
    name: `selector ${invertsImages}`,
    configure(config) {
      const { options, builtInValues } = config;
      if (!hasOwnVariants) options.calculateVariants = variants ??= usedVariants(isUsed, options);
      config.builtInValues &&= new Map([...builtInValues!].filter(([name]) => isUsed(name)));
    },
    // The scheme joins the tokens, unless it has to give way to the stylesheet's own.
    beforeFill(filling, { hostProperties }) {
      const { scheme, published } = filling;
      if (scheme && !hostProperties.has('color-scheme'))
        filling.published = `color-scheme:${scheme};--tp-scheme:${scheme};${published}`;
    },
    afterFill({ pieces, varying, compiled }, { options }) {
      const [schemeRule] = varying;
      if (!schemeRule) return;
      const index = pieces.indexOf(schemeRule);
      // The rules that invert images come just before it.
      if (!invertsImages) pieces[index - 1] = '';
      // Under `native`, the stylesheet's rules for the root do not have the selector's specificity.
      const host = options.native ? `:where(${SELF})${weightOf(':root')}` : SELF;
      pieces[index] = compiled.hostProperties.has('color-scheme')
        ? schemeRule.replace(` var(${OPT_OUT_PROPERTY},)`, '').replace(SELF, host)
        : '';
    },
  };
}
