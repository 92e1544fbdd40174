export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';
export const BLACK = 'rgb(0, 0, 0)';

export const css = 'p { color: var(--ink); border-radius: var(--radius) }';

export const themes = {
  light: { ink: 'red' },
  dark: { ink: 'blue', radius: '4px' },
  forest: { ink: 'green' },
};

/** Attributes as they are written in a start tag. */
export const attributeText = (attributes) =>
  Object.entries(attributes)
    .map(
      ([name, value]) => ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
    )
    .join('');

/** A rendered provider, after its style. */
export const markup = ({ html, attributes }, content = '<p id="text">Text</p>', more = {}) =>
  `${html}<theme-provider${attributeText({ ...attributes, ...more })}>${content}</theme-provider>`;

/** Every computed value on the page, as lines. It names nothing outside itself, to run in any page. */
export function computedStyles(page = document) {
  const elements = page.querySelectorAll(':root, body, body :not(style, script, link)');
  return [...elements].flatMap((element) =>
    ['', '::before'].flatMap((pseudo) => {
      const style = page.defaultView.getComputedStyle(element, pseudo);
      return [...new Set([...style, '--ink', '--radius', '--app-ink'])]
        .sort()
        .map(
          (name) =>
            `${element.localName}#${element.id}${pseudo} ${name}: ${style.getPropertyValue(name)}`,
        );
    }),
  );
}

/** The lines that only one of two results of `computedStyles` has at its place. */
export const differences = (before, after) =>
  Array.from({ length: Math.max(before.length, after.length) }, (_, index) => [
    before[index],
    after[index],
  ])
    .filter(([a, b]) => a !== b)
    .slice(0, 5);
