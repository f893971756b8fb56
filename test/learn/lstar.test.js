import { expect } from 'chai';
import { ArgumentError, LStar, LimitError } from 'finitary';
import { rejection } from './systems.js';

const texts = (words) => words.map((word) => word.toText());
const prefixes = (rows) => texts(rows.map((row) => row.prefix));
/** Words of three symbols or more. */
const long = { alphabet: 'ab', membership: (word) => word.length >= 3 };

async function started(options) {
  const learner = LStar.dfa(options);
  await learner.start();
  return learner;
}

describe('LStar', () => {
  it('adds one suffix for each step of Rivest and Schapire', async () => {
    const learner = await started(long);
    expect(learner.hypothesis().size).to.equal(1);
    expect(await learner.refine('aba')).to.equal(true);
    expect(learner.hypothesis().size).to.equal(4);
    const { suffixes, shortRows, longRows } = learner.table();
    expect(texts(suffixes)).to.deep.equal(['', 'ba', 'a']);
    for (const { prefix, cells } of [...shortRows, ...longRows]) {
      expect(cells).to.deep.equal(suffixes.map((suffix) => prefix.length + suffix.length >= 3));
    }
    expect([shortRows.length, longRows.length]).to.deep.equal([4, 5]);
    expect(await learner.refine('bbbb')).to.equal(false);
    expect(learner.statistics.rounds).to.equal(2);
  });

  it('adds every prefix in the classic way, and restores consistency', async () => {
    const learner = await started({ ...long, counterexamples: 'classic' });
    await learner.refine('aba');
    expect(prefixes(learner.table().shortRows)).to.deep.equal(['', 'a', 'ab', 'aba']);
    expect(texts(learner.table().suffixes)).to.deep.equal(['', 'a', 'aa']);
    expect(learner.hypothesis().size).to.equal(4);
  });

  it('starts from given prefixes and suffixes', async () => {
    const byPrefix = await started({ ...long, initialPrefixes: ['bb'] });
    const bySuffix = await started({ ...long, initialSuffixes: ['b', 'bb', 'b'] });
    expect(prefixes(byPrefix.table().shortRows)).to.deep.equal(['', 'b', 'bb', 'bba']);
    expect(texts(bySuffix.table().suffixes)).to.deep.equal(['', 'b', 'bb']);
    expect([byPrefix.hypothesis().size, bySuffix.hypothesis().size]).to.deep.equal([4, 4]);
  });

  it('closes with the row that is asked for', async () => {
    // The rows of "b", "ba" and "bb" are older than those of "aa" and "ab".
    const options = {
      alphabet: 'ab',
      membership: (word) => word.length === 2,
      initialPrefixes: ['b', 'a'],
    };
    const closedBy = async (closing) =>
      prefixes((await started({ ...options, closing })).table().shortRows)[3];
    expect(await closedBy('first')).to.equal('ba');
    expect(await closedBy('shortest')).to.equal('aa');
    expect(await closedBy((words) => words.at(-1))).to.equal('ab');
    expect(await rejection(closedBy(() => 'b'))).to.include({ argument: 'closing' });
  });

  it('tells whether global suffixes changed the hypothesis', async () => {
    const learner = await started(long);
    expect(await learner.addGlobalSuffixes(['', 'a'])).to.equal(false);
    expect(await learner.addGlobalSuffixes(['ab'])).to.equal(true);
    expect(learner.hypothesis().size).to.equal(4);
  });

  it('prints the table of a Mealy machine, quoting what could be misread', async () => {
    const membership = (word) => [...word].map((input, i) => (i === 0 ? 'ok' : `${input}\n`));
    const learner = LStar.mealy({ alphabet: ['go'], membership, initialSuffixes: [['go', 'go']] });
    await learner.start();
    expect(String(learner.table()).split('\n')).to.deep.equal([
      '      | go     | go go',
      '------+--------+--------------',
      'ε     | ok     | ok "go\\n"',
      'go    | "go\\n" | "go\\n" "go\\n"',
      '------+--------+--------------',
      'go go | "go\\n" | "go\\n" "go\\n"',
    ]);
    expect(learner.hypothesis().run(['go', 'go']).toArray()).to.deep.equal(['ok', 'go\n']);
  });

  it('refuses calls out of order', async () => {
    const outOfOrder = { code: 'LEARNING', reason: 'out-of-order' };
    const learner = LStar.dfa(long);
    expect(() => learner.hypothesis()).to.throw(/before start/);
    expect(() => learner.table()).to.throw(/before start/);
    expect(await rejection(learner.refine('a'))).to.include(outOfOrder);
    expect(await rejection(learner.addGlobalSuffixes(['a']))).to.include(outOfOrder);
    const starting = learner.start();
    expect(() => learner.hypothesis()).to.throw(/during another step/);
    const second = rejection(learner.start());
    await starting;
    expect(await second).to.include(outOfOrder);
    expect(await rejection(learner.start())).to.include(outOfOrder);
  });

  it('can repeat a step after the system failed on any query', async () => {
    for (let failAt = 1; failAt <= 15; failAt++) {
      let calls = 0;
      const membership = (word) => (++calls === failAt ? Promise.reject(calls) : word.length >= 3);
      const learner = LStar.dfa({ alphabet: 'ab', membership });
      await learner.start().catch(() => learner.start());
      await learner.refine('aba').catch(() => learner.refine('aba'));
      expect([calls > failAt, learner.hypothesis().size]).to.deep.equal([true, 4]);
    }
  });

  it('keeps its hypothesis when it reaches a limit', async () => {
    const learner = await started({ ...long, maxQueries: 5 });
    const error = await rejection(learner.refine('aba'));
    expect(error).to.be.instanceOf(LimitError).and.include({ limit: 'maxQueries', value: 5 });
    expect(learner.hypothesis().size).to.equal(1);
  });

  it('names the option that makes no sense', () => {
    for (const wrong of [{ closing: 'last' }, { counterexamples: 1 }, { initialSuffixes: 'ab' }]) {
      expect(() => LStar.dfa({ ...long, ...wrong })).to.throw(ArgumentError, Object.keys(wrong)[0]);
    }
  });
});
