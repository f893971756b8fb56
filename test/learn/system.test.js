import { setImmediate as tick } from 'node:timers/promises';
import { expect } from 'chai';
import {
  Alphabet,
  AlphabetError,
  ArgumentError,
  LearningError,
  LimitError,
  QueryCache,
  learnDfa,
  learnMealy,
} from 'finitary';
import { seeded } from '../support/random.js';
import { difference, randomSystem, rejection, stepped, whole } from './systems.js';

const alphabet = [...'abc'];
const acceptor = randomSystem(seeded(5), 30, alphabet);
const transducer = randomSystem(seeded(6), 30, alphabet, 2);
const optionsFor = (system) => ({
  alphabet,
  membership: whole(system),
  equivalence: (hypothesis) => difference(system, hypothesis),
});
const options = optionsFor(acceptor);

describe('the cache', () => {
  it('lets no word be asked twice, rechecks aside', async () => {
    for (const algorithm of ['lsharp', 'lstar']) {
      const asked = [];
      const membership = (word) => (asked.push(word.toText()), options.membership(word));
      await learnDfa({ alphabet, algorithm, membership, recheck: false });
      expect(new Set(asked).size).to.equal(asked.length);
    }
  });

  it('carries answers over to the next run', async () => {
    const cache = new QueryCache();
    const queries = async (more) =>
      (await learnDfa({ ...options, recheck: false, ...more })).statistics.queries;
    const all = await queries();
    expect(await queries({ cache, maxQueries: 200 })).to.equal(200);
    expect(await queries({ cache })).to.be.below(all - 150);
    cache.clear();
    expect(await queries({ cache })).to.equal(all);
  });

  it('serves a stepped system with what a function answered', async () => {
    const cache = new QueryCache();
    await learnDfa({ ...options, cache, maxQueries: 200 });
    const { model } = await learnDfa({ ...options, cache, membership: stepped(acceptor) });
    expect(difference(acceptor, model)).to.equal(undefined);
  });

  it('refuses another alphabet or kind', async () => {
    const cache = new QueryCache();
    await learnDfa({ ...options, cache });
    for (const run of [
      () => learnDfa({ ...options, cache, alphabet: 'ab' }),
      () => learnMealy({ ...optionsFor(transducer), cache }),
    ]) {
      expect(await rejection(run())).to.include({ argument: 'cache' });
    }
  });
});

describe('concurrency', () => {
  for (const algorithm of ['lsharp', 'lstar']) {
    it(`is used in full and never exceeded by ${algorithm}`, async () => {
      let [running, most] = [0, 0];
      const membership = async (word) => {
        most = Math.max(most, ++running);
        await tick();
        running--;
        return options.membership(word);
      };
      const { model } = await learnDfa({ alphabet, algorithm, membership, concurrency: 4 });
      expect([most, running]).to.deep.equal([4, 0]);
      expect(difference(acceptor, model)).to.equal(undefined);
    });
  }

  it('gives each instance of a stepped system one query at a time', async () => {
    const used = new Set();
    const membership = [0, 1, 2].map((id) => {
      const { reset, step } = stepped(transducer);
      return { reset, step: async (input) => (used.add(id), await tick(), step(input)) };
    });
    const { model } = await learnMealy({ ...optionsFor(transducer), membership, concurrency: 8 });
    expect(used.size).to.equal(3);
    expect(difference(transducer, model)).to.equal(undefined);
  });
});

describe('limits', () => {
  for (const algorithm of ['lsharp', 'lstar']) {
    for (const [learn, system] of [
      [learnDfa, acceptor],
      [learnMealy, transducer],
    ]) {
      it(`stop ${learn.name} with ${algorithm} and hand back a hypothesis`, async () => {
        const run = (limits) => learn({ ...optionsFor(system), algorithm, ...limits });
        for (const maxQueries of [0, 1, 7, 100]) {
          const { statistics, verdict, stoppedBy } = await run({ maxQueries, concurrency: 3 });
          expect([verdict, stoppedBy]).to.deep.equal(['unfinished', 'maxQueries']);
          expect(statistics.queries).to.equal(maxQueries);
        }
        expect((await run({ maxQueries: 100 })).model.size).to.be.above(1);
        const small = await run({ maxStates: 12 });
        expect(small.stoppedBy).to.equal('maxStates');
        expect(small.model.size).to.be.within(2, 12);
        const short = await run({ maxRounds: 1 });
        expect([short.stoppedBy, short.statistics.rounds]).to.deep.equal(['maxRounds', 1]);
        expect((await run({ maxMemory: 4000 })).stoppedBy).to.equal('maxMemory');
      });
    }
  }

  it('stop a language that is not regular', async () => {
    const membership = (word) => /^(a*)(b*)$/.exec(word.toText())?.[1].length * 2 === word.length;
    const { model, stoppedBy } = await learnDfa({ alphabet: 'ab', membership, maxStates: 20 });
    expect(stoppedBy).to.equal('maxStates');
    expect(['aabb', 'aab'].map((word) => model.accepts(word))).to.deep.equal([true, false]);
  });

  it('end a query that hangs', async () => {
    const membership = () => new Promise(() => {});
    const late = await learnDfa({ alphabet, membership, timeoutMs: 5 });
    expect(late.stoppedBy).to.equal('timeoutMs');
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 5);
    const aborted = await learnDfa({ alphabet, membership, signal: controller.signal });
    expect(aborted.stoppedBy).to.equal('signal');
  });

  it('let a timer abort a system that never waits, and ask nothing after', async () => {
    let calls = 0;
    const membership = (word) => (calls++, Number.isInteger(Math.sqrt(word.length)));
    const equivalence = (_, system) =>
      system.firstFailure(
        (function* () {
          for (let word = ''; ; word += 'a') yield word;
        })(),
      );
    const signal = AbortSignal.timeout(1);
    const result = await learnDfa({ alphabet: 'ab', membership, equivalence, signal });
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect([result.stoppedBy, result.statistics.queries]).to.deep.equal(['signal', calls]);
    const again = await learnDfa({ alphabet, membership, signal });
    expect([again.stoppedBy, again.statistics.queries]).to.deep.equal(['signal', 0]);
  });

  it('report progress with each hypothesis', async () => {
    const reports = [];
    const { statistics } = await learnDfa({ ...options, onProgress: (p) => reports.push(p) });
    const { queries, rounds } = statistics;
    expect(reports.at(-1)).to.include({ operation: 'learnDfa', queries, rounds });
    expect(new Set(reports.map((report) => report.states)).size).to.be.at.least(rounds);
  });
});

describe('faults', () => {
  async function expectFault(run, reason, message) {
    const error = await rejection(run);
    expect(error).to.be.instanceOf(LearningError).and.include({ code: 'LEARNING', reason });
    expect(error.message).to.match(message);
    return error;
  }

  it('show the word that a Mealy system answers in two ways', async () => {
    let steps = 0;
    const membership = { reset() {}, step: () => (steps++ === 0 ? 'hello' : 'again') };
    const run = learnMealy({ alphabet: ['SYN'], membership });
    await expectFault(
      run,
      'nondeterministic',
      /\["SYN"\] in two ways: first "hello", then "again"/,
    );
  });

  it('explain outputs that only look alike', async () => {
    const run = learnMealy({ alphabet, membership: (word) => [...word].map(() => ({ ok: 1 })) });
    await expectFault(run, 'nondeterministic', /turn objects into strings/);
  });

  for (const algorithm of ['lsharp', 'lstar']) {
    it(`catch an acceptor that tosses a coin, with ${algorithm}`, async () => {
      for (let seed = 0; seed < 10; seed++) {
        const random = seeded(seed);
        const run = learnDfa({ alphabet, algorithm, membership: () => random(2) === 0 });
        const { word, message } = await expectFault(run, 'nondeterministic', /in two ways/);
        expect(message).to.include(word.toText());
      }
    });

    it(`show a counterexample that is none, with ${algorithm}`, async () => {
      const membership = () => true;
      const run = learnDfa({ alphabet, algorithm, membership, equivalence: () => 'cab' });
      const error = await expectFault(run, 'not-a-counterexample', /"cab", which is no counter/);
      expect(error.word.toText()).to.equal('cab');
      const empty = learnMealy({ ...optionsFor(transducer), algorithm, equivalence: () => '' });
      await expectFault(empty, 'not-a-counterexample', /the empty word/);
    });
  }

  it('refuse an oracle that returns no word, or a foreign one', async () => {
    const run = (value) => learnDfa({ ...options, equivalence: () => value });
    await expectFault(run(true), 'not-a-counterexample', /must return a word or undefined/);
    expect(await rejection(run('xyz'))).to.be.instanceOf(AlphabetError);
  });

  it('refuse answers of the wrong shape', async () => {
    await expectFault(learnDfa({ alphabet, membership: () => 1 }), 'bad-answer', /true or false/);
    for (const [membership, message] of [
      [() => undefined, /gave undefined for "a"/],
      [() => [], /too few/],
      [() => [1, 2], /too many/],
    ]) {
      await expectFault(learnMealy({ alphabet, membership }), 'bad-answer', message);
    }
  });

  it('keep what the system threw', async () => {
    const cause = new Error('no route');
    const fail = (error) => () => Promise.reject(error);
    const membership = { reset() {}, step: fail(cause) };
    const run = learnMealy({ alphabet, membership });
    expect(await expectFault(run, 'system-failed', /on "a": no route/)).to.include({ cause });
    await expectFault(learnDfa({ alphabet, membership: fail('x') }), 'system-failed', /: "x"/);
    const own = new LimitError('Too slow.', 'timeoutMs', 1);
    expect(await rejection(learnDfa({ alphabet, membership: fail(own) }))).to.equal(own);
  });

  it('name the option that makes no sense', async () => {
    for (const [argument, value] of [
      ['alphabet', undefined],
      ['membership', undefined],
      ['membership', []],
      ['membership', [stepped(acceptor), {}]],
      ['equivalence', 5],
      ['algorithm', 'ttt'],
      ['concurrency', 0],
      ['cache', new Map()],
      ['maxQueries', -1],
      ['timeoutMs', '1'],
      ['signal', true],
      ['onProgress', 1],
    ]) {
      const error = await rejection(learnDfa({ ...options, [argument]: value }));
      expect(error).to.be.instanceOf(ArgumentError).and.include({ argument });
    }
    expect(await rejection(learnDfa())).to.include({ argument: 'options' });
    const text = await rejection(learnDfa({ ...options, alphabet: Alphabet.codePoints }));
    expect(text).to.be.instanceOf(LimitError).and.include({ limit: 'alphabetSize' });
  });
});
