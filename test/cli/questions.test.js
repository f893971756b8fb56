import { expect } from 'chai';
import { Alphabet, Dfa, toJson } from 'finitary';
import { THREES, dot, finitary, hostWith, output, refusal, temporaryFiles } from './harness.js';

const json = async (...args) => JSON.parse(await output(...args, '--json'));
const lines = (text) => text.split('\n').slice(0, -1);

describe('the commands that ask about one language', () => {
  const file = temporaryFiles();
  const protocol = () => file('protocol.dot', dot('a', 'a open b', 'b read b', 'b close a'));

  describe('regex', () => {
    it('prints a literal that reads back as the same language', async () => {
      for (const operand of [THREES, '/a\\/\\n|[\\]/]/', '/\\u{1F600}+./u', '/[]/', '//']) {
        await output('compare', (await output('regex', operand)).trimEnd(), operand);
      }
    });

    it('prints an anchored literal for RegExp', async () => {
      const { source, flags } = await json('regex', THREES, '--anchored');
      const pattern = new RegExp(source, flags);
      for (let n = 0; n < 40; n++) expect(pattern.test(n.toString(2))).to.equal(n % 3 === 0);
    });

    it('prints in a dialect, and says when tokens need one', async () => {
      const textbook = (await output('regex', THREES, '--dialect', 'textbook')).trimEnd();
      expect(textbook).to.include('+').and.not.include('|');
      await output('compare', textbook, THREES, '--dialect', 'textbook');
      const { out, err } = await finitary('regex', protocol());
      expect(err).to.include('--dialect extended');
      await output('compare', out.trimEnd(), protocol(), '--dialect', 'extended');
    });
  });

  describe('info', () => {
    it('gives the size, finiteness and count', async () => {
      expect(await json('info', THREES)).to.deep.equal({
        kind: 'dfa',
        name: 'divisible by 3',
        alphabet: ['0', '1'],
        states: 3,
        acceptingStates: 1,
        transitions: 6,
        epsilonMoves: 0,
        minimalStates: 3,
        finite: false,
        words: null,
        shortestWord: '',
      });
      expect(await json('info', '/[a-z]{40}/')).to.include({
        finite: true,
        words: String(26n ** 40n),
      });
      expect(await output('info', '/[a-z]{40}/')).to.match(/words +about 3\.971e\+56/);
      expect(await output('info', '/\\d{4}/')).to.match(/words +10,000\n/);
      expect(await json('info', '/[]/')).to.include({ words: '0', shortestWord: null });
    });

    it('gives what it can when the DFA is too large', async () => {
      const { code, out, err } = await finitary('info', '/[ab]*a[ab]{20}/', '--max-states', '1000');
      expect(code).to.equal(3);
      expect(out).to.match(/minimal states +unknown\nfinite +no/);
      expect(err).to.include('--max-states');
    });
  });

  describe('accepts', () => {
    it('answers for each word, and succeeds if all are accepted', async () => {
      expect(await output('accepts', THREES, '110', '')).to.equal(
        'accepted  "110"\naccepted  ""\n',
      );
      expect(await finitary('accepts', THREES, '11', '12')).to.include({
        code: 1,
        out: 'accepted  "11"\nrejected  "12"\n',
      });
      expect(await json('accepts', '/../', '😀')).to.deep.equal([{ word: '😀', accepted: true }]);
      await output('accepts', '/-\\d/', '--', '-1');
    });

    it('reads words of tokens and of numbers', async () => {
      await output('accepts', protocol(), 'open read close', 'open,close', '["open","close"]', '');
      expect((await finitary('accepts', protocol(), 'open')).code).to.equal(1);
      expect(await refusal(2, 'accepts', protocol(), '[open]')).to.include('JSON');
      const numbers = Dfa.builder(Alphabet.of(0, 1))
        .withInitial('a')
        .from('a')
        .on(1)
        .to('b')
        .from('b')
        .on(0)
        .to('c')
        .withAccepting('c')
        .create();
      await output('accepts', file('numbers.json', toJson(numbers)), '1 0', '10', '[1,0]');
    });
  });

  describe('words', () => {
    it('lists in shortlex order, within the lengths', async () => {
      expect(await output('words', '/[ac]x|by|z?/')).to.equal('\nz\nax\nby\ncx\n');
      expect(await json('words', THREES, '--length', '3')).to.deep.equal(['000', '011', '110']);
      expect(await json('words', '/a*/', '--min-length', '2', '--max-length', '3')).to.deep.equal([
        'aa',
        'aaa',
      ]);
      expect(await json('words', '/[]/')).to.deep.equal([]);
      expect(await output('words', protocol(), '-n', '2')).to.equal('\nopen close\n');
    });

    it('quotes only a word that would be misread', async () => {
      expect(lines(await output('words', '/\\n|"|\\\\n|a"/'))).to.deep.equal([
        '"\\n"',
        '"\\""',
        '\\n',
        'a"',
      ]);
    });

    it('stops an endless list, or one on a terminal, and says so', async () => {
      for (const args of [['/a*/'], ['/\\d{3}/', hostWith({ isTTY: true })]]) {
        const { out, err } = await finitary('words', ...args);
        expect(lines(out)).to.have.length(100);
        expect(err).to.include('--limit');
      }
      expect(lines(await output('words', '/\\d{3}/'))).to.have.length(1000);
    });
  });

  describe('sample', () => {
    it('draws members, the same ones for a seed', async () => {
      const draw = (seed) => json('sample', '/[A-Z]{2}\\d{4}/', '-n', '20', '--seed', seed);
      const [first, again, other] = [await draw('1'), await draw('1'), await draw('2')];
      for (const word of first) expect(word).to.match(/^[A-Z]{2}\d{4}$/);
      expect(again).to.deep.equal(first);
      expect(new Set([...first, ...other]).size).to.equal(40);
    });

    it('chooses lengths for an infinite language, and answers no if there is no word', async () => {
      for (const word of await json('sample', '/a{30}b*/', '-n', '9'))
        expect(word.length).to.be.within(30, 40);
      expect(await output('sample', '/a*/', '--length', '3')).to.equal('aaa\n');
      await refusal(1, 'sample', '/aa/', '--length', '3');
    });
  });
});
