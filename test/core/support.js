import { expect } from 'chai';
import fc from 'fast-check';
import { Alphabet, Dfa, Nfa } from 'finitary';

/** Runs a fast-check property with a fixed seed. */
export const check = (property, numRuns = 200) => fc.assert(property, { seed: 1, numRuns });

/** The error that `action` throws, which must be of this class. */
export function errorOf(action, type) {
  try {
    action();
  } catch (error) {
    expect(error).to.be.instanceOf(type);
    return error;
  }
  return expect.fail(`Expected ${type.name}, but nothing was thrown.`);
}

/** The integers from 0 up to `count`. */
export const upTo = (count) => Array.from({ length: count }, (_, i) => i);

/** Edges as `[from, symbols, to]`, where the symbols are joined, or `ε`. */
export const spelled = (edges) =>
  Array.from(edges, ({ from, symbols, to }) => [from, symbols ? [...symbols].join('') : 'ε', to]);

/** The binary numerals that are multiples of three. State `i` is the remainder `i`. */
export const threes = () =>
  // prettier-ignore
  Dfa.builder(Alphabet.of('0', '1'))
    .withInitial('r0')
    .from('r0').on('0').loop().on('1').to('r1')
    .from('r1').on('0').to('r2').on('1').to('r0')
    .from('r2').on('0').to('r1').on('1').loop()
    .withAccepting('r0')
    .create();

const state = fc.nat(4);

/** Five-state NFAs over `a` and `b`, spelled out. A move on `''` is an epsilon move. */
export const nfaSpecs = fc.record({
  initials: fc.uniqueArray(state, { maxLength: 2 }),
  accepting: fc.uniqueArray(state, { maxLength: 2 }),
  moves: fc.array(fc.tuple(state, fc.constantFrom('a', 'b', ''), state), { maxLength: 10 }),
});

/** The NFA of one of `nfaSpecs`. */
export function nfaFrom({ initials, accepting, moves }) {
  const builder = Nfa.builder(Alphabet.from('ab')).withStates(...upTo(5));
  for (const [from, symbol, to] of moves) {
    (symbol ? builder.from(from).on(symbol) : builder.from(from).onEpsilon()).to(to);
  }
  return builder
    .withInitial(...initials)
    .withAccepting(...accepting)
    .create();
}

/** The states that moves on the given symbols reach from `states`, in order. */
export function reach({ moves }, states, symbols) {
  const seen = new Set(states);
  for (const q of seen) {
    for (const [from, symbol, to] of moves)
      if (from === q && symbols.includes(symbol)) seen.add(to);
  }
  return [...seen].sort((a, b) => a - b);
}

/** The states that one of `nfaSpecs` is in after a word, by the definition. */
export function statesAfter(spec, word) {
  let states = reach(spec, spec.initials, ['']);
  for (const symbol of word) {
    const taken = spec.moves.filter(([from, on]) => on === symbol && states.includes(from));
    states = reach(
      spec,
      taken.map((move) => move[2]),
      [''],
    );
  }
  return states;
}
