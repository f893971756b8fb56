import { RegExpParser } from '@eslint-community/regexpp';

const FILLERS = [...'aZ0_ -./@:\n\u00e9\u{1f600}'];

/**
 * A word that follows the pattern's syntax tree and ignores its assertions, so it matches or nearly
 * does. The tree is regexpp's own, and classes are sampled through `RegExp`: nothing here is ours.
 */
export function wordsFromSyntax(source, flags, random) {
  const pick = (list) => list[random(list.length)];
  const unicode = flags.includes('u');
  const tree = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
  const captured = new Map();
  const generate = (node) => {
    switch (node.type) {
      case 'Character':
        return String.fromCodePoint(node.value);
      case 'CharacterClass':
      case 'CharacterSet':
        return pick(membersOf(node, flags)) ?? '';
      case 'Quantifier': {
        const spread = random(8) === 0 && node.max <= 70 ? node.max - node.min + 2 : 3;
        const count = Math.min(node.min + random(spread), node.max + (random(16) === 0));
        return Array.from({ length: count }, () => generate(node.element)).join('');
      }
      case 'Assertion':
        return '';
      case 'Backreference':
        return captured.get(node.resolved) ?? '';
      default: {
        const text = pick(node.alternatives).elements.map(generate).join('');
        captured.set(node, text);
        return text;
      }
    }
  };
  return () => generate(tree);
}

const CANDIDATES = [...Array.from({ length: 128 }, (_, c) => String.fromCharCode(c)), ...FILLERS];
const members = new Map();

function membersOf({ raw, elements = [] }, flags) {
  const key = `${raw}/${flags}`;
  if (!members.has(key)) {
    const ends = elements.flatMap((e) => [e.min, e.max, e]).filter((e) => e?.type === 'Character');
    const regexp = new RegExp(`^${raw}$`, flags);
    const candidates = [...CANDIDATES, ...ends.map(({ value }) => String.fromCodePoint(value))];
    members.set(
      key,
      candidates.filter((c) => regexp.test(c)),
    );
  }
  return members.get(key);
}

/** A random walk through a DFA with no dead state. It tends to stop where the DFA accepts. */
export function wordFromDfa(dfa, random) {
  let word = '';
  for (let state = dfa.initial; word.length < 80;) {
    const edges = dfa.outgoing(state);
    if (edges.length === 0 || (dfa.isAccepting(state) && random(3) === 0)) break;
    // The later states are the further ones, so two tries make the walk get somewhere.
    const [a, b] = [edges[random(edges.length)], edges[random(edges.length)]];
    const edge = a.to > b.to ? a : b;
    const ranges = edge.symbols.ranges();
    word += ranges[random(ranges.length)][random(2)];
    state = edge.to;
  }
  return word;
}

/** The word with one character inserted, dropped, replaced or doubled. */
export function mutated(word, random) {
  const at = random(word.length + 1);
  const filler = FILLERS[random(FILLERS.length)];
  const [inserted, dropped] = [
    [filler, 0],
    ['', 1],
    [filler, 1],
    [word.charAt(at), 0],
  ][random(4)];
  return word.slice(0, at) + inserted + word.slice(at + dropped);
}
