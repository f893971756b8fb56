import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { Alphabet, Regex, SymbolSet, fromRegex, isEquivalent, parseRegex } from 'finitary';
import { widenAlphabet } from '@finitary/regex/internal';
import { seeded } from '../support/random.js';
import { errorOf, expectSameWords, oracle, strings } from './support/oracle.js';
import { randomPattern } from './support/patterns.js';

const extended = (source, options) => fromRegex(source, { dialect: 'extended', ...options });
const textbook = (source, options) => fromRegex(source, { dialect: 'textbook', ...options });
const expectEquivalent = (nfa, pattern) =>
  expect(isEquivalent(nfa, fromRegex(pattern)), String(pattern)).to.equal(true);

function expectFaults(dialect, faults) {
  for (const [source, offset, cause] of faults) {
    const error = errorOf(() => fromRegex(source, { dialect }));
    expect(error, source).to.include({ name: 'ParseError', offset });
    expect(error.message).to.include(cause);
  }
}

/** A random extended pattern, and by brute force whether it matches `word` from `i` up to `j`. */
function randomExtended(random, depth) {
  if (depth === 0) {
    const source = randomPattern(random, ['a', '-', '.'], 1);
    const holds = (word, i, j) => {
      const regexp = new RegExp(`(?:${source})(?<=^.{${j}})`, 'y');
      regexp.lastIndex = i;
      return regexp.test(word);
    };
    return [`(${source})`, holds];
  }
  const [[a, inA], [b, inB]] = [0, 1].map(() => randomExtended(random, random(depth)));
  const cuts = (i, j) => Array.from({ length: j - i + 1 }, (_, k) => i + k);
  const star = (w, i, j) => i === j || cuts(i + 1, j).some((k) => inA(w, i, k) && star(w, k, j));
  return [
    [`(${a}&${b})`, (w, i, j) => inA(w, i, j) && inB(w, i, j)],
    [`(~${a})`, (w, i, j) => !inA(w, i, j)],
    [`(${a}${b})`, (w, i, j) => cuts(i, j).some((k) => inA(w, i, k) && inB(w, k, j))],
    [`(${a}*)`, star],
  ][random(4)];
}

describe('the extended dialect', () => {
  it('agrees with brute force, with assertions inside & and ~', () => {
    const random = seeded(7);
    const words = strings('a-', 4);
    for (let i = 0; i < 120; i++) {
      const [source, holds] = randomExtended(random, 3);
      expectSameWords(extended(source), (word) => holds(word, 0, word.length), words, source);
    }
  });

  it('binds ~ to the next item, then concatenation, then &, then |', () => {
    expectEquivalent(extended('a.&.b|c'), /ab|c/);
    expectEquivalent(extended('~ab&..'), /[^a\n\r\u2028\u2029]b/);
    expectEquivalent(extended('~a*&[ab]'), /b/);
    expectEquivalent(extended('~~a'), /a/);
    expectEquivalent(extended('[a-c]&[b-d]&[^b]'), /c/);
  });

  it('has {,n}, and keeps the rest of JavaScript', () => {
    for (const flags of ['', 'u', 'v']) {
      expectEquivalent(extended('a{,2}b{,10}?', { flags }), /a{0,2}b{0,10}/);
      expectEquivalent(extended('\\&\\~\\<>[&~<][,2]\\[', { flags }), /&~<>[&~<][,2]\[/);
      expectEquivalent(extended('(?<x>a)(?<=a)\\k<x>(?<!b)', { flags }), /aa/);
    }
    expectEquivalent(extended('([ab])(\\1.&.\\1)'), /aaa|bbb/);
    expectEquivalent(extended('([ab]&[a-c])\\1'), /aa|bb/);
    expectEquivalent(fromRegex('a&~<b>'), /a[&][~][<]b>/);
  });

  it('has tokens', () => {
    const protocol = extended('<open>(<read>|<"re try">|<-1.5>)*<close>');
    expect([...protocol.alphabet]).to.deep.equal(['open', 'read', 're try', -1.5, 'close']);
    expect(protocol.accepts(['open', -1.5, 're try', 'close'])).to.equal(true);
    expect(protocol.accepts(['open', '-1.5', 'close'])).to.equal(false);
    expect(extended('<open>.{2}').accepts(['open', 'x', 'open'])).to.equal(true);
    expectEquivalent(extended('<a><"\\n"><"&">'), /a\n&/);
  });

  it('points at its faults', () => {
    expectFaults('extended', [
      ['a&', 1, '& lacks an operand'],
      ['&a', 0, '& lacks an operand'],
      ['a&&b', 1, '& lacks an operand'],
      ['(a~)', 2, '~ lacks an operand'],
      ['a&*b', 2, 'nothing to repeat'],
      ['a<b', 1, 'write \\<'],
      ['<"a>', 0, 'a token is'],
      ['<"\\x">', 1, 'JSON'],
      ['<open>(', 7, 'unterminated group'],
    ]);
  });
});

describe('the textbook dialect', () => {
  it('reads what courses and JFLAP write', () => {
    expectEquivalent(textbook('(a + b)* a b**'), /[ab]*ab*/);
    expectEquivalent(textbook('aε+λ|b!+∅c+Ø*d'), /a||b|d/);
    expectEquivalent(textbook('.?[\\+\\ε\\ 😀*'), /\.\?\[\+ε 😀*/u);
    expectEquivalent(textbook('ab', { flags: 'i' }), /ab/i);
  });

  it('is over the symbols that it names, except in a search', () => {
    expect([...textbook('(b+a)*<go>').alphabet]).to.deep.equal(['a', 'b', 'go']);
    expect(textbook('ε').accepts('')).to.equal(true);
    expect(textbook('∅').accepts('')).to.equal(false);
    expect(textbook('a+b', { mode: 'search' }).accepts('xby')).to.equal(true);
  });

  it('points at its faults', () => {
    expectFaults('textbook', [
      ['a+', 2, 'a union lacks an operand'],
      ['+a', 0, 'a union lacks an operand'],
      ['()', 1, 'write ε'],
      ['', 0, 'write ε'],
      ['(a', 2, 'unterminated group'],
      ['a)', 1, 'unmatched'],
      ['*', 0, 'nothing to repeat'],
      ['a\\', 1, 'end of pattern'],
    ]);
  });
});

describe('the alphabet option', () => {
  const alphabet = Alphabet.of('c', 'a', 'b', '\n', '😀', 'go');
  const acceptedSymbols = (pattern, options) => {
    const nfa = fromRegex(pattern, { alphabet, ...options });
    expect(nfa.alphabet).to.equal(alphabet);
    return [...alphabet].filter((symbol) => nfa.accepts([symbol])).join(' ');
  };

  it('is what classes, ~ and a search range over', () => {
    expect(acceptedSymbols('.')).to.equal('c a b 😀 go');
    expect(acceptedSymbols('[^a\\n]', { flags: 'u' })).to.equal('c b 😀 go');
    expect(acceptedSymbols('[b-z]')).to.equal('c b');
    expect(acceptedSymbols('B|😀', { flags: 'iu' })).to.equal('b 😀');
    expect(acceptedSymbols('~(a|<go>)', { dialect: 'extended' })).to.equal('c b \n 😀');
    expect(acceptedSymbols('\\b', { mode: 'search' })).to.equal('c a b');
    const doubled = fromRegex('(.)\\1', { alphabet, flags: 'i', mode: 'search' });
    expect([doubled.accepts(['a', 'go', 'go']), doubled.accepts('aba')]).to.eql([true, false]);
  });

  it('must hold every literal', () => {
    expect(errorOf(() => fromRegex('ax', { alphabet }))).to.include({
      code: 'ALPHABET',
      symbol: 'x',
    });
    expect(errorOf(() => extended('<stop>', { alphabet }))).to.include({ symbol: 'stop' });
    expect(errorOf(() => fromRegex('😀', { alphabet })).message).to.include('u flag');
  });

  it('finds a symbol by the token that it prints as', () => {
    const flags = Alphabet.of(true, false);
    expect(extended('<true><false>*', { alphabet: flags }).accepts([true, false])).to.equal(true);
  });

  it('converts between code units and code points', () => {
    const words = strings(['a', '\ud83d', '\ude00'], 4);
    for (const [flags, text] of [
      ['', Alphabet.codePoints],
      ['u', Alphabet.codeUnits],
    ]) {
      const nfa = fromRegex('.a?.', { flags, alphabet: text });
      expect(nfa.alphabet).to.equal(text);
      expectSameWords(nfa, oracle('.a?.', flags, 'full'), words, flags);
    }
  });

  it('can be widened by what a pattern names', () => {
    const bits = Alphabet.of('1', '0');
    expect([...widenAlphabet(bits, '[0-3].[^x]|a')].join('')).to.equal('1023a');
    expect([...widenAlphabet(bits, '<go>', { dialect: 'textbook' })]).to.eql(['1', '0', 'go']);
    expect(widenAlphabet(alphabet, '😀')).to.equal(alphabet);
    expect(widenAlphabet(Alphabet.codeUnits, 'a')).to.equal(Alphabet.codeUnits);
  });
});

describe('parseRegex', () => {
  it('gives a term with the language of the pattern, which prints and parses back', () => {
    const random = seeded(8);
    const atoms = ['a', 'K', '.', '\\n', '\\W', '[^]', '[]', '\\ud83d', '😀', '&', '<'];
    for (let i = 0; i < 200; i++) {
      const source = randomPattern(random, atoms, 2);
      const flags = [...'imsuy'].filter(() => random(2)).join('');
      const mode = i % 2 ? 'full' : 'search';
      const term = parseRegex(source, { flags });
      const nfa = fromRegex(source, { flags, mode });
      const title = `/${source}/${flags} (${mode}) as ${term}`;
      expect(isEquivalent(fromRegex(term, { mode }), nfa), title).to.equal(true);
      const printed = term.toString({ dialect: 'extended' });
      expect(isEquivalent(extended(printed, { flags: term.flags, mode }), nfa), title).to.equal(
        true,
      );
    }
  });

  it('remembers u where only an assertion or a complement depends on it', () => {
    for (const [source, mode] of [
      ['\\B', 'search'],
      ['(?<!^|a)(?!$|a)b?', 'search'],
      ['a(~()){2}a', 'full'],
    ]) {
      const accepts = (flags) =>
        fromRegex(parseRegex(source, { flags, dialect: 'extended' }), { mode }).accepts('a😀a');
      expect([accepts(''), accepts('u')], source).to.deep.equal([true, false]);
    }
    expect(String(parseRegex(/^(?!ab)a*\B/u))).to.equal('^(?!ab)a*\\B');
  });

  it('lets negated classes match the tokens of the pattern', () => {
    const term = parseRegex('<go>.[^a]', { dialect: 'extended' });
    expect(fromRegex(term).accepts(['go', 'go', 'go'])).to.equal(true);
  });

  it('gives terms with tokens that are read over the alphabet of their pattern', () => {
    for (const source of ['~<go>', 'a~<go>', '[a]~<go>', '[ab]~<go>', '<go>.[^]']) {
      for (const flags of ['', 'u', 'i']) {
        const term = parseRegex(source, { flags, dialect: 'extended' });
        const title = `/${source}/${flags}`;
        expect(isEquivalent(fromRegex(term), extended(source, { flags })), title).to.equal(true);
      }
    }
  });

  it('gives terms that keep their meaning over the other text alphabet', () => {
    const accepts = (term) => fromRegex(term, { alphabet: Alphabet.codePoints }).accepts('😀');
    const terms = [parseRegex(/../), parseRegex(/😀/), Regex.any, parseRegex(/./)];
    expect(terms.map(accepts)).to.deep.equal([true, true, true, false]);
  });

  it('keeps the structure', () => {
    const [a, go] = [Regex.symbol('a'), Regex.symbol('go')];
    const expected = Regex.intersection([a.repeat(0, 2).complement(), Regex.union([go, a.star()])]);
    expect(parseRegex('~a{,2}&(<go>|a*)', { dialect: 'extended' }).equals(expected)).to.equal(true);
  });

  it('reads back terms over tokens, in both dialects that have them', () => {
    const alphabet = Alphabet.of('open', 7, 'a b', '+', 'ε', '\n', '>');
    const all = Regex.set(SymbolSet.from(alphabet, alphabet));
    const term = Regex.concat([Regex.literal(alphabet), all.star()]);
    for (const dialect of ['extended', 'textbook']) {
      const back = parseRegex(term.toString({ dialect }), { dialect });
      expect(isEquivalent(fromRegex(back), fromRegex(term)), dialect).to.equal(true);
    }
    expect(fromRegex(term).accepts([...alphabet, 7, '+'])).to.equal(true);
  });

  it('refuses a backreference', () => {
    expect(errorOf(() => parseRegex(/(a)\1/))).to.include({ feature: 'backreference', offset: 3 });
  });
});

describe('the arguments of fromRegex', () => {
  it('may be a RegExp from anywhere, whose flags can be replaced', () => {
    expect(fromRegex(runInNewContext('/a/dgi')).accepts('A')).to.equal(true);
    expect(fromRegex(/a/i, { flags: '' }).accepts('A')).to.equal(false);
  });

  it('are checked', () => {
    for (const [pattern, options, argument] of [
      [42, {}, 'pattern'],
      [undefined, {}, 'pattern'],
      ['a', 'i', 'options'],
      ['a', null, 'options'],
      ['a', { mode: 'partial' }, 'mode'],
      ['a', { dialect: 'perl' }, 'dialect'],
      ['a', { alphabet: 'ab' }, 'alphabet'],
      ...['x', 'ii', 'uv', 1].map((flags) => ['a', { flags }, 'flags']),
      [Regex.symbol('a'), { flags: 'i' }, 'flags'],
    ]) {
      expect(errorOf(() => fromRegex(pattern, options))).to.include({
        name: 'ArgumentError',
        argument,
      });
    }
  });

  it('give the line and column of a fault', () => {
    const error = errorOf(() => fromRegex('a\nb{2,1}', { flags: 'u' }));
    expect(error).to.include({ name: 'ParseError', line: 2, column: 2 });
    expect(errorOf(() => fromRegex('a\\p{Lx}', { flags: 'u' }))).to.include({ offset: 1 });
    expect(error.reason).to.equal('Invalid pattern: numbers out of order in {} quantifier');
    expectFaults('javascript', [
      ['(a', 2, 'unterminated group'],
      ['a**', 2, 'nothing to repeat'],
      ['a{2}{3}', 4, 'nothing to repeat'],
      ['[a', 2, 'unterminated character class'],
    ]);
  });
});
