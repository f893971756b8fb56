// Operands for tests against definitions. Each is `{ sketch, automaton, has }`, where `has` says
// naively whether an array of symbols is in the language.

import { Alphabet } from 'finitary';
import {
  allDfaSketches,
  buildDfa,
  buildNfa,
  randomDfaSketch,
  randomNfaSketch,
  randomOperand,
  sketchAccepts,
} from '../support/automata.js';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';

export const [HIGH, LOW] = '😀'.split('');

/** Whether a string can hold these symbols, one by one. */
export const isString = (word) => !word.some((s, i) => s === HIGH && word[i + 1] === LOW);

function operand({ sketch, automaton }) {
  const known = new Map();
  const has = (word) => {
    const key = word.join();
    if (!known.has(key)) known.set(key, isString(word) && sketchAccepts(sketch, word));
    return known.get(key);
  };
  return { sketch, automaton, has };
}

/** Every partial DFA of one or two states. */
export function tinyOperands(symbols) {
  const sketches = [...allDfaSketches(symbols, 1), ...allDfaSketches(symbols, 2)];
  return sketches.map((sketch) => operand({ sketch, automaton: buildDfa(sketch) }));
}

/** Over different lists of the letters a, b and c. */
export const listedOperand = (random) => operand(randomOperand(random));

/** Over code points, with transitions on lone surrogates. */
export function textOperand(random) {
  const deterministic = random(2) === 0;
  const sketch = (deterministic ? randomDfaSketch : randomNfaSketch)(random, ['a', HIGH, LOW]);
  const automaton = (deterministic ? buildDfa : buildNfa)(sketch, Alphabet.codePoints);
  return operand({ sketch, automaton });
}

function draw(make, count, seed) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => make(random));
}

const once = (make) => {
  let value;
  return () => (value ??= make());
};

/** All tiny operands and some random ones. */
export const singles = once(() => [
  ...tinyOperands(['a', 'b']),
  ...draw(listedOperand, 150, 1),
  ...draw(textOperand, 80, 2),
]);

/** All pairs of tiny operands over one symbol, over one or two alphabets, and some random pairs. */
export const pairs = once(() => {
  const overA = tinyOperands(['a']);
  const others = [...overA, ...tinyOperands(['b']).slice(0, 4)];
  return [
    ...overA.flatMap((a) => others.map((b) => [a, b])),
    ...draw((random) => [listedOperand(random), listedOperand(random)], 150, 3),
    ...draw((random) => [textOperand(random), textOperand(random)], 60, 4),
  ];
});

/** The symbols that some operand uses. */
export const symbolsOf = (...operands) => [...new Set(operands.flatMap((o) => o.sketch.symbols))];

/** Throws unless `result` accepts just those short words over the symbols that `expected` does. */
export function expectLanguage(result, operands, expected, symbols = symbolsOf(...operands)) {
  for (const word of allWords(symbols, symbols.length > 2 ? 3 : 4).filter(isString)) {
    if (result.accepts(word) === expected(word)) continue;
    const sketches = JSON.stringify(operands.map((o) => o.sketch));
    throw new Error(`Wrong on ${JSON.stringify(word)}, for ${sketches}`);
  }
}

/** Every way to cut a word in two. */
export const splits = (word) => [...word, 0].map((_, i) => [word.slice(0, i), word.slice(i)]);

/** The texts of some words. */
export const texts = (words) => Array.from(words, (word) => word.toText());

/** The first few values of an iterator. */
export function take(iterator, count) {
  const values = [];
  for (const value of iterator) if (values.push(value) === count) break;
  return values;
}
