/** The `<meta>` by which a page asks browsers not to darken it. happy-dom needs the quotes. */
export const OPT_OUT_META = 'meta[name="color-scheme" i][content~="only" i]';

/** The server's rules set this to `only` on a page that has one. */
export const OPT_OUT_PROPERTY = '--tp-opt-out';
