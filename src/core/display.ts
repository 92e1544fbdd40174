const UNTIL_FOUND = '[hidden=until-found i]';

/** A `<div>` has no box with these. */
const NOT_SHOWN = `[hidden]:not(${UNTIL_FOUND}),[popover]:not(:popover-open)`;

/** A provider is displayed as a `<div>` is. `when` gives its selector for a condition. */
export const displayRules = (when: (condition: string) => string, contents?: boolean): string =>
  `${when(`:not(${NOT_SHOWN})`)}{display:block}` +
  // A browser that does not know this value would now show the content.
  `${when(UNTIL_FOUND)}{content-visibility:hidden}` +
  // Hiding until found, and popping over, take a box.
  (contents ? `${when(':not([hidden],[popover])')}{display:contents}` : '');
