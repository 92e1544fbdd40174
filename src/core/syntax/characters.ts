const TAB = 0x09;
export const NEWLINE = 0x0a;
const SPACE = 0x20;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const SINGLE_QUOTE = 0x27;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const ASTERISK = 0x2a;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const AT_SIGN = 0x40;
export const OPEN_SQUARE = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_SQUARE = 0x5d;
export const OPEN_CURLY = 0x7b;
export const CLOSE_CURLY = 0x7d;

const ASCII_END = 0x80;
const NAME_CHARACTERS = Uint8Array.from({ length: ASCII_END }, (_, code) =>
  Number(/[\w-]/.test(String.fromCharCode(code))),
);

export const isNameCharacter = (code: number): boolean =>
  code < ASCII_END ? NAME_CHARACTERS[code] === 1 : code >= ASCII_END;

export const isSpace = (code: number): boolean =>
  code === SPACE || code === NEWLINE || code === TAB;

/** The preprocessing step of CSS Syntax. It also frees U+0000 for use as a placeholder. */
export const normalize = (text: string): string =>
  text.includes('\r') || text.includes('\f') || text.includes('\0')
    ? text.replace(/\r\n?|\f/g, '\n').replaceAll('\0', '\ufffd')
    : text;

/** The text that an identifier, or the inside of a string, stands for. */
export function decodeEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:([\da-f]{1,6})[ \t\n]?|\n|([^]))/gi, (_, hex?: string, other = '') => {
    const code = parseInt(hex ?? '', 16);
    return hex ? String.fromCodePoint(code && code <= 0x10ffff ? code : 0xfffd) : other;
  });
}

/** A name as CSS compares it when letter case does not count. */
export const keyword = (text: string): string => decodeEscapes(text).toLowerCase();

export const isString = (token: string): boolean => token[0] === '"' || token[0] === "'";

/** The text that a string or identifier token stands for. */
export const unquote = (token: string): string =>
  decodeEscapes(isString(token) ? token.slice(1, -1) : token);

const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

export const quote = (text: string): string => `"${text.replace(/["\\\n\r\f]/g, hexEscape)}"`;

export const escapeName = (name: string): string =>
  /^[\w-]*$/.test(name) ? name : name.replace(/[^\w\x80-\uffff-]/g, hexEscape);
