import { existsSync, writeFileSync } from 'node:fs';
import { corpusPath, readJsonLines } from '../../../test/support/corpora.js';
import { cachePath, inputFiles } from '../cache.js';
import { refaMinimalDfa } from '../contenders/refa-pattern.js';
import { randomDfa } from '../families.js';
import { figure, lead, table } from '../format.js';
import { race } from '../measure.js';

const tinyDfas = {
  name: 'tiny DFAs',
  inputs: () => Array.from({ length: 20 }, (_, seed) => randomDfa(10, 3, seed + 1)),
};
const tinyNfas = {
  name: 'tiny NFAs',
  inputs: () =>
    Array.from({ length: 20 }, (_, seed) => {
      const dfa = randomDfa(10, 3, seed + 1);
      // One more transition, from state 0 on symbol 0, makes it nondeterministic.
      const other = (dfa.transitions[2] + 1) % 10;
      return { ...dfa, transitions: [...dfa.transitions, 0, 0, other] };
    }),
};

/** Many calls on small inputs, beside refa. */
export async function small({ contenders, filter }) {
  const inNode = contenders.filter(({ name }) => name === 'Finitary' || name === 'refa');
  const jobs = ['minimize', 'determinize', 'product', 'equivalence'].map((operation) => [
    `100,000 × ${operation}, 10 states`,
    `tiny-${operation}`,
    () => inputFiles(operation === 'determinize' ? tinyNfas : tinyDfas),
  ]);
  if (existsSync(corpusPath('regex')) && filter.test('patterns')) {
    const { file, count } = patternFile();
    jobs.push([`${figure(count)} real patterns to minimal DFAs`, 'patterns', () => [file]]);
  }
  const rows = [];
  for (const [name, operation, files] of jobs.filter(([name]) => filter.test(name))) {
    console.error(name);
    const outcomes = await race(inNode, operation, files());
    const theirs = outcomes.refa ? (outcomes.refa.failure ?? figure(outcomes.refa.ms)) : '–';
    rows.push([name, figure(outcomes.Finitary.ms), theirs, lead(outcomes, ['refa'])]);
  }
  return { text: table(['CPU ms', 'Finitary', 'refa', 'Lead'], rows) };
}

/** The corpus patterns that refa can do once their outer anchors are stripped, stripped for both. */
function patternFile() {
  const file = cachePath('patterns.json');
  const patterns = ['regexlib.jsonl', 'schemastore.jsonl']
    .flatMap((name) => readJsonLines('regex', name))
    .filter(({ refaStates }) => refaStates !== undefined)
    .map(({ source, flags }) => ({ source: source.replace(/^\^|(?<!\\)\$$/g, ''), flags }))
    .filter(refaCanDo);
  writeFileSync(file, JSON.stringify(patterns));
  return { file, count: patterns.length };
}

function refaCanDo(pattern) {
  try {
    return Boolean(refaMinimalDfa(pattern));
  } catch {
    return false;
  }
}
