// Queries and input symbols on 13 protocol models, counted at the black box, beside the recorded
// counts of AALpy; and then the learner's own time on random DFAs.

import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  Alphabet,
  MutableDfa,
  compareMealy,
  exactOracle,
  isEquivalent,
  learnDfa,
  learnMealy,
  mealyFromDot,
} from 'finitary';
import { corpusPath } from '../../test/support/corpora.js';
import { seeded } from '../../test/support/random.js';
import { figure, table } from '../operations/format.js';

/** Learns a model behind a stepped system, or behind a function, and counts what it is asked. */
async function cost(target, algorithm, isStepped) {
  let [queries, symbols, state] = [0, 0, 0];
  const reset = () => {
    queries++;
    state = target.initial;
  };
  const step = (input) => {
    symbols++;
    const output = target.output(state, input);
    state = target.successor(state, input);
    return output;
  };
  const { model, statistics } = await learnMealy({
    alphabet: target.alphabet,
    algorithm,
    membership: isStepped ? { reset, step } : (word) => (reset(), word.toArray().map(step)),
    equivalence: exactOracle(target),
  });
  if (!compareMealy(model, target).equal) throw new Error('The learned model is wrong.');
  return { queries, symbols, rounds: statistics.rounds };
}

async function protocols(index) {
  const rows = [];
  for (const { file, states, lSharp, lStar } of JSON.parse(readFileSync(index, 'utf8'))) {
    const target = mealyFromDot(readFileSync(corpusPath('dot', file), 'utf8'));
    const stepped = await cost(target, 'lsharp', true);
    const whole = await cost(target, 'lsharp', false);
    const classic = await cost(target, 'lstar', true);
    const name = basename(file, '.dot').replace(/__two.*|_server_regular|_trans/, '');
    const both = ({ queries, symbols }) => [queries, symbols];
    const ours = [...both(stepped), stepped.rounds, ...both(whole)];
    rows.push([name.replaceAll('_', ' '), states, ...ours, lSharp, ...both(classic), lStar]);
  }
  rows.push(rows[0].map((_, i) => (i ? rows.reduce((sum, row) => sum + row[i], 0) : 'Total')));
  const header = ['Model', 'States', 'L#, stepped', 'Symbols', 'Rounds', 'L#, function', 'Symbols'];
  return table(
    [...header, 'AALpy L#', 'L*', 'Symbols', 'AALpy L*'],
    rows.map(([name, ...counts]) => [name, ...counts.map(figure)]),
  );
}

/** The first symbol leads round a cycle, so that every state is reachable. */
function randomDfa(size, symbols) {
  const random = seeded(1);
  const dfa = new MutableDfa(Alphabet.integers(0, symbols - 1));
  for (let state = 0; state < size; state++) dfa.addState({ accepting: random(2) === 1 });
  dfa.setInitial(0);
  for (let state = 0; state < size; state++) {
    dfa.addTransition(state, 0, (state + 1) % size);
    for (let symbol = 1; symbol < symbols; symbol++) dfa.addTransition(state, symbol, random(size));
  }
  return dfa.freeze();
}

async function speed() {
  const rows = [];
  for (const symbols of [2, 5, 10]) {
    const target = randomDfa(1000, symbols);
    for (const [name, algorithm] of Object.entries({ 'L#': 'lsharp', 'L*': 'lstar' })) {
      const start = process.cpuUsage();
      const { model, statistics } = await learnDfa({
        alphabet: target.alphabet,
        algorithm,
        membership: (word) => target.accepts(word),
        equivalence: exactOracle(target),
      });
      const { user, system } = process.cpuUsage(start);
      if (!isEquivalent(model, target)) throw new Error('The learned DFA is wrong.');
      const counts = [model.size, statistics.queries, statistics.symbols, statistics.rounds];
      rows.push([`${name}, ${symbols} symbols`, ...[...counts, (user + system) / 1e6].map(figure)]);
    }
  }
  return table(['Random DFA', 'States', 'Queries', 'Symbols', 'Rounds', 'CPU seconds'], rows);
}

const index = corpusPath('dot/aalpy-queries.json');
if (existsSync(index)) console.log(`${await protocols(index)}\n`);
else console.error('Set FINITARY_CORPORA to the corpora to measure the protocol models too.');
console.log(await speed());
