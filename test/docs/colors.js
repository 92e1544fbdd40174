export const BLACK = 'rgb(0, 0, 0)';
export const WHITE = 'rgb(255, 255, 255)';
export const CLEAR = 'rgba(0, 0, 0, 0)';
export const GOLD = 'rgb(255, 215, 0)';
export const NAVY = 'rgb(0, 0, 128)';
export const SKY_BLUE = 'rgb(135, 206, 235)';
export const TEAL = 'rgb(0, 128, 128)';
/** #c2185b, the brand in most samples. */
export const BRAND = 'rgb(194, 24, 91)';
/** #222, the dark page in most samples. */
export const CHARCOAL = 'rgb(34, 34, 34)';
export const DARK_BOOTSTRAP = 'rgb(33, 37, 41)';
