// Text for people to read. What cannot be seen, or would steer the terminal, is written as the
// escape that JavaScript has for it.

// A source, because a literal with Unicode properties costs milliseconds even when it is not used.
const INVISIBLE = String.raw`(?! )[\p{C}\p{Z}\p{M}\p{Default_Ignorable_Code_Point}\u2800]`;

/** Writes invisible characters and combining marks as escapes. */
export function visible(text: string): string {
  return /^[ -~]*$/.test(text) ? text : text.replace(new RegExp(INVISIBLE, 'gu'), escape);
}

/** A JavaScript string literal in which every character can be seen. */
export function quote(text: string): string {
  return `"${visible(text.replace(/["\\]/g, '\\$&'))}"`;
}

/** Like {@link visible}, for a message of several lines. */
export function defuse(message: string): string {
  return message.split('\n').map(visible).join('\n');
}

/** A count with its noun, such as `1 state` or `1,200 states`. */
export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? noun : plural}`;
}

/** A whole number with commas. `toLocaleString` would first spend 15 ms on loading its data. */
export function grouped(count: number | bigint): string {
  const digits = String(count);
  const head = digits.length % 3 || 3;
  return digits.slice(0, head) + digits.slice(head).replace(/.../g, ',$&');
}

/** Lines of a label and a value each, with the values in one column. */
export function columns(rows: readonly (readonly [string, string])[], indent = ''): string[] {
  const width = rows.reduce((most, [label]) => Math.max(most, label.length), 0);
  return rows.map(([label, value]) => `${indent}${label.padEnd(width)}  ${value}`);
}

function escape(character: string): string {
  const short = '\t\n\r'.indexOf(character);
  if (short >= 0) return `\\${'tnr'[short]}`;
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}
