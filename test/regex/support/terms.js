import fc from 'fast-check';
import { Alphabet, Regex, SymbolSet } from 'finitary';

/** Random terms over `symbols`; with `boolean` they have intersections and complements too. */
export function arbitraryTerm(symbols, { boolean = false } = {}) {
  const alphabet = Alphabet.from(symbols);
  const leaf = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...symbols).map((s) => Regex.symbol(s)) },
    {
      weight: 2,
      arbitrary: fc.subarray(symbols).map((s) => Regex.set(SymbolSet.from(alphabet, s))),
    },
    { weight: 1, arbitrary: fc.constant(Regex.epsilon) },
  );
  const counts = [
    [0, 1],
    [0, Infinity],
    [1, Infinity],
    [2, Infinity],
    [0, 0],
    [2, 2],
    [1, 2],
    [2, 3],
  ];
  const over = (term) => {
    const list = fc.array(term, { minLength: 2, maxLength: 3 });
    return fc.oneof(
      leaf,
      list.map(Regex.concat),
      list.map(Regex.union),
      fc.tuple(term, fc.constantFrom(...counts)).map(([body, count]) => body.repeat(...count)),
      // A shared operand is what sets off factoring.
      fc.tuple(term, term).map(([a, b]) => Regex.union([a, Regex.concat([b, a])])),
      fc.tuple(term, term).map(([a, b]) => Regex.concat([a, Regex.concat([b, a]).star(), b])),
      ...(boolean ? [list.map(Regex.intersection), term.map((body) => body.complement())] : []),
    );
  };
  return over(over(over(leaf)));
}

/** Whether a term without assertions matches an array of symbols, straight from the definitions. */
export function termMatches(term, word) {
  const positions = Array.from({ length: word.length + 1 }, (_, i) => i);
  const after = (part, starts) => [...new Set(starts.flatMap((start) => ends(part, start)))];
  const ends = ({ node }, from) => {
    const step = (fits) => (from < word.length && fits(word[from]) ? [from + 1] : []);
    const where = (holds) => positions.filter((to) => to >= from && holds(to));
    switch (node.kind) {
      case 'empty':
        return [];
      case 'epsilon':
        return [from];
      case 'any':
        return step(() => true);
      case 'symbol':
        return step((symbol) => symbol === node.symbol);
      case 'set':
        return step((symbol) => node.symbols.has(symbol));
      case 'concat':
        return node.terms.reduce((starts, part) => after(part, starts), [from]);
      case 'union':
        return node.terms.flatMap((part) => ends(part, from));
      case 'intersection':
        return where((to) => node.terms.every((part) => ends(part, from).includes(to)));
      case 'complement':
        return where((to) => !ends(node.body, from).includes(to));
      default: {
        const found = [];
        const most = Math.min(node.max, node.min + word.length);
        for (let count = 0, starts = [from]; count <= most; count++) {
          if (count >= node.min) found.push(...starts);
          starts = after(node.body, starts);
        }
        return found;
      }
    }
  };
  return ends(term, 0).includes(word.length);
}

/** The kinds of the nodes of a term, with a repeat given as its bounds. */
export function kindsIn(term) {
  const kinds = new Set();
  const terms = [term];
  for (const { node } of terms) {
    kinds.add(node.kind === 'repeat' ? `${node.min}..${node.max}` : node.kind);
    terms.push(...(node.terms ?? (node.body ? [node.body] : [])));
  }
  return [...kinds];
}
