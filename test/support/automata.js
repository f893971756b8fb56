// Small automata as plain sketches, `{ symbols, size, initials, accepting, edges }`, where an edge
// is `[from, symbol, to]` and the symbol `null` is epsilon. A sketch can be run naively, as an
// oracle, and built into a real automaton.

import { Alphabet, Dfa, Nfa } from 'finitary';

const range = (length) => Array.from({ length }, (_, i) => i);

/** A partial DFA, usually with unreachable and dead states. */
export function randomDfaSketch(random, symbols, size = 1 + random(5)) {
  const edges = range(size)
    .flatMap((from) => symbols.map((symbol) => [from, symbol, random(size)]))
    .filter(() => random(5) > 0);
  const accepting = range(size).filter(() => random(5) < 2);
  return { symbols, size, initials: [random(size)], accepting, edges };
}

/** An NFA with epsilon moves and any number of initial states. */
export function randomNfaSketch(random, symbols, size = 1 + random(5)) {
  const labels = [...symbols, ...symbols, null];
  const edges = range(random(3 * size + 2)).map(() => [
    random(size),
    labels[random(labels.length)],
    random(size),
  ]);
  const initials = [...new Set(range(1 + random(2)).map(() => random(size)))];
  return { symbols, size, initials, accepting: range(size).filter(() => random(3) === 0), edges };
}

/** Every partial DFA of a size whose initial state is 0. */
export function* allDfaSketches(symbols, size) {
  const slots = range(size).flatMap((from) => symbols.map((symbol) => [from, symbol]));
  for (let code = 0; code < (size + 1) ** slots.length; code++) {
    const edges = slots
      .map((slot, i) => [...slot, Math.floor(code / (size + 1) ** i) % (size + 1)])
      .filter(([, , to]) => to < size);
    for (let mask = 0; mask < 2 ** size; mask++) {
      const accepting = range(size).filter((state) => (mask >> state) & 1);
      yield { symbols, size, initials: [0], accepting, edges };
    }
  }
}

/** The states in which a sketch can be after a word. */
export function statesAfter({ initials, edges }, word) {
  const close = (states) => {
    for (const state of states) {
      for (const [from, label, to] of edges) if (from === state && label === null) states.add(to);
    }
    return states;
  };
  let states = close(new Set(initials));
  for (const symbol of word) {
    const moves = edges.filter(([from, label]) => label === symbol && states.has(from));
    states = close(new Set(moves.map(([, , to]) => to)));
  }
  return states;
}

/** Whether a sketch accepts a word. */
export function sketchAccepts(sketch, word) {
  const states = statesAfter(sketch, word);
  return sketch.accepting.some((state) => states.has(state));
}

function build(Kind, { symbols, size, initials, accepting, edges }, alphabet) {
  const name = (state) => `q${state}`;
  let chain = Kind.builder(alphabet ?? Alphabet.from(symbols))
    .withStates(...range(size).map(name))
    .withInitial(...initials.map(name));
  for (const [from, symbol, to] of edges) {
    const source = chain.from(name(from));
    chain = (symbol === null ? source.onEpsilon() : source.on(symbol)).to(name(to));
  }
  return chain.withAccepting(...accepting.map(name)).create();
}

/** The `Dfa` of a deterministic sketch, with the same state numbers. */
export const buildDfa = (sketch, alphabet) => build(Dfa, sketch, alphabet);

/** The `Nfa` of a sketch, with the same state numbers. */
export const buildNfa = (sketch, alphabet) => build(Nfa, sketch, alphabet);

/** `{ sketch, automaton }`: a DFA or an NFA over one of several overlapping alphabets. */
export function randomOperand(random, alphabets = ['ab', 'ab', 'ba', 'a', 'bc', 'abc']) {
  const symbols = [...alphabets[random(alphabets.length)]];
  const deterministic = random(2) === 0;
  const sketch = (deterministic ? randomDfaSketch : randomNfaSketch)(random, symbols);
  return { sketch, automaton: (deterministic ? buildDfa : buildNfa)(sketch) };
}

/** All that can be seen of an automaton's states and edges, for deep comparison. */
export function shapeOf(automaton) {
  return {
    initials: automaton.initials ?? [automaton.initial],
    accepting: range(automaton.size).map((state) => automaton.isAccepting(state)),
    edges: [...automaton.edges()].map(({ from, symbols, to }) => [from, symbols?.ranges(), to]),
  };
}
