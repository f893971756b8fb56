import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { Alphabet, Dfa, Matcher, fromRegex, isEquivalent, parseRegex } from 'finitary';
import { errorOf, expectLinear } from './work.js';

const texts = (matches) => matches.map((match) => match.text);

describe('Matcher', () => {
  it('gives the place, the text and the groups of a match', () => {
    const match = new Matcher(/(?<user>\w+)@(\w+)(!)?/).find('to ada@home');
    expect({ ...match }).to.deep.equal({ start: 3, end: 11, text: 'ada@home' });
    expect([0, 'user', 2, 3].map((g) => match.group(g))).to.deep.equal([
      'ada@home',
      'ada',
      'home',
      undefined,
    ]);
    expect(match.span('user')).to.deep.equal([3, 6]);
    expect(match.groupNames).to.deep.equal(['user']);
  });

  it('gives, of the groups that share a name, the one that took part', () => {
    const matcher = new Matcher('(?<n>a)|(?<n>b)|c');
    expect(matcher.findAll('abc').map((m) => m.group('n'))).to.deep.equal(['a', 'b', undefined]);
  });

  it('takes inline modifiers, a term, and a RegExp of another realm', () => {
    expect(texts(new Matcher('(?i:a)b').findAll('Ab AB ab'))).to.deep.equal(['Ab', 'ab']);
    expect(texts(new Matcher(parseRegex('a|ab')).findAll('ab a'))).to.deep.equal(['ab', 'a']);
    expect(new Matcher(runInNewContext('/a/i')).test('A')).to.equal(true);
    expect(new Matcher(/a/i, { flags: '' }).test('A')).to.equal(false);
  });

  it('can be used again inside a replacement, and reads groups late', () => {
    const matcher = new Matcher(/(?=\w*(\d))\w+/);
    const first = matcher.find('ab1');
    expect(
      matcher.replace('a1 b2', (m) => `$&${matcher.find(`x${m.text}9`).group(1)}${m.group(1)}`),
    ).to.equal('$&91 $&92');
    expect(first.group(1)).to.equal('1');
  });

  it('starts at the whole character when `from` splits one', () => {
    expect(new Matcher(/./u).find('😀', 1).text).to.equal('😀');
    expect(new Matcher(/./).find('😀', 1).text).to.equal('\ude00');
  });

  it('says where a whole match fails', () => {
    const date = new Matcher(/\d{4}-\d\d/);
    const points = ['2024-05', '2024/05', '2024-0', '2024-055', ''].map((t) =>
      date.failurePoint(t),
    );
    expect(points).to.deep.equal([undefined, 4, 6, 7, 0]);
    expect(new Matcher(/a😀/u).failurePoint('a😁')).to.equal(1);
    expect(new Matcher('~(.*x.*)&.*', { dialect: 'extended' }).failurePoint('abxcd')).to.equal(2);
  });

  it('iterates over tokens and their delimiters', () => {
    const tokens = [...new Matcher(/[,;] */).tokens('xx a, b;;', 3)];
    expect(tokens.map((t) => [t.start, t.text, t.delimiter?.text])).to.deep.equal([
      [3, 'a', ', '],
      [6, 'b', ';'],
      [8, '', ';'],
      [9, '', undefined],
    ]);
    expect(new Matcher(/(?:)/u).split('a😀')).to.deep.equal(['a', '😀']);
  });

  it('runs an automaton over listed characters', () => {
    const dfa = Dfa.builder(Alphabet.of('😀', 'b', 'a'))
      .withInitial('p')
      .from('p').on('a').to('q')
      .from('q').on('😀').loop().on('b').to('lost')
      .from('lost').on('b').loop()
      .withAccepting('q')
      .create(); // prettier-ignore
    const matcher = new Matcher(dfa);
    expect(texts(matcher.findAll('xa😀😀b a😁'))).to.deep.equal(['a😀😀', 'a']);
    expect(matcher.failurePoint('abb')).to.equal(1);
    expect(matcher.automaton).to.equal(dfa);
    expect(matcher.trace('a😀xa').map((step) => [step.position, step.states.length])).to.deep.equal(
      [
        [0, 1],
        [1, 1],
        [3, 1],
        [4, 0],
      ],
    );
  });

  it('traces the active states of its automaton', () => {
    const matcher = new Matcher(/(a|b)*ab/);
    const { automaton } = matcher;
    expect(isEquivalent(automaton, fromRegex('[ab]*ab'))).to.equal(true);
    const close = (states) => {
      const set = new Set(states);
      for (const q of set) for (const e of automaton.outgoing(q)) if (!e.symbols) set.add(e.to);
      return [...set].sort((x, y) => x - y);
    };
    const steps = matcher.trace('abab');
    expect(steps.map((step) => step.accepting)).to.deep.equal([false, false, true, false, true]);
    let states = close(automaton.initials);
    for (const step of steps) {
      expect(step.states).to.deep.equal(states);
      states = close(states.flatMap((q) => automaton.successors(q, 'abab'[step.position])));
    }
  });

  it('takes patterns that are long, wide or deep', () => {
    const literal = 'ab'.repeat(50_000);
    expect(new Matcher(literal).matches(literal)).to.equal(true);
    const words = Array.from({ length: 10_000 }, (_, i) => `w${i}x`);
    expect(new Matcher(words.join('|')).find(' w9999x').start).to.equal(1);
    const deep = new Matcher(`${'(x|a'.repeat(1000)}${')?'.repeat(1000)}`);
    expect(deep.find('a'.repeat(1000)).group(1000)).to.equal('a');
    expect(
      new Matcher(`${'(?=a'.repeat(100)}(a)${')'.repeat(100)}`).find('a'.repeat(101)).span(1),
    ).to.deep.equal([100, 101]);
  });

  describe('is linear', () => {
    const run = (n) => 'a'.repeat(n);
    for (const [source, options] of [
      ['(a+)+$'],
      ['(a|aa)*[bc]'],
      ['a*b|a'],
      ['a(?:a*b)?'],
      ['a|a*b', { longest: true }],
      ['(?=a*b)a|[cd]'],
      ['(?<=b(?=a*!)a*)a'],
      ['\\w*a\\d'],
      ['a&~(.*b.*)|a*b', { dialect: 'extended' }],
    ]) {
      it(`in finding all of /${source}/`, () => {
        expectLinear((n) => new Matcher(source, options).findAll(`${run(n)}!`));
      });
    }

    it('in finding groups', () => {
      expectLinear((n) => new Matcher(/(?:(a*)*b|(a+)+)!/).find(`${run(n)}!`).group(2));
    });
  });

  describe('refuses', () => {
    const extended = { dialect: 'extended' };
    const numbers = Dfa.builder(Alphabet.of(1, 2)).withInitial('p').create();
    const match = new Matcher(/(?<x>a)/).find('a');
    const a = new Matcher('a');
    for (const [what, task, facts] of [
      ['a backreference', () => new Matcher('(a)\\1'), { feature: 'backreference', offset: 3 }],
      ['one inside a lookaround', () => new Matcher('(a)(?!b\\1)'), { feature: 'backreference' }],
      [
        'a lookaround inside ~',
        () => new Matcher('~((?=ab).)', extended),
        { feature: 'lookaround' },
      ],
      ['a token', () => new Matcher('<go>', extended), { feature: 'token' }],
      ['a malformed pattern', () => new Matcher('a('), { code: 'PARSE' }],
      ['a huge repeat', () => new Matcher('a{1000000000}'), { limit: 'maxStates' }],
      ['a huge empty repeat', () => new Matcher('(?:){1000000000}'), { limit: 'maxStates' }],
      [
        'a pattern past maxStates',
        () => new Matcher('(a{9}){9}', { maxStates: 50 }),
        { value: 50 },
      ],
      [
        'deep lookarounds',
        () => new Matcher(`${'(?=a'.repeat(102)}${')'.repeat(102)}`),
        { limit: 'nesting' },
      ],
      [
        'symbols that are not characters',
        () => new Matcher(numbers),
        { code: 'ALPHABET', symbol: 1 },
      ],
      [
        'flags for an automaton',
        () => new Matcher(fromRegex('a'), { flags: 'i' }),
        { argument: 'flags' },
      ],
      ['a pattern of the wrong type', () => new Matcher(null), { argument: 'pattern' }],
      ['flags in place of options', () => new Matcher('a', 'i'), { argument: 'options' }],
      ['a bad cache size', () => new Matcher('a', { cacheSize: -1 }), { argument: 'cacheSize' }],
      ['a text of the wrong type', () => a.test(1), { argument: 'text' }],
      ['a negative offset', () => a.find('a', -1), { argument: 'from' }],
      ['a bad replacement', () => a.replace('a'), { argument: 'replacement' }],
      [
        'a longest that is no boolean',
        () => new Matcher('a', { longest: 'no' }),
        { argument: 'longest' },
      ],
      [
        'more output than a string holds',
        () => a.replace('a'.repeat(40), () => 'x'.repeat(2 ** 24)),
        { limit: 'textLength' },
      ],
      [
        'a template that gives too much',
        () => a.replace(`a${'x'.repeat(2 ** 20)}`, "$'".repeat(600)),
        { limit: 'textLength' },
      ],
      ['a bad limit', () => a.split('a', 1.5), { argument: 'limit' }],
      ['an unknown group name', () => match.group('y'), { argument: 'indexOrName' }],
      ['an unknown group number', () => match.span(2), { argument: 'indexOrName' }],
    ]) {
      it(what, () => expect(errorOf(task)).to.include(facts));
    }
  });
});
