// How people write several symbols, or none, in one label.

/** What stands for the empty word in textbooks and in tools. */
export const EPSILON_LABELS: readonly string[] = [
  ...['ε', 'ϵ', 'ɛ', '𝜀', '𝜖', 'λ', 'Λ', '𝜆'],
  ...['eps', 'epsilon', 'lambda', '<eps>', '<epsilon>'],
  ...['\\epsilon', '\\varepsilon', '\\lambda'].flatMap((tex) => [tex, `$${tex}$`]),
];

/**
 * The items of a list such as `a, b`. A comma within brackets or double quotes separates nothing,
 * and a label that would have an empty item, such as `,`, is no list.
 */
export function splitList(label: string): string[] {
  if (!label.includes(',')) return [label];
  const items = splitOutsideBrackets(label) ?? label.split(',');
  const trimmed = items.map((item) => item.trim());
  return trimmed.includes('') ? [label] : trimmed;
}

/** Undefined if the brackets are not balanced, and so are symbols themselves. */
function splitOutsideBrackets(label: string): string[] | undefined {
  if (/^\s*\S\s*(,\s*\S\s*)+$/u.test(label)) return undefined;
  const items: string[] = [];
  let depth = 0;
  let quoted = false;
  let start = 0;
  for (let at = 0; at < label.length; at++) {
    const character = label[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (character === ',' && depth === 0) {
      items.push(label.slice(start, at));
      start = at + 1;
    }
  }
  return depth === 0 && !quoted ? [...items, label.slice(start)] : undefined;
}

/** The characters of a range of digits or of letters, such as `a-z` or `0..9`, or else the item. */
function expandRange(item: string): string[] {
  const [, first, last] = /^(\w) ?(?:-|–|\.\.\.?|…) ?(\w)$/.exec(item) ?? [];
  const isRange = first < last && /^(\d+|[a-z]+|[A-Z]+)$/.test(first + last);
  return isRange ? charactersBetween(first, last) : [item];
}

/** The code units from `first` to `last`, both included. */
export function charactersBetween(first: string, last: string): string[] {
  const start = first.charCodeAt(0);
  const length = last.charCodeAt(0) - start + 1;
  return Array.from({ length }, (_, i) => String.fromCharCode(start + i));
}

/** The characters of a class with a range in it, `[a-z_]` or `a-zA-Z`, or else of a lone range. */
function expandClass(item: string): string[] {
  const inner = /^\[([^^\\[\]\s,]+)\]$/.exec(item)?.[1] ?? /^(?:\w-\w|_)+$/.exec(item)?.[0];
  const parts = inner?.match(/.-.|./gu) ?? [];
  const characters = parts.flatMap(expandRange);
  const isClass = characters.length > parts.length && characters.every((c) => /^.$/u.test(c));
  return isClass ? characters : expandRange(item);
}

/** The symbols of a label that may be a list, and may have ranges: `a-c, x` or `0, 1, ..., 9`. */
export function splitLabel(label: string): string[] {
  const items = splitList(label);
  return items.flatMap((item, i) => {
    const gap = /^(\.\.\.?|…)$/.test(item) ? expandRange(`${items[i - 1]}-${items[i + 1]}`) : [];
    // `0, 2, ..., 8` has a step of its own, which is not guessed at.
    const steady = i < 2 || expandRange(`${items[i - 2]}-${items[i - 1]}`).length <= 2;
    return gap.length > 1 && steady ? gap.slice(1, -1) : expandClass(item);
  });
}

/** The characters of `0|1`, `0 1`, `0;1`, `0+1` or `0 or 1`, or else the item. */
export function splitChoice(item: string): string[] {
  const characters = item.split(/ ?[|;+] ?| or | /);
  const isChoice = characters.every((character) => /^[\p{L}\d]$/u.test(character));
  return isChoice ? characters : [item];
}
