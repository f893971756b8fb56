import { expect } from 'chai';
import { Alphabet, ArgumentError, Regex, SymbolSet, parseRegex, toBasicRegex } from 'finitary';
import { List, Set as ValueSet } from 'immutable';

const [a, b] = [Regex.symbol('a'), Regex.symbol('b')];
const nested = (depth) => {
  let term = a;
  for (let i = 0; i < depth; i++) term = Regex.concat([b, term]).optional();
  return term;
};

describe('Regex', () => {
  it('is equal to the terms of the same structure, and to no others', () => {
    const make = () => [
      Regex.empty,
      Regex.epsilon,
      Regex.any,
      Regex.symbol('a'),
      Regex.symbol(1),
      Regex.symbol('1'),
      Regex.symbol(List([1, 2])),
      Regex.set(SymbolSet.range(Alphabet.codeUnits, 'a', 'c')),
      Regex.set(SymbolSet.range(Alphabet.codeUnits, 'a', 'd')),
      Regex.concat([a, b]),
      Regex.concat([b, a]),
      Regex.concat([a, b, a]),
      Regex.union([a, b]),
      Regex.intersection([a, b]),
      a.star(),
      a.plus(),
      a.optional(),
      a.repeat(2),
      a.complement(),
      Regex.assertion('start'),
      Regex.assertion('wordBoundary'),
      Regex.lookaround(a),
      Regex.lookaround(a, { behind: true }),
      Regex.lookaround(a, { negated: true }),
    ];
    const [left, right] = [make(), make()];
    left.forEach((x, i) => right.forEach((y, j) => expect(x.equals(y)).to.equal(i === j)));
    expect(ValueSet([...left, ...right]).size).to.equal(left.length);
    expect(a.equals('a')).to.equal(false);
  });

  it('collapses lists and sets of fewer than two', () => {
    const set = (symbols) => Regex.set(SymbolSet.from(Alphabet.of('a', 'b'), symbols));
    expect(Regex.concat([])).to.equal(Regex.epsilon);
    expect(Regex.union([])).to.equal(Regex.empty);
    expect(String(Regex.intersection([]))).to.equal('[^]*');
    expect(Regex.union([a])).to.equal(a);
    expect(set('')).to.equal(Regex.empty);
    expect(set('a').equals(a)).to.equal(true);
  });

  it('does not change with the list that it was made from', () => {
    const parts = [a, b];
    const term = Regex.concat(parts);
    parts.push(a);
    expect(String(term)).to.equal('ab');
  });

  it('knows its alphabet', () => {
    const digits = Regex.set(SymbolSet.from(Alphabet.integers(0, 9), [4, 2]));
    const term = Regex.concat([Regex.literal(['open', 'close', 'open']), digits.star()]);
    expect([...term.alphabet()]).to.deep.equal(['open', 'close', 2, 4]);
    expect(Regex.epsilon.alphabet().size).to.equal(0);
    expect(parseRegex('a.').alphabet()).to.equal(Alphabet.codeUnits);
    expect(parseRegex('a.', { flags: 'u' }).alphabet()).to.equal(Alphabet.codePoints);
  });

  it('needs the u flag only when it is about code points', () => {
    const flagsOf = (source) => parseRegex(source, { flags: 'u' }).flags;
    expect(['[a-zé]', '.', '😀', '\\ud83d'].map(flagsOf)).to.deep.equal(['', 'u', 'u', 'u']);
    expect(parseRegex('.😀').flags).to.equal('');
  });

  it('compares, prints and lists the symbols of a very deep term', () => {
    const term = nested(20_000);
    expect(term.equals(nested(20_000))).to.equal(true);
    expect(String(term)).to.equal(`${'(b'.repeat(20_000)}a${')?'.repeat(20_000)}`);
    expect(term.alphabet().size).to.equal(2);
  });

  it('compares terms that share their subterms without unfolding them', () => {
    const doubled = () =>
      Array.from({ length: 100 }).reduce((term) => Regex.concat([term, term]), Regex.symbol('a'));
    expect(doubled().equals(doubled())).to.equal(true);
  });

  it('names a bad argument', () => {
    const cases = {
      term: () => Regex.concat([a, 'b']),
      terms: () => Regex.union(a),
      symbols: () => Regex.set('ab'),
      word: () => Regex.literal(7),
      min: () => a.repeat(-1),
      max: () => a.repeat(3, 2),
      assertion: () => Regex.assertion('^'),
      text: () => Regex.escape(7),
      dialect: () => a.toString({ dialect: 'perl' }),
      options: () => a.toString('textbook'),
      behind: () => Regex.lookaround(a, { behind: 'no' }),
      negated: () => Regex.lookaround(a, { negated: 1 }),
    };
    for (const [argument, call] of Object.entries(cases)) {
      expect(call).to.throw(ArgumentError).with.property('argument', argument);
    }
  });
});

describe('the functions that make terms', () => {
  it('refuse options that are no object', () => {
    for (const options of [null, 'i']) {
      for (const call of [
        () => parseRegex('a', options),
        () => toBasicRegex(a, options),
        () => Regex.lookaround(a, options),
      ]) {
        expect(call).to.throw(ArgumentError).with.property('argument', 'options');
      }
    }
  });
});
