// How one character is written, inside a class and outside.

import { CODE_UNITS, HIGH_START, LOW_END, RangeSet } from '@finitary/core/internal';

/**
 * The characters that stand for themselves. Each is visible, runs left to right and does not
 * combine with its neighbour. The list is fixed, so output does not vary with the host's Unicode.
 */
const VISIBLE = RangeSet.fromRanges([
  [0x20, 0x7e],
  [0xa1, 0xac],
  [0xae, 0x2af], // Latin
  [0x391, 0x3a1],
  [0x3a3, 0x481], // Greek and Cyrillic
  [0x2010, 0x2027], // Dashes and quotation marks
  [0x20a0, 0x20bf], // Currencies
  [0x2190, 0x22ff], // Arrows and operators
  [0x3041, 0x3096],
  [0x30a1, 0x30fc], // Kana
  [0x4e00, 0x9fa5], // Han
  [0xac00, 0xd7a3], // Hangul
  [0x1f300, 0x1f3fa],
  [0x1f400, 0x1f64f], // Emoji
]);

/** NUL, which must be written {@link LONG_NUL} if a digit follows. */
export const NUL = '\\0';
/** NUL, whatever follows. */
export const LONG_NUL = '\\x00';

const CONTROLS: Readonly<Record<number, string>> = {
  0: NUL,
  9: '\\t',
  10: '\\n',
  11: '\\v',
  12: '\\f',
  13: '\\r',
};

/** The characters that need a backslash outside a class. With `/`, output fits in a literal. */
export const SYNTAX = '\\^$.*+?()[]{}|/';

/** Whether a character can be shown as it is. */
export function isVisible(code: number): boolean {
  return VISIBLE.has(code);
}

/**
 * Writes a character, after a backslash if it is one of `special`. Under `u` a surrogate is
 * written with braces, the only form that does not fuse with its neighbour.
 */
export function characterText(code: number, special: string, unicode: boolean): string {
  if (isVisible(code)) {
    const character = String.fromCodePoint(code);
    return special.includes(character) ? `\\${character}` : character;
  }
  if (code in CONTROLS) return CONTROLS[code];
  const hex = code.toString(16);
  if (code < 0x100) return `\\x${hex.padStart(2, '0')}`;
  const braces = code >= CODE_UNITS || (unicode && code >= HIGH_START && code < LOW_END);
  return braces ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

/** Writes text as a pattern that matches just that text, with or without `u`. */
export function escapeText(text: string): string {
  return Array.from(text, (character) => {
    if (character.length > 1) return character;
    const code = character.charCodeAt(0);
    return code === 0 ? LONG_NUL : characterText(code, SYNTAX, false);
  }).join('');
}
