// Characters that cannot be seen, or that a file cannot hold, are written as in JavaScript.

/** Fixed ranges, not Unicode properties, so that output does not depend on the host's version. */
const INVISIBLE_RANGES =
  '\\u0300-\\u036f\\0-\\x1f\\x7f-\\xa0\\xad\\u061c\\u1680\\u180e\\u2000-\\u200f\\u2028-\\u202f' +
  '\\u205f-\\u206f\\u3000\\ud7fc-\\uf8ff\\ufdd0-\\ufdef\\ufe00-\\ufe0f\\ufeff\\ufff0-\\uffff' +
  '\\u{1fffe}\\u{1ffff}\\u{2fffe}\\u{2ffff}\\u{3fffe}-\\u{10ffff}';
// eslint-disable-next-line no-misleading-character-class -- combining marks are meant one by one
const INVISIBLE = new RegExp(`[${INVISIBLE_RANGES}]`, 'gu');
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Matches one escape. */
export const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|[^])`;
const ESCAPES = new RegExp(ESCAPE, 'g');

/** Replaces each invisible character by an escape. Backslashes stay as they are. */
export function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16);
    if (hex.length <= 2) return NAMED[character] ?? `\\x${hex.padStart(2, '0')}`;
    return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\u{${hex}}`;
  });
}

/** The text in visible characters, from which {@link unescapeText} gets it back. */
export function escapeText(text: string): string {
  return showInvisible(text.replaceAll('\\', '\\\\'));
}

/** Replaces each escape by its character. */
export function unescapeText(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPES, (escape) => {
    if (escape.length > 2)
      return String.fromCodePoint(parseInt(escape.replace(/[\\xu{}]/g, ''), 16));
    return Object.keys(NAMED).find((character) => NAMED[character] === escape) ?? escape[1];
  });
}

/** `JSON.stringify`, with invisible characters as escapes. */
export function visibleJson(value: unknown): string {
  const unit = (text: string): string => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(INVISIBLE, (found) => found.split('').map(unit).join(''));
}
