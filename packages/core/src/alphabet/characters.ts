/** The number of UTF-16 code units. */
export const CODE_UNITS = 0x10000;
/** The number of Unicode code points. */
export const CODE_POINTS = 0x110000;
/** The first high surrogate. */
export const HIGH_START = 0xd800;
/** The first low surrogate, just past the high ones. */
export const LOW_START = 0xdc00;
/** Just past the last low surrogate. */
export const LOW_END = 0xe000;

/** Whether `code` is the first half of a surrogate pair. */
export function isHighSurrogate(code: number): boolean {
  return code >= HIGH_START && code < LOW_START;
}

/** Whether `code` is the second half of a surrogate pair. */
export function isLowSurrogate(code: number): boolean {
  return code >= LOW_START && code < LOW_END;
}

/** The code point that a surrogate pair stands for. */
export function joinSurrogates(high: number, low: number): number {
  return CODE_UNITS + ((high - HIGH_START) << 10) + (low - LOW_START);
}

/** The code point of a one-character string, or -1 for any other value. */
export function codeOf(symbol: unknown): number {
  if (typeof symbol !== 'string') return -1;
  const code = symbol.codePointAt(0) ?? -1;
  return symbol.length === (code >= CODE_UNITS ? 2 : 1) ? code : -1;
}

/** Whether a symbol is a string of one code point. */
export function isCharacter(symbol: unknown): boolean {
  return codeOf(symbol) >= 0;
}
