// `RegExp` as the oracle, and a seeded source of patterns and texts to put to it.

/** The spans of a match and of all its groups. */
export const spansOf = (match) =>
  match && Array.from({ length: match.groupCount + 1 }, (_, group) => match.span(group));

/** The length of the character at a position, for a pattern with these flags. */
export const widthAt = (text, at, flags) =>
  /[uv]/.test(flags) && text.codePointAt(at) > 0xffff ? 2 : 1;

/**
 * What `matchAll` must give by the specification. It tries each position itself, because under
 * `u` V8 also reports some empty matches between the halves of a surrogate pair.
 */
export function nativeMatches(source, flags, text) {
  const regexp = new RegExp(source, `${flags.replace(/[dgy]/g, '')}dy`);
  const found = [];
  for (let at = 0; at <= text.length;) {
    regexp.lastIndex = at;
    const match = regexp.exec(text);
    if (match) found.push([...match.indices]);
    else if (flags.includes('y')) break;
    at += match?.[0].length || widthAt(text, at, flags);
  }
  return found;
}

const ATOMS = ['a', 'a', 'a', 'b', 'b', 'c', 'ab', '.', '[ab]', '[^a]', '\\w', '\\W', ' ', '\\n'];
const RARE_ATOMS = ['😀', '[😀b]', '\\ud83d', '\\ude00', 'A', 'é', '中', '[^]', '[]', '(?:)'];
const ASSERTIONS = ['^', '$', '\\b', '\\B', '(?=a)', '(?![ab])', '(?<=.)', '(?<!b)'];
const GREEDY = ['*', '+', '?', '*', '+', '?', '{2}', '{0,2}', '{1,3}', '{2,}', '{0}'];
const LETTERS = [...'aaaabbbc \nA', '😀', '😁', '\ud83d', '\ude00', 'é', '中'];

/** Patterns, flags and texts drawn with `random(n)`. Options leave kinds of construct out. */
export function generator(random, { lazy = true, lookarounds = true, assertions = true } = {}) {
  const pick = (list) => list[random(list.length)];
  const quantifier = () => pick(GREEDY) + (lazy && random(3) === 0 ? '?' : '');
  const pattern = (depth) => {
    if (depth === 0) {
      const kind = random(8);
      return pick(kind === 0 ? RARE_ATOMS : kind === 1 && assertions ? ASSERTIONS : ATOMS);
    }
    const part = () => pattern(random(4) === 0 ? 0 : depth - 1);
    switch (random(lookarounds ? 10 : 9)) {
      case 0:
      case 1:
      case 2:
        return part() + part();
      case 3:
        return `(?:${part()}|${part()})`;
      case 4:
        return `(${random(4) === 0 ? '' : part()}|${random(4) === 0 ? '' : part()})`;
      case 5:
        return `(${part()})`;
      case 6:
        return `(${part()})${quantifier()}`;
      case 9:
        return `(${pick(['?=', '?!', '?<=', '?<!'])}${part()})`;
      default:
        return `(?:${part()})${quantifier()}`;
    }
  };
  return {
    pattern,
    flags: () => [...'imsu'].filter(() => random(4) === 0).join(''),
    text: (longest) => {
      const letters = random(3) === 0 ? LETTERS : LETTERS.slice(0, 9);
      return Array.from({ length: random(longest + 1) }, () => pick(letters)).join('');
    },
  };
}
