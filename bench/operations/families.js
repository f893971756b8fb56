// Seeded families of automata, in the shape that graph-file.js writes.

import { seeded } from '../../test/support/random.js';

/** A complete DFA from its table of successors. */
function fromTable(symbols, accepting, successors) {
  const transitions = new Int32Array(3 * successors.length);
  successors.forEach((target, i) => {
    transitions.set([Math.floor(i / symbols), i % symbols, target], 3 * i);
  });
  return { symbols, accepting, transitions };
}

/** A complete DFA in which every state is reachable and about half accept. */
export function randomDfa(size, symbols, seed = 1) {
  const random = seeded(seed);
  const successors = Int32Array.from({ length: size * symbols }, () => random(size));
  // Each state is hung on a transition of an earlier state that no other state hangs on.
  const free = [];
  for (let state = 0; state < size; state++) {
    if (state > 0) {
      const pick = random(free.length);
      successors[free[pick]] = state;
      free[pick] = free.at(-1);
      free.pop();
    }
    for (let symbol = 0; symbol < symbols; symbol++) free.push(state * symbols + symbol);
  }
  const accepting = Array.from({ length: size }, () => random(2));
  return shuffled(fromTable(symbols, accepting, successors), seed);
}

/** The same automaton with its states renumbered at random. State 0 stays. */
export function shuffled({ symbols, accepting, transitions }, seed) {
  const random = seeded(seed + 1000);
  const ids = Int32Array.from(accepting, (_, state) => state);
  for (let i = ids.length - 1; i > 1; i--) {
    const j = 1 + random(i);
    [ids[i], ids[j]] = [ids[j], ids[i]];
  }
  const flags = new Int32Array(ids.length);
  ids.forEach((id, state) => (flags[id] = accepting[state]));
  const order = Int32Array.from({ length: transitions.length / 3 }, (_, t) => 3 * t);
  order.sort((s, t) => ids[transitions[s]] - ids[transitions[t]] || s - t);
  const moved = new Int32Array(transitions.length);
  order.forEach((t, i) => {
    moved.set([ids[transitions[t]], transitions[t + 1], ids[transitions[t + 2]]], 3 * i);
  });
  return { symbols, accepting: flags, transitions: moved };
}

/** Ten copies of each state of a random DFA, with each transition going to any copy. */
export function shrinkingDfa(size, symbols) {
  const random = seeded(7);
  const core = randomDfa(size / 10, symbols);
  const successors = Int32Array.from({ length: size * symbols }, (_, i) => {
    const original = i % (core.transitions.length / 3);
    return core.transitions[3 * original + 2] + (size / 10) * random(10);
  });
  const accepting = Array.from({ length: size }, (_, q) => core.accepting[q % (size / 10)]);
  return fromTable(symbols, accepting, successors);
}

/** The words `a…a` of at least `size - 1` letters: a chain whose last state loops. */
export function chain(size) {
  const successors = Int32Array.from({ length: size }, (_, q) => Math.min(q + 1, size - 1));
  const accepting = successors.map((_, q) => (q === size - 1 ? 1 : 0));
  return fromTable(1, accepting, successors);
}

/** Hopcroft's worst case: a cycle that accepts as the first Fibonacci word of this length does. */
export function fibonacciCycle(minimumSize) {
  let [shorter, word] = [[0], [0, 1]];
  while (word.length < minimumSize) [shorter, word] = [word, word.concat(shorter)];
  const successors = word.map((_, q) => (q + 1) % word.length);
  return fromTable(1, word, successors);
}

/** The NFA of `(a|b)*a(a|b){n}`, whose DFA has 2^(n+1) states. */
export function nthFromEnd(n) {
  const transitions = [0, 0, 0, 0, 0, 1, 0, 1, 0];
  for (let q = 1; q <= n; q++) transitions.push(q, 0, q + 1, q, 1, q + 1);
  const accepting = Array.from({ length: n + 2 }, (_, q) => (q === n + 1 ? 1 : 0));
  return { symbols: 2, accepting, transitions };
}

/** An NFA for the texts over 8 letters that end in one of some random words of 10 letters. */
export function keywordSearch(words) {
  const random = seeded(3);
  const accepting = [0];
  const transitions = Array.from({ length: 8 }, (_, symbol) => [0, symbol, 0]).flat();
  for (let word = 0; word < words; word++) {
    for (let i = 0; i < 10; i++) {
      transitions.push(i === 0 ? 0 : accepting.length - 1, random(8), accepting.length);
      accepting.push(i === 9 ? 1 : 0);
    }
  }
  return { symbols: 8, accepting, transitions };
}

/** The trie of some words. */
export function trie(words) {
  const letters = [...new Set(words.join(''))].sort();
  const children = [new Map()];
  const accepting = [0];
  for (const word of words) {
    let state = 0;
    for (const letter of word) {
      if (!children[state].has(letter)) children[state].set(letter, children.push(new Map()) - 1);
      state = children[state].get(letter);
      accepting[state] ??= 0;
    }
    accepting[state] = 1;
  }
  const transitions = children.flatMap((row, state) =>
    [...row.keys()].sort().flatMap((letter) => [state, letters.indexOf(letter), row.get(letter)]),
  );
  return { symbols: letters.length, accepting, transitions };
}
