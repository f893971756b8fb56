import { expect } from 'chai';
import fc from 'fast-check';
import { Alphabet, MutableDfa, MutableNfa, SymbolSet, compare, fromRegex } from 'finitary';
import { mealyOf } from '@finitary/core/internal';

/** Texts that mean something to one format or another. */
export const AWKWARD = [
  ...['<C-v>', 'a|b', '"', '\\', 'a,b', ',', '/', 'a / b', '', ' ', ' a', "'", "it's", '-', 'a-z'],
  ...['ε', 'λ', 'eps', '<eps>', 'any', 'not a', 'a..b', '.', '…', '\n', '\r', '\r\n', '\t', '\0'],
  ...['\\n', '\\N', '\\u0041', '&amp;', '&', '&#65;', ']]>', '__proto__', 'constructor', 'node'],
  ...['0', '1', '007', 'null', 'true', '#', '%Final', '@x', '!', '(', '{a, b}', '__start0', '1′'],
  ...['a', 'b', 'c', 'd', 'é', '😀', '\ud800', '\udc00', '\u2028', '\ufeff', '\u00a0', '\uffff'],
];

export const awkwardText = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 2 }),
);

export const scalar = fc.oneof(
  { weight: 5, arbitrary: awkwardText },
  fc.constantFrom(0, 1, -2.5, true, false, null),
);

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const listed = (symbol) =>
  fc.uniqueArray(symbol, { minLength: 1, maxLength: 20, size: 'max' }).map(Alphabet.from);
const outline = (text) => ({
  name: optional(text),
  description: optional(text),
  states: fc.array(fc.record({ accepting: fc.boolean(), name: optional(text) }), {
    minLength: 1,
    maxLength: 4,
  }),
  moves: fc.array(fc.array(fc.nat(), { minLength: 5, maxLength: 5 }), { maxLength: 12 }),
});

/** Text alphabets, also with tokens after the characters. */
export const textAlphabets = fc
  .tuple(
    fc.constantFrom(Alphabet.codeUnits, Alphabet.codePoints),
    fc.array(scalar, { maxLength: 3 }),
  )
  .map(([text, tokens]) => text.union(Alphabet.from(tokens)));

/** DFAs and NFAs with transitions on single symbols, on ranges and on their complements. */
export function automata({ symbol = scalar, alphabet = listed(symbol), text = awkwardText } = {}) {
  const parts = {
    ...outline(text),
    alphabet,
    dfa: fc.boolean(),
    initials: fc.array(fc.nat(), { maxLength: 2 }),
  };
  return fc.record(parts).map(({ name, description, states, moves, alphabet, dfa, initials }) => {
    const automaton = Object.assign(new (dfa ? MutableDfa : MutableNfa)(alphabet), {
      name,
      description,
    });
    for (const state of states) automaton.addState(state);
    for (const q of dfa || initials.length === 0 ? [initials[0] ?? 0] : initials)
      automaton.setInitial(q % states.length);
    const pick = (n) =>
      n % 3 === 0
        ? alphabet.size - 1 - (n % Math.min(alphabet.size, 4))
        : n % (n % 2 ? alphabet.size : Math.min(alphabet.size, 128));
    for (const [p, q, shape, a, b] of moves) {
      const [from, to] = [p % states.length, q % states.length];
      const ends = [pick(a), pick(shape % 4 === 0 ? a : b)].sort((x, y) => x - y);
      const range = SymbolSet.range(alphabet, ...ends.map((i) => alphabet.symbolAt(i)));
      if (!dfa && shape % 5 === 0) automaton.addEpsilon(from, to);
      else if (!dfa || automaton.outgoing(from).length === 0) {
        automaton.addTransition(from, shape % 4 === 1 ? range.complement() : range, to);
      }
    }
    return automaton.freeze();
  });
}

export function mealyMachines({ symbol = scalar, text = awkwardText } = {}) {
  const parts = { ...outline(text), alphabet: listed(symbol), outputAlphabet: listed(symbol) };
  return fc.record(parts).map(({ name, description, states, moves, alphabet, outputAlphabet }) => {
    const size = states.length;
    const byInput = new Map(
      moves.map((move) => [`${move[0] % size} ${move[2] % alphabet.size}`, move]),
    );
    const transitions = [...byInput.values()].map(([p, q, i, o]) => ({
      from: p % size,
      to: q % size,
      input: alphabet.symbolAt(i % alphabet.size),
      output: outputAlphabet.symbolAt((o % 2) % outputAlphabet.size),
    }));
    const metadata = { name, description, stateNames: states.map((state) => state.name) };
    return mealyOf({ alphabet, outputAlphabet, size, initial: size - 1, transitions }, metadata);
  });
}

/** All that a lossless format must keep, as plain data, taken through the public API. */
export function contents(machine) {
  const { kind, name, description, size, alphabet } = machine;
  const states = Array.from({ length: size }, (_, q) => [
    machine.stateName(q),
    machine.isAccepting?.(q),
  ]);
  const tail = (a) => [
    a.size,
    ...Array.from({ length: Math.min(a.size, 30) }, (_, i) => a.symbolAt(a.size - 1 - i)),
  ];
  const moves =
    kind === 'mealy'
      ? [tail(machine.outputAlphabet), ...machine.transitions()]
      : Array.from(machine.edges(), ({ from, to, symbols }) => [from, to, symbols?.ranges()]);
  return {
    kind,
    name,
    description,
    alphabet: tail(alphabet),
    initials: machine.initials,
    states,
    moves,
  };
}

/** Checks a property on seeded values. */
export const check = (arbitrary, property, numRuns = 150) =>
  fc.assert(
    fc.property(arbitrary, (value) => void property(value)),
    { numRuns, seed: 1 },
  );

/** Asserts that an automaton has the language of a pattern. */
export function expectLanguage(automaton, pattern, options) {
  const { relation, onlyLeft, onlyRight } = compare(automaton, fromRegex(pattern, options));
  expect(relation, `only in the file: ${onlyLeft}; only in ${pattern}: ${onlyRight}`).to.equal(
    'equal',
  );
}

/** The error that a call throws, after a check of its class name and its message. */
export function failure(call, name, message = /./) {
  try {
    call();
  } catch (error) {
    return checked(error, name, message);
  }
  return expect.fail(`Expected a ${name}`);
}

/** The same for a promise. */
export const rejection = (promise, name, message = /./) =>
  promise.then(
    () => expect.fail(`Expected a ${name}`),
    (error) => checked(error, name, message),
  );

function checked(error, name, message) {
  expect(error.name, error.stack).to.equal(name);
  expect(error.message).to.match(message);
  return error;
}

/** Calls a reader, and gives its machine and its warnings. */
export function withWarnings(read, text, options) {
  const warnings = [];
  return { machine: read(text, { ...options, onWarning: (w) => warnings.push(w) }), warnings };
}

let viz;
/** Graphviz, as WebAssembly. */
export const graphviz = () => (viz ??= import('@viz-js/viz').then(({ instance }) => instance()));
