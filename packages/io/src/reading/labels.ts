// How people write several symbols, or none, in one label.

/** What stands for the empty word in textbooks and in tools. */
export const EPSILON_LABELS: readonly string[] = [
  ...['ε', 'ϵ', 'ɛ', 'λ', 'Λ'],
  ...['eps', 'epsilon', 'lambda', '<eps>', '<epsilon>'],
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
export function expandRange(item: string): string[] {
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

/** The symbols of a label that may be a list, and may have ranges: `a-c, x` or `[a-c]`. */
export function splitLabel(label: string): string[] {
  const inner = /^\[((?:\w-\w)+)\]$/.exec(label)?.[1];
  const ranges = inner?.match(/.../g)?.map(expandRange);
  if (ranges?.every((range) => range.length > 1)) return ranges.flat();
  return splitList(label).flatMap(expandRange);
}
