import { readFileSync } from 'node:fs';
import { Alphabet, MutableDfa, MutableNfa } from 'finitary/core';
import { and, determinize, isEquivalent, minimize } from 'finitary/ops';
import { readGraph } from '../graph-file.js';
import { serve } from './protocol.js';

const [operation, ...paths] = process.argv.slice(2);
const alphabets = new Map();

function load(path) {
  const { symbols, accepting, transitions } = readGraph(path);
  if (!alphabets.has(symbols)) alphabets.set(symbols, Alphabet.integers(0, symbols - 1));
  const Mutable = operation.endsWith('determinize') ? MutableNfa : MutableDfa;
  const mutable = new Mutable(alphabets.get(symbols));
  for (const flag of accepting) mutable.addState({ accepting: flag === 1 });
  mutable.setInitial(0);
  for (const t of transitions()) {
    for (let i = 0; i < t.length; i += 3) mutable.addTransition(t[i], t[i + 1], t[i + 2]);
  }
  return mutable.freeze();
}

const operations = {
  minimize: (a) => minimize(a).size,
  determinize: (a) => determinize(a).size,
  product: (a, b) => and(a, b).size,
  equivalence: (a, b) => isEquivalent(a, b),
};

if (operation === 'patterns') {
  const { fromRegex } = await import('finitary/regex');
  const patterns = JSON.parse(readFileSync(paths[0], 'utf8'));
  const sizeOf = ({ source, flags }) => minimize(fromRegex(source, { flags })).size;
  serve({ run: () => patterns.reduce((sum, pattern) => sum + sizeOf(pattern), 0) });
} else if (operation.startsWith('tiny-')) {
  const apply = operations[operation.slice('tiny-'.length)];
  const automata = paths.map(load);
  const at = (i) => automata[i % automata.length];
  serve({
    run() {
      let sum = 0;
      for (let i = 0; i < 100_000; i++) sum += apply(at(i), at(i + 1));
      return sum;
    },
  });
} else {
  const automata = paths.map(load);
  serve({ run: () => operations[operation](...automata) });
}
