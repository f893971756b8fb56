const UNSEEN = /[^\S ]|[\p{C}\p{M}\p{Default_Ignorable_Code_Point}]/gu;
const SHORT: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text, with escapes for the characters that cannot be seen. */
export function reveal(text: string): string {
  return text.replace(
    UNSEEN,
    (unseen) => SHORT[unseen] ?? `\\u{${unseen.codePointAt(0)?.toString(16).toUpperCase()}}`,
  );
}

/** The text, cut to a length with an ellipsis. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A number with its noun: `1 state`, `1,200 states`. */
export function amount(count: number | bigint, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${Number(count) === 1 ? one : many}`;
}

/** A message of the library without its advice to raise a limit, which the page cannot do. */
export function withoutAdvice(message: string): string {
  return message.replace(/ (?:Raise max\w+|Raise timeoutMs|Write it as DOT) .*/s, '');
}
