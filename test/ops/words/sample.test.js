import { expect } from 'chai';
import { ArgumentError, LimitError, fromRegex, minimize, sample, words } from 'finitary';
import { singles, texts } from '../cases.js';

const draw = (a, count, options) =>
  Array.from({ length: count }, (_, seed) => sample(a, { ...options, seed }));

/** Pearson's test, with a bound five standard deviations above the mean. */
function expectUniform(a, options) {
  const counts = new Map(texts(words(a, options)).map((text) => [text, 0]));
  const each = 200;
  for (const text of texts(draw(a, each * counts.size, options))) {
    counts.set(text, counts.get(text) + 1);
  }
  const chiSquared = [...counts.values()].reduce((sum, n) => sum + (n - each) ** 2 / each, 0);
  expect(chiSquared).to.be.below(counts.size + 5 * Math.sqrt(2 * counts.size));
}

describe('sample', () => {
  it('gives a word of the language, which depends only on the language and the seed', () => {
    singles().forEach(({ automaton, has }, seed) => {
      const options = { minLength: seed % 4, maxLength: 3, seed };
      const word = sample(automaton, options);
      expect(word === undefined).to.equal(words(automaton, options).next().done);
      if (!word) return;
      expect(has([...word])).to.equal(true);
      expect(word.length).to.be.within(options.minLength, 3);
      expect([...sample(minimize(automaton), options)]).to.eql([...word]);
    });
  });

  it('is uniform over words, whatever the classes and however many runs accept one', () => {
    expectUniform(fromRegex(/|[a-z]|(a|ab)(c|bc)|x[0-9]y|a|a/));
    expectUniform(fromRegex(/(0|10)*1?/), { length: 6 });
    expectUniform(fromRegex(/[ac]*|b/), { maxLength: 3 });
    expectUniform(fromRegex(/[\u{d83d}a][\u{de00}b]/u));
  });

  it('keeps its proportions where counts are far past the range of a double', () => {
    const lopsided = fromRegex(/[abc]x[^]{80}|d[^]{80}y|e/);
    const firsts = draw(lopsided, 800).map(([first]) => first);
    expect(firsts.filter((first) => first === 'd').length).to.be.within(150, 250);
    expect(firsts).to.not.include('e');
  });

  it('takes any whole number as a seed, and 0 if there is none', () => {
    const a = fromRegex(/[a-z]{20}/);
    const seeds = [0, 1, -1, 2 ** 32, 2 ** 53 - 1];
    expect(new Set(texts(seeds.map((seed) => sample(a, { seed })))).size).to.equal(seeds.length);
    expect(sample(a).toText()).to.equal(sample(a, { seed: 0 }).toText());
    expect(() => sample(a, { seed: 0.5 })).to.throw(ArgumentError, 'seed');
  });

  it('gives undefined where no word has the length', () => {
    expect(sample(fromRegex('[]'))).to.equal(undefined);
    expect(sample(minimize(fromRegex(/(aa)*/)), { length: 3 })).to.equal(undefined);
  });

  it('samples an NFA whose DFA is huge', () => {
    const word = sample(fromRegex(/[ab]*a[ab]{40}/), { length: 100, seed: 1 });
    expect(word.toText()).to.match(/^[ab]{59}a[ab]{40}$/);
  });

  it('needs a length for an infinite language, and one within the limits', () => {
    expect(() => sample(fromRegex(/a*/))).to.throw(ArgumentError, 'infinite');
    expect(() => sample(fromRegex(/a*/), { length: 1e9 })).to.throw(LimitError);
  });
});
