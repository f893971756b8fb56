import { expect } from 'chai';
import { Word, exactOracle, fromRegex, isEquivalent, learnDfa, learnMealy, toJson } from 'finitary';
import { seeded } from '../support/random.js';
import { allWords } from '../support/words.js';
import { TOMITA, difference, minimalSize, randomSystem, stepped, whole } from './systems.js';

const ALGORITHMS = {
  'L#': 'lsharp',
  'L*': 'lstar',
  'classic L*': { name: 'lstar', counterexamples: 'classic', closing: 'shortest' },
  'L* with a head start': { name: 'lstar', initialPrefixes: ['111'], initialSuffixes: ['101'] },
};

for (const [name, algorithm] of Object.entries(ALGORITHMS)) {
  describe(name, () => {
    const words = allWords(['0', '1'], 9).map((word) => word.join(''));

    TOMITA.forEach(({ size, test }, i) => {
      it(`learns Tomita ${i + 1}`, async () => {
        const { model } = await learnDfa({
          alphabet: '01',
          algorithm,
          membership: (word) => test(word.toText()),
          equivalence: (hypothesis) => words.find((w) => hypothesis.accepts(w) !== test(w)),
        });
        expect(model.size).to.equal(size);
        expect(words.filter((w) => model.accepts(w))).to.deep.equal(words.filter(test));
      });
    });

    for (const adapt of [whole, stepped]) {
      for (const learn of [learnDfa, learnMealy]) {
        it(`${learn.name} finds the minimal model of random ${adapt.name} systems`, async () => {
          const random = seeded(1);
          for (let i = 0; i < 60; i++) {
            const symbols = [...'1023'].slice(0, 2 + random(3));
            const outputs = learn === learnMealy ? 1 + random(3) : undefined;
            const system = randomSystem(random, 1 + random(25), symbols, outputs);
            // Now and then the oracle gives a long counterexample instead of a shortest one.
            const equivalence = (hypothesis, tester) => {
              const long = Array.from({ length: 30 }, () => symbols[random(symbols.length)]);
              return tester.firstFailure([long, difference(system, hypothesis) ?? []]);
            };
            const membership = adapt(system);
            const { model } = await learn({
              alphabet: symbols,
              algorithm,
              membership,
              equivalence,
            });
            expect(difference(system, model)).to.equal(undefined);
            expect(model.size).to.equal(minimalSize(system));
          }
        });
      }
    }
  });
}

describe('learnDfa and learnMealy', () => {
  const symbols = [...'abc'];

  it('learn the Tomita languages with no oracle, and call that tested', async () => {
    for (const { size, test } of TOMITA) {
      const result = await learnDfa({ alphabet: '01', membership: (w) => test(w.toText()) });
      expect([result.model.size, result.verdict]).to.deep.equal([size, 'tested']);
      expect(result.stoppedBy).to.equal(undefined);
    }
  });

  it('find a bound on length that only words which avoid the dead state can show', async () => {
    const membership = (word) => /^x{1,14}$/.test(word.toText());
    const { model } = await learnDfa({ alphabet: 'xabcdefghijk', membership });
    expect([14, 15].map((length) => model.accepts('x'.repeat(length)))).to.eql([true, false]);
  });

  it('search on while no word has been accepted', async () => {
    const pattern = /^[a0.]+@[a0-]+\.a{2,6}$/;
    const { model } = await learnDfa({
      alphabet: 'a0.@-',
      membership: (word) => pattern.test(word.toText()),
    });
    expect(isEquivalent(model, fromRegex(pattern))).to.equal(true);
  });

  it('give the same bytes whatever the algorithm', async () => {
    for (const [learn, outputs] of [[learnDfa], [learnMealy, 2]]) {
      const system = randomSystem(seeded(2), 20, symbols, outputs);
      const options = { alphabet: symbols, equivalence: (h) => difference(system, h) };
      const first = await learn({ ...options, membership: stepped(system) });
      const second = await learn({ ...options, membership: whole(system), algorithm: 'lstar' });
      expect(toJson(first.model)).to.equal(toJson(second.model));
    }
  });

  it('count what the black box sees', async () => {
    const system = randomSystem(seeded(3), 12, symbols, 2);
    const { reset, step } = stepped(system);
    const seen = { queries: 0, symbols: 0 };
    const { statistics } = await learnMealy({
      alphabet: symbols,
      membership: {
        reset: async () => (seen.queries++, reset()),
        step: async (input) => (seen.symbols++, step(input)),
      },
    });
    expect(statistics).to.include(seen);
    expect(statistics.testQueries).to.be.within(1000, seen.queries - 36);
  });

  it('need fewer queries with L# than with L*', async () => {
    const system = randomSystem(seeded(4), 60, [...'abcdef'], 4);
    const queries = async (algorithm) => {
      const options = { alphabet: system.symbols, membership: stepped(system), algorithm };
      const result = await learnMealy({ ...options, equivalence: (h) => difference(system, h) });
      return result.statistics.queries;
    };
    expect(await queries('lsharp')).to.be.below((await queries('lstar')) / 2);
  });

  it('learn a long chain, where states differ only far ahead', async () => {
    const target = fromRegex(/a{150}/);
    const { model, verdict } = await learnDfa({
      alphabet: 'a',
      membership: (word) => word.length === 150,
      equivalence: exactOracle(target),
    });
    expect([model.size, verdict]).to.deep.equal([151, 'proved']);
  });

  it('learn over no symbols, and over one', async () => {
    for (const algorithm of ['lsharp', 'lstar']) {
      const dfa = await learnDfa({ alphabet: [], algorithm, membership: () => true });
      expect([dfa.model.size, dfa.model.accepts('')]).to.deep.equal([1, true]);
      const mealy = await learnMealy({ alphabet: [], algorithm, membership: () => [] });
      expect([mealy.model.size, mealy.statistics.queries]).to.deep.equal([1, 0]);
      const unary = await learnDfa({
        alphabet: 'a',
        algorithm,
        membership: (w) => w.length === 40,
      });
      expect(unary.model.size).to.equal(41);
    }
  });

  it('take any values as inputs and outputs', async () => {
    const alphabet = [0, null, Word.of('a')];
    const outputs = [undefined, NaN, Word.of(1)];
    const membership = (word) => [...word].map((x, i) => outputs[x === null ? 0 : 1 + (i % 2)]);
    const { model } = await learnMealy({ alphabet, membership });
    expect(model.size).to.equal(2);
    expect(model.run([0, Word.of('a'), null]).equals(Word.of(NaN, Word.of(1), undefined))).to.equal(
      true,
    );
  });
});
