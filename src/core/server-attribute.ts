/** Marks an element that `renderTheme` styled, and names the server's rules for it. */
export const SERVER_ATTRIBUTE = 'data-theme-server';

/** Marks one whose rules were made without its files, and so are no better than its own. */
export const WITHOUT_FILES_ATTRIBUTE = 'data-theme-without-files';

/** What its value starts with. In versions 1 and 2 of the format that is `t`. */
export const SERVER_ID_START = 'u';
