const SVG = 'http://www.w3.org/2000/svg';

/** Elements that only draw. Nothing here runs script, animates an attribute or navigates. */
const DRAWING_TAG =
  /^(svg|g|path|circle|ellipse|rect|line|polyline|polygon|text|defs|use|mask|clipPath|(linear|radial)Gradient|stop)$/;
const HTML_TAG = /^(span|b|i|img)$/i;
const MARKUP = /<(\/?)([^\s<>/]*)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>|[^<]+/g;
const ATTRIBUTE = /\s([a-z][\w-]*)\s*=\s*(["'])([^]*?)\2/gi;
const MAX_LENGTH = 50_000;

function fromBase64(icon: string): string {
  try {
    const bytes = atob(icon.replace(/^data:.*?base64,/, ''));
    const markup = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    return /^\s*[<&\p{Emoji_Presentation}]/u.test(markup) ? markup : icon;
  } catch {
    return icon;
  }
}

/**
 * Builds a customer's SVG or HTML icon from the elements that are known to be harmless. It is read
 * here because the browser's parsers are closed to us under Trusted Types.
 */
export function drawIcon(icon: string, box: Element): void {
  const page = box.ownerDocument;
  const open: (Element | undefined)[] = [box];
  box.replaceChildren();
  for (const [text, slash, tag, attributes] of fromBase64(icon)
    .slice(0, MAX_LENGTH)
    .matchAll(MARKUP)) {
    const parent = open.at(-1);
    if (tag === undefined) {
      parent?.append(
        text.replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (_, code) =>
          String.fromCodePoint(Number(`0${code}`)),
        ),
      );
    } else if (slash) {
      if (open.length > 1) open.pop();
    } else if (/^\w/.test(tag)) {
      const element = DRAWING_TAG.test(tag)
        ? page.createElementNS(SVG, tag)
        : HTML_TAG.test(tag)
          ? page.createElement(tag)
          : undefined;
      for (const [, name, , value] of attributes!.matchAll(ATTRIBUTE)) {
        if (element && /^style$/i.test(name!)) element.style.cssText = value!;
        else if (
          !/^(on|tabindex|autofocus|popover)/i.test(name!) &&
          (!/href/i.test(name!) || value![0] === '#')
        )
          element?.setAttribute(name!, value!);
      }
      if (element) parent?.append(element);
      if (!attributes!.endsWith('/') && tag !== 'img') open.push(parent && element);
    }
  }
}
