// FINITARY_DEEP=1 tries ten times the words, with the default limits, and all of uap-core.

import { readFileSync } from 'node:fs';
import { Script, createContext } from 'node:vm';
import { expect } from 'chai';
import { LimitError, UnsupportedError, compare, fromRegex, minimize } from 'finitary';
import { corpusPath, readJsonLines } from '../support/corpora.js';
import { seeded } from '../support/random.js';
import { mutated, wordFromDfa, wordsFromSyntax } from './support/corpus-words.js';
import { oracle } from './support/oracle.js';

const DEEP = Boolean(process.env.FINITARY_DEEP);
const ROUNDS = DEEP ? 30 : 3;
/** Lower than the default, which can only make the share of successes smaller. */
const LIMITS = DEEP ? {} : { maxStates: 20_000 };

const context = createContext({});
const script = new Script('work()');

/** What `RegExp` says of each word, the short ones first, until it backtracks for too long. */
function verdicts(matches, words) {
  const known = [];
  context.work = () => {
    for (const word of words.sort((a, b) => a.length - b.length)) known.push([word, matches(word)]);
  };
  try {
    script.runInContext(context, { timeout: DEEP ? 400 : 100 });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  }
  return known;
}

/** Lookaheads that refa left out, which is why its DFAs of three patterns are smaller. */
const DROPPED_BY_REFA = ['(?=.{17}$)', '(?=.*[1-9].*)', '(?=[-0-9xX ]{13}$)'];

function explainSize({ source, flags, refaStates }, dfa) {
  const dropped = DROPPED_BY_REFA.find((lookahead) => source.includes(lookahead));
  expect(dropped, `the size of /${source}/ is ${dfa.size}, not ${refaStates}`).to.be.a('string');
  const theirs = minimize(fromRegex(source.replace(dropped, ''), { flags }));
  expect(theirs.size, source).to.equal(refaStates);
  expect(oracle(source, flags, 'full')(compare(dfa, theirs).onlyRight.toText())).to.equal(false);
}

function checkCorpus(name, mode) {
  const patterns = readJsonLines('regex', `${name}.jsonl`);
  const random = seeded(1);
  const tally = { reached: 0, unsupported: 0, limit: 0, words: 0, checked: 0, accepted: 0 };
  for (const pattern of patterns) {
    const { source, flags, refaStates } = pattern;
    let dfa;
    try {
      dfa = minimize(fromRegex(source, { flags, mode, ...LIMITS }), LIMITS);
    } catch (error) {
      if (!(error instanceof UnsupportedError || error instanceof LimitError)) throw error;
      tally[error instanceof LimitError ? 'limit' : 'unsupported']++;
      continue;
    }
    tally.reached++;
    if (mode === 'full' && refaStates && refaStates !== dfa.size) explainSize(pattern, dfa);
    const fromSyntax = wordsFromSyntax(source, flags, random);
    const words = Array.from({ length: ROUNDS }, () => [fromSyntax(), wordFromDfa(dfa, random)])
      .flat()
      .flatMap((word) => [word, mutated(word, random)]);
    tally.words += words.length;
    for (const [word, matches] of verdicts(oracle(source, flags, mode), words)) {
      if (dfa.accepts(word) !== matches) expect.fail(`/${source}/ on ${JSON.stringify(word)}`);
      tally.checked++;
      tally.accepted += matches;
    }
  }
  if (DEEP) console.log(name, mode, tally);
  expect(tally.reached / patterns.length).to.be.at.least(0.98);
  expect(tally.checked / tally.words).to.be.at.least(0.97);
  expect(tally.accepted / tally.checked).to.be.within(0.3, 0.95);
}

describe('fromRegex on real patterns', function () {
  this.timeout(DEEP ? 0 : 120_000);

  for (const name of ['regexlib', 'schemastore']) {
    for (const mode of ['full', 'search']) {
      it(`agrees with RegExp on ${name}, in ${mode} mode`, () => checkCorpus(name, mode));
    }
  }

  it('agrees with RegExp on the user-agent searches', () => {
    const agents = readFileSync(corpusPath('matching', 'user-agents.txt'), 'utf8').split('\n');
    const patterns = readJsonLines('regex', 'uap-core.jsonl').filter(
      (_, i) => DEEP || i % 16 === 0,
    );
    for (const { source, flags } of patterns) {
      const nfa = fromRegex(source, { flags, mode: 'search' });
      const regexp = new RegExp(source, flags);
      const hits = agents.filter((agent) => regexp.test(agent)).slice(0, 5);
      for (const text of [...hits, ...hits.map((hit) => hit.slice(9)), ...agents.slice(0, 5)]) {
        expect(nfa.accepts(text), `/${source}/ on ${text}`).to.equal(regexp.test(text));
      }
    }
  });

  it('finds a match exactly where test262 does', () => {
    const cases = readJsonLines('matching', 'test262-exec.jsonl');
    let refused = 0;
    for (const { file, source, flags, input, match } of cases) {
      try {
        const nfa = fromRegex(source, { flags, mode: 'search' });
        expect(nfa.accepts(input), file).to.equal(match !== null);
      } catch (error) {
        if (error.feature !== 'backreference') throw error;
        refused++;
      }
    }
    expect(refused).to.be.below(cases.length / 10);
  });
});
