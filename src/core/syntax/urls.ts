import { decodeEscapes, isString, keyword, quote, unquote } from './characters.js';
import { components, isBlank, splitFunction } from './scanner.js';

/** The address in a `url()` or a string; nothing for any other component. */
export function urlIn(component: string): string | undefined {
  if (isString(component)) return unquote(component);
  const [name, inside] = splitFunction(component);
  if (name !== 'url' || inside === undefined) return;
  const address = inside.trim();
  return isString(address) ? unquote(components(address)[0]!) : decodeEscapes(address);
}

/** What follows the address in `url("…" cross-origin(anonymous))`. */
export function modifiersIn(component: string): string {
  const inside = isString(component) ? '' : splitFunction(component)[1]!.trim();
  return isString(inside) ? components(inside).slice(1).join('') : '';
}

/** Whether an address depends on the file that holds it. A fragment, or nothing, does not. */
export const isRelative = (address: string): boolean => !/^(#|$|[a-z][\w+.-]*:)/i.test(address);

/** Rewrites the relative addresses in a value, so that it means the same from any stylesheet. */
export function resolveUrls(value: string, base: string, stringsAreUrls = false): string {
  if (!stringsAreUrls && !/url\(|image-set\(|\\/i.test(value)) return value;
  const resolve = (component: string): string => {
    const isText = isString(component);
    if (isBlank(component) || (isText && !stringsAreUrls)) return component;
    const address = urlIn(component);
    if (address !== undefined) {
      const canResolve = isRelative(address) && URL.canParse(address, base);
      if (!canResolve) return component;
      return `url(${quote(new URL(address, base).href)}${modifiersIn(component)})`;
    }
    const open = component.indexOf('(') + 1;
    if (!open || !component.endsWith(')')) return component;
    const head = component.slice(0, open);
    const isImageSet = keyword(head).endsWith('image-set(');
    return `${head}${resolveUrls(component.slice(open, -1), base, isImageSet)})`;
  };
  return components(value).map(resolve).join('');
}
