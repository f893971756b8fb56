import { expect } from 'chai';
import {
  Alphabet,
  ArgumentError,
  SampleSetOracle,
  Word,
  chainOracles,
  exactOracle,
  fromRegex,
  learnDfa,
  learnMealy,
  minimize,
  randomWpOracle,
  wpOracle,
} from 'finitary';
import { seeded } from '../support/random.js';
import { difference, randomSystem, rejection, whole } from './systems.js';

const symbols = ['a', 'b'];
const dfa = (pattern) => minimize(fromRegex(pattern, { alphabet: Alphabet.from(symbols) }));

async function modelOf(system) {
  const learn = system.accepting ? learnDfa : learnMealy;
  const equivalence = (hypothesis) => difference(system, hypothesis);
  return (await learn({ alphabet: system.symbols, membership: whole(system), equivalence })).model;
}

/** The words that an oracle tries on a hypothesis that passes them all. */
function testsOf(oracle, hypothesis) {
  return oracle.findCounterexample(hypothesis, {
    firstFailure: (words) => [...words].map((word) => word.toText()),
  });
}

describe('exactOracle', () => {
  it('gives a shortest counterexample from either side', () => {
    const find = (target, h) => exactOracle(fromRegex(target)).findCounterexample(dfa(h))?.toText();
    expect([find(/a|bbb/, /aa/), find(/aa/, /a|bbb/)]).to.deep.equal(['a', 'a']);
    expect([find(/a?/, /a/), find(/a/, /a?/), find(/a+/, /aa*/)]).to.eql(['', '', undefined]);
  });

  it('keeps to the alphabet of the learner', async () => {
    const membership = (word) => /^.a$/.test(word.toText());
    const result = await learnDfa({
      alphabet: symbols,
      membership,
      equivalence: exactOracle(fromRegex(/.a/)),
    });
    expect([result.model.size, result.verdict]).to.deep.equal([3, 'proved']);

    const system = randomSystem(seeded(1), 10, [...'abc'], 2);
    const { model } = await learnMealy({
      alphabet: symbols,
      membership: whole(system),
      equivalence: exactOracle(await modelOf(system)),
    });
    expect(difference({ ...system, symbols }, model)).to.equal(undefined);
  });

  it('refuses a target of the wrong kind', async () => {
    const mealy = await modelOf(randomSystem(seeded(1), 2, symbols, 2));
    expect(() => exactOracle(/a/)).to.throw(ArgumentError, /fromRegex/);
    expect(() => exactOracle(mealy).findCounterexample(dfa(/a/))).to.throw(/Use learnMealy/);
    expect(() => exactOracle(dfa(/a/)).findCounterexample(mealy)).to.throw(/Use learnDfa/);
  });
});

describe('wpOracle', () => {
  for (const outputs of [undefined, 2]) {
    it(`exposes every ${outputs ? 'Mealy' : 'DFA'} mutant within its bound`, async () => {
      const random = seeded(7);
      let exposed = 0;
      for (let i = 0; i < 150; i++) {
        // The mutant has copies of some states, and then one transition is bent.
        const system = randomSystem(random, 2 + random(5), symbols, outputs);
        const hypothesis = await modelOf(system);
        const mutant = structuredClone(system);
        const labels = mutant.accepting ?? mutant.outputs;
        for (let copies = random(3), from = random(labels.length); copies > 0; copies--) {
          const input = random(2);
          const state = mutant.next[from][input];
          labels.push(labels[state]);
          from = mutant.next[from][input] = mutant.next.push([...mutant.next[state]]) - 1;
        }
        mutant.next.at(-1)[random(2)] = random(labels.length);
        const extraStates = labels.length - hypothesis.size;
        const answer = (of, word) => String(whole(of)(word));
        const fails = testsOf(wpOracle({ extraStates }), hypothesis).some(
          (word) => answer(mutant, word) !== answer(system, word),
        );
        expect(fails).to.equal(difference(mutant, hypothesis) !== undefined);
        exposed += Number(fails);
      }
      expect(exposed).to.be.above(50);
    });
  }

  it('looks exactly as deep as it is told to', async () => {
    const size = async (extraStates) => {
      const membership = (word) => word.length >= 3;
      const equivalence = wpOracle({ extraStates });
      return (await learnDfa({ alphabet: symbols, membership, equivalence })).model.size;
    };
    expect([await size(1), await size(2)]).to.deep.equal([1, 4]);
  });

  it('refuses bad arguments', () => {
    expect(() => wpOracle({ extraStates: -1 })).to.throw(ArgumentError, /extraStates/);
    expect(() => wpOracle(2)).to.throw(ArgumentError, /options must be an object/);
    expect(() => testsOf(wpOracle(), 'a')).to.throw(ArgumentError, /hypothesis/);
  });
});

describe('randomWpOracle', () => {
  it('repeats its tests for a seed', () => {
    const tests = (seed) => testsOf(randomWpOracle({ tests: 50, seed }), dfa(/(ab)*/));
    expect(tests(1)).to.have.length(50).and.deep.equal(tests(1)).and.not.deep.equal(tests(2));
  });

  it('has middles of the mean length', () => {
    for (const meanLength of [0, 1, 10]) {
      const tests = testsOf(randomWpOracle({ meanLength }), dfa(/[ab]*/));
      expect(tests.join('').length / tests.length).to.be.closeTo(meanLength, meanLength / 10);
    }
  });

  it('refuses bad arguments', () => {
    for (const name of ['tests', 'meanLength', 'seed']) {
      expect(() => randomWpOracle({ [name]: 0.5 })).to.throw(ArgumentError, name);
    }
  });
});

describe('SampleSetOracle', () => {
  const samples = [
    ['a', true],
    [['b', 'b'], true],
    ['ab', false],
  ];

  it('returns the first sample that fails, again and again', () => {
    const oracle = new SampleSetOracle().addAll(samples);
    for (let i = 0; i < 2; i++) expect(oracle.findCounterexample(dfa(/a/)).toText()).to.equal('bb');
    expect([oracle.findCounterexample(dfa(/a|bb/)), oracle.size]).to.deep.equal([undefined, 3]);
  });

  it('can drop the samples that pass', () => {
    const oracle = new SampleSetOracle({ removeUnsuccessful: true }).addAll(samples);
    expect([oracle.findCounterexample(dfa(/a/)).toText(), oracle.size]).to.deep.equal(['bb', 2]);
    expect([oracle.findCounterexample(dfa(/bb/)), oracle.size]).to.deep.equal([undefined, 0]);
  });

  it('takes answers from a membership function', async () => {
    const membership = async (word) => word.toText() === 'abba';
    const equivalence = await new SampleSetOracle().addAnswered(membership, ['abba', 'abbaabba']);
    const { model, verdict } = await learnDfa({ alphabet: symbols, membership, equivalence });
    expect([model.accepts('abba'), model.accepts('abbaabba'), verdict]).to.eql([
      true,
      false,
      'tested',
    ]);
  });

  it('compares all outputs of a Mealy machine, or only the last ones', async () => {
    const echo = (await learnMealy({ alphabet: symbols, membership: (word) => word })).model;
    const fails = (expected) => new SampleSetOracle().add('aab', expected).findCounterexample(echo);
    for (const expected of ['aab', ['a', 'b'], '']) expect(fails(expected)).to.equal(undefined);
    for (const expected of ['bab', 'aa']) expect(fails(expected).toText()).to.equal('aab');
    for (const expected of [true, 'aaab']) expect(() => fails(expected)).to.throw(/"aab" expects/);
  });

  it('ends a run whose system contradicts a sample', async () => {
    const equivalence = new SampleSetOracle().add(Word.of('b'), true);
    const run = learnDfa({ alphabet: symbols, membership: () => false, equivalence });
    expect(await rejection(run)).to.include({ reason: 'not-a-counterexample' });
  });

  it('refuses bad samples', async () => {
    const oracle = new SampleSetOracle();
    expect(() => oracle.add('a')).to.throw(ArgumentError, /expected/);
    expect(() => oracle.addAll(['ab'])).to.throw(ArgumentError, /pairs/);
    expect(await rejection(oracle.addAnswered(['a']))).to.include({ argument: 'membership' });
    expect(() => oracle.add('a', 'x').findCounterexample(dfa(/a/))).to.throw(/true or false/);
  });
});

describe('chainOracles', () => {
  it('stops at the first counterexample, even the empty word', async () => {
    const chain = chainOracles(
      () => null,
      async () => '',
      () => expect.fail('asked too far'),
    );
    expect(await chain.findCounterexample(dfa(/a/))).to.equal('');
    expect(await chainOracles().findCounterexample(dfa(/a/))).to.equal(undefined);
  });

  it('is exact if one of its oracles is', () => {
    expect(chainOracles(wpOracle(), exactOracle(dfa(/a/))).exact).to.equal(true);
    expect(chainOracles(wpOracle(), randomWpOracle()).exact).to.equal(false);
  });
});

describe('an oracle that is called by hand', () => {
  it('refuses what is no hypothesis, or no tester', () => {
    const cases = [
      ['hypothesis', () => exactOracle(dfa(/a/)).findCounterexample(undefined)],
      ['hypothesis', () => wpOracle().findCounterexample('a')],
      ['system', () => randomWpOracle().findCounterexample(dfa(/a/))],
    ];
    for (const [argument, call] of cases) {
      expect(call).to.throw(ArgumentError).with.property('argument', argument);
    }
  });
});
