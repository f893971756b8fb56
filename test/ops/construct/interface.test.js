import { expect } from 'chai';
import * as F from 'finitary';
import { shapeOf } from '../../support/automata.js';
import { seeded } from '../../support/random.js';
import { HIGH, LOW, texts } from '../cases.js';

const { Alphabet, AlphabetError, ArgumentError, LimitError, fromRegex, fromWords } = F;
const list = (a) => texts(F.words(a));
const expectEquivalent = (a, pattern) =>
  expect(F.compare(a, fromRegex(pattern)).relation).to.equal('equal');

describe('basic languages', () => {
  it('hold nothing, the empty word, one symbol and everything', () => {
    expect(list(F.emptyLanguage('ab'))).to.eql([]);
    expect(list(F.epsilonLanguage('ab'))).to.eql(['']);
    expect(list(F.symbolLanguage(Alphabet.codePoints, '😀'))).to.eql(['😀']);
    expect(F.countWords(F.universalLanguage('abc'), { length: 3 })).to.equal(27n);
    expect(list(F.universalLanguage([]))).to.eql(['']);
  });

  it('refuse a symbol outside the alphabet', () => {
    expect(() => F.symbolLanguage('ab', 'c')).to.throw(AlphabetError, '"c"');
  });
});

describe('operands', () => {
  const [a, b, c] = [...'abc'].map((symbol) => F.symbolLanguage([symbol], symbol));

  it('may be many, one or none, with or without limits', () => {
    expect(list(F.union(a, b, c))).to.eql(['a', 'b', 'c']);
    expect(list(F.concat(a, b, c, { maxStates: 6 }))).to.eql(['abc']);
    expect(list(F.concat(a, b, undefined))).to.eql(['ab']);
    expect(list(F.shuffle(a))).to.eql(['a']);
    expect(list(F.union())).to.eql([]);
    expect(list(F.concat())).to.eql(['']);
    expect(() => F.intersect()).to.throw(ArgumentError, 'at least one');
  });

  it('are never mistaken for limits', () => {
    for (const wrong of [/b/, 'b', [b], null, undefined, 3, new F.MutableDfa(a.alphabet)]) {
      expect(() => F.union(a, wrong)).to.throw(ArgumentError, 'Expected a Dfa or an Nfa');
    }
  });

  it('are joined through one state where many exits meet many entries', () => {
    const many = F.union(...Array.from({ length: 100 }, () => a));
    expect([...F.concat(many, many).edges()]).to.have.length(400);
  });

  it('are held to the limits', () => {
    const long = F.repeat(a, 50);
    const options = { maxStates: 20 };
    for (const name of ['union', 'concat', 'intersect', 'shuffle', 'leftQuotient']) {
      expect(() => F[name](long, long, options)).to.throw(LimitError, name);
    }
    expect(() => F.avoiding(fromRegex(/a[ab]{30}c/), options)).to.throw(LimitError, 'avoiding');
  });
});

describe('repeat', () => {
  const x = fromWords(['x']);

  it('takes a count or two bounds', () => {
    expect(list(F.repeat(x, 2))).to.eql(['xx']);
    expect(list(F.repeat(x, 2, { maxStates: 4 }))).to.eql(['xx']);
    expect(list(F.repeat(x, 0, 2))).to.eql(['', 'x', 'xx']);
  });

  it('refuses bounds that make no sense', () => {
    for (const bounds of [
      [-1],
      [1.5],
      [Infinity],
      [{ min: 1 }],
      [],
      [2, 1],
      [1, '2'],
      [1, null],
      [1, NaN],
    ]) {
      expect(() => F.repeat(x, ...bounds)).to.throw(ArgumentError);
    }
  });

  it('refuses a billion copies before it builds one, unless they are empty', () => {
    expect(() => F.repeat(x, 1e9, { maxMemory: 1000 })).to.throw(LimitError, 'maxStates');
    expect(list(F.repeat(F.epsilonLanguage('x'), 1e9))).to.eql(['']);
    expect(list(F.repeat(F.emptyLanguage('x'), 1e9))).to.eql([]);
  });
});

describe('changes of alphabet', () => {
  const steps = fromWords([['open', 'log', 'close']]);

  it('hide drops listed symbols, and keeps characters', () => {
    expect([...F.hide(steps, ['log']).alphabet]).to.eql(['close', 'open']);
    const hidden = F.hide(
      fromRegex(/[a-f]-[a-c]/),
      F.SymbolSet.range(Alphabet.codeUnits, 'a', 'c'),
    );
    expect(hidden.alphabet).to.equal(Alphabet.codeUnits);
    expectEquivalent(hidden, /[d-f]?-/);
    expect(() => F.hide(steps, ['nap'])).to.throw(AlphabetError, '"nap"');
  });

  it('hide drops tokens that follow a text alphabet', () => {
    const mixed = F.concat(fromRegex(/\d/), steps);
    expect([...F.shortestWord(F.hide(mixed, ['close']))]).to.eql(['0', 'open', 'log']);
    expect(F.hide(mixed, steps.alphabet).alphabet).to.equal(Alphabet.codeUnits);
  });

  it('inflate takes the order of a wider alphabet', () => {
    const wider = Alphabet.of('wait', 'open', 'log', 'close');
    expect(F.inflate(steps, wider).alphabet).to.equal(wider);
    expect([...F.inflate(steps, ['wait']).alphabet]).to.eql(['close', 'log', 'open', 'wait']);
    expectEquivalent(F.inflate(F.symbolLanguage('ab', 'a'), Alphabet.codeUnits), /[^ab]*a[^ab]*/);
  });

  it('renameSymbols maps classes of characters', () => {
    const swapped = F.renameSymbols(
      fromRegex(/[a-c]x/),
      new Map([
        ['b', 'x'],
        ['x', 'b'],
      ]),
    );
    expect(swapped.alphabet).to.equal(Alphabet.codeUnits);
    expectEquivalent(swapped, /[acx]b/);
    const kinds = F.renameSymbols(fromRegex(/[a-z]\w/), (c) => (/\d/.test(c) ? 'digit' : 'other'));
    expect([...kinds.alphabet]).to.eql(['other', 'digit']);
    expect(list(kinds)).to.eql(['otherother', 'otherdigit']);
  });

  it('renameSymbols takes an alphabet, and refuses names that do not fit', () => {
    const alphabet = Alphabet.integers(0, 9);
    const lengths = F.renameSymbols(steps, (s) => s.length, { alphabet });
    expect([lengths.alphabet, list(lengths)]).to.eql([alphabet, ['435']]);
    expect(() => F.renameSymbols(steps, (s) => s, { alphabet })).to.throw(AlphabetError);
    expect(() => F.renameSymbols(steps, [['nap', 1]])).to.throw(AlphabetError, '"nap"');
    expect(() => F.renameSymbols(steps, () => undefined)).to.throw(AlphabetError, 'undefined');
    expect(() => F.renameSymbols(fromRegex(/a/), [['a', '😀']])).to.throw(AlphabetError, 'u flag');
    for (const wrong of [{ open: 1 }, ['open', 'go'], undefined]) {
      expect(() => F.renameSymbols(steps, wrong)).to.throw(ArgumentError, 'list of pairs');
    }
  });
});

describe('state names', () => {
  it('stay with the states where those keep their numbers', () => {
    const named = F.Dfa.builder(Alphabet.codePoints)
      .withInitial('wait')
      .from('wait')
      .on('a', HIGH, LOW)
      .to('done')
      .withAccepting('done')
      .create();
    const renamed = F.renameSymbols(named, [['a', 'b']]);
    for (const result of [F.reverse(named), F.hide(named, 'a'), F.inflate(named, [1]), renamed]) {
      expect([0, 1].map((state) => result.stateName(state))).to.eql(['wait', 'done']);
    }
  });
});

describe('surrogates', () => {
  const points = (symbol) => F.symbolLanguage(Alphabet.codePoints, symbol);
  const noString = F.concat(points(HIGH), points(LOW));

  it('two halves over code units make a character, and over code points nothing', () => {
    const halves = [HIGH, LOW].map((half) => F.symbolLanguage(Alphabet.codeUnits, half));
    expect(list(F.concat(...halves))).to.eql(['😀']);
    expect(list(noString)).to.eql([]);
  });

  it('a word that is no string leaves no trace', () => {
    expect(list(F.hide(noString, [LOW]))).to.eql([]);
    expect(list(F.renameSymbols(noString, [[LOW, 'a']]))).to.eql([]);
    expect(list(F.synchronize(noString, fromWords([['tick']])))).to.eql([]);
  });

  it('code units share every character with code points', () => {
    expect(list(F.synchronize(fromRegex(/../), fromWords(['😀', 'a'])))).to.eql(['😀']);
    expectEquivalent(F.inflate(fromRegex(/a../), Alphabet.codePoints), /a../);
  });
});

describe('avoiding', () => {
  it('gives the same language for a trie as for any other automaton', () => {
    const random = seeded(5);
    const word = (length) => Array.from({ length }, () => 'abc'[random(3)]).join('');
    for (let round = 0; round < 100; round++) {
      const length = 2 + random(6);
      const trie = fromWords(Array.from({ length: 1 + random(4) }, () => word(length)));
      const [fast, general] = [trie, F.union(trie, trie)].map((a) => F.minimize(F.avoiding(a)));
      expect(shapeOf(fast)).to.eql(shapeOf(general));
    }
  });
});
