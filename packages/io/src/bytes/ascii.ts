// The bytes that the scanners look for. `OPEN` and `CLOSE` are square brackets.
export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const COMMA = 0x2c;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const OPEN = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE = 0x5d;
