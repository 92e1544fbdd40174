/** Marks an element that `renderTheme` styled, and names the server's rules for it. */
export const SERVER_ATTRIBUTE = 'data-theme-server';
