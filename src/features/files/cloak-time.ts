/** The longest that `cloak` hides content, in milliseconds. */
export const CLOAK_TIME = 3000;

/** The animation by which a server's rules hide it, and so keep that time without a script. */
export const CLOAK_ANIMATION = 'tp-cloak';
