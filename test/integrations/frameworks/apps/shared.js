import { css, themes } from '../../server/fixtures.js';

/** What the app's listeners and effects have seen, for the test to read. */
export const seen = (globalThis.seen = { changes: [], errors: [], effects: [], measures: [] });

export const named = { css, themes };

/** As a chart does, when it is mounted and updated. */
export const measure = (element) =>
  void seen.measures.push(`${element.id} ${getComputedStyle(element).color}`);

export const listeners = {
  onThemeChange: ({ detail }) => seen.changes.push(detail.resolvedTheme ?? detail.tokens.ink),
  onThemeError(event) {
    event.preventDefault();
    seen.errors.push(event.detail.code);
  },
};

export function noteEffect(id, ink) {
  if (id === 'text' && ink)
    seen.effects.push([ink, getComputedStyle(document.getElementById(id)).color]);
}

const calculateVariants = (name) => (name === 'ink' ? { radius: '7px' } : {});

/** Settings travel as JSON, so a flag stands for the function. Every render gets fresh objects. */
export const propsOf = ({ hasVariants, ...props }) => ({
  ...JSON.parse(JSON.stringify(props)),
  ...(hasVariants && { calculateVariants }),
});

/** Keeps what `useTheme` gave a component in its first and in its latest render. */
export function noteRender(id, state, setters) {
  const reader = ((globalThis.readers ??= {})[id] ??= { first: state });
  Object.assign(reader, { latest: state }, setters);
}
