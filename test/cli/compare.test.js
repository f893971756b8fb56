import { expect } from 'chai';
import {
  THREES,
  THREES_PATTERN,
  dot,
  finitary,
  output,
  refusal,
  temporaryFiles,
} from './harness.js';

const json = async (...args) => JSON.parse((await finitary('compare', '--json', ...args)).out);

describe('finitary compare', () => {
  const file = temporaryFiles();

  it('finds a file equal to a pattern', async () => {
    expect(await output('compare', THREES, THREES_PATTERN)).to.equal('The languages are equal.\n');
  });

  it('words each relation, with its witnesses', async () => {
    expect(await finitary('compare', '/\\d{3}/', '/\\d+/')).to.deep.equal({
      code: 1,
      out: 'Left is a proper subset of right.\n  only right:  "0"\n  both:        "000"\n',
      err: '',
    });
    expect((await finitary('compare', '/a*/', '/a/')).out).to.match(
      /superset.*\n {2}only left: +""/,
    );
    expect((await finitary('compare', '/a/', '/b/')).out).to.include('disjoint');
    expect((await finitary('compare', '/a|b/', '/b|c/')).out).to.include('overlap');
  });

  it('prints JSON: strings over characters, arrays over tokens, null for no word', async () => {
    expect(await json('/a?/', '/a/')).to.deep.equal({
      relation: 'superset',
      onlyLeft: '',
      onlyRight: null,
      both: 'a',
    });
    const once = file('once.dot', dot('c', 'a open b', 'b close c'));
    const often = file('often.dot', dot('a', 'a open b', 'b close a'));
    expect(await json(once, often)).to.deep.equal({
      relation: 'subset',
      onlyLeft: null,
      onlyRight: [],
      both: ['open', 'close'],
    });
    expect((await finitary('compare', once, often)).out).to.include('["open", "close"]');
  });

  it('shows invisible characters, as a string that JavaScript reads back', async () => {
    for (const word of [
      '\n',
      '\t"\\',
      '\0',
      '\x1b[0m',
      '\x9b',
      '\xa0',
      '\u200b',
      'e\u0301',
      '\ud800',
      '\u{e0041}',
      '\u3164',
      '\u202e',
    ]) {
      const source = [...word].map((c) => `\\u{${c.codePointAt(0).toString(16)}}`).join('');
      const [, shown] = /only left: +(.*)/.exec(
        (await finitary('compare', `/${source}/u`, '/[]/')).out,
      );
      expect(shown).to.match(/^[ -~]+$/);
      expect(new Function(`return ${shown}`)()).to.equal(word);
    }
    expect((await finitary('compare', '/é 😀/u', '/[]/')).out).to.include('"é 😀"');
  });

  it('decides --expect as sets do', async () => {
    const sets = ['', 'a', 'b', 'ab', 'bc'];
    const within = (x, y) => [...x].every((c) => y.includes(c));
    for (const [a, b] of sets.flatMap((a) => sets.map((b) => [a, b]))) {
      const truth = {
        equal: a === b,
        subset: within(a, b),
        superset: within(b, a),
        disjoint: ![...a].some((c) => b.includes(c)),
      };
      for (const [question, holds] of Object.entries(truth)) {
        const { code, out } = await finitary(
          'compare',
          `/[${a}]/`,
          `/[${b}]/`,
          '--expect',
          question,
        );
        expect(code, `${a} ${question} ${b}`).to.equal(holds ? 0 : 1);
        expect(out).to.match(holds ? /^Yes.*\n$/ : /^No.* not .*\n {2}.*: +"[abc]"\n$/);
      }
    }
    expect(await json('/a|b/', '/a/', '--expect', 'subset')).to.deep.equal({
      expected: 'subset',
      holds: false,
      onlyLeft: 'b',
    });
    expect(await json('/😀|a/', '/a/u', '--expect', 'equal')).to.include({ onlyLeft: '😀' });
    expect(await json(THREES, THREES, '--expect', 'equal')).to.deep.equal({
      expected: 'equal',
      holds: true,
    });
  });

  it('searches for nothing else under --expect', async () => {
    // The shortest word that only the right accepts has 2 × 3 × 5 × 7 × 11 × 13 letters.
    const left = [2, 3, 5, 7, 11, 13].map((p) => `(a{${p}})*a{1,${p - 1}}`).join('|');
    const args = ['compare', `/${left}/`, '/a+/', '--max-states', '1000'];
    await output(...args, '--expect', 'subset');
    await refusal(3, ...args);
  });

  it("reads a pattern over a file's characters, and says so", async () => {
    const all = file('all.dot', dot('a', 'a 0 a', 'a 1 a'));
    expect(await output('compare', all, '/.*/')).to.match(
      /equal\.\n.*one of \{"0", "1"\}: the alphabet of .*all\.dot/,
    );
    const { out, err } = await finitary('compare', '/[^0]*/', all, '--json');
    expect(JSON.parse(out)).to.include({ relation: 'subset', onlyRight: '0' });
    expect(err).to.include('the alphabet of');
  });

  it('keeps the symbols that a pattern names and the file lacks', async () => {
    const all = file('all.dot', dot('a', 'a 0 a', 'a 1 a'));
    expect(await json(all, '/\\d*/')).to.include({ relation: 'subset', onlyRight: '2' });
    expect(await json(file('a.dot', dot('b', 'a a b')), '/a/i')).to.include({ onlyRight: 'A' });
  });

  it('takes --search and --dialect', async () => {
    await output('compare', '--search', '/a+/', '/a/');
    await output('compare', '--dialect', 'textbook', '/(a+b)*/', '/(a*b*)*/');
    await output('compare', '--dialect', 'extended', '/a+&~(aa+)/', '/a/');
  });

  describe('on Mealy machines', () => {
    const door = (reply) =>
      dot('', 'a knock / who b', 'a push / locked a', `b push / ${reply} a`, 'b knock / who b');

    it('prints the inputs and the outputs where they part', async () => {
      const files = [file('left.dot', door('open')), file('right.dot', door('locked'))];
      expect(await finitary('compare', ...files)).to.include({
        code: 1,
        out: 'The machines differ after 2 inputs.\n  knock  both:  who\n  push   left:  open\n         right: locked\n',
      });
      expect(await json(...files)).to.deep.equal({
        relation: 'different',
        input: ['knock', 'push'],
        left: ['who', 'open'],
        right: ['who', 'locked'],
      });
      expect(await output('compare', files[0], files[0], '--expect', 'equal')).to.include('equal');
    });

    it('names a missing transition', async () => {
      const partial = file('partial.dot', dot('', 'a knock / who a'));
      expect((await finitary('compare', partial, file('left.dot', door('open')))).out).to.include(
        'left:  (no transition)',
      );
    });

    it('refuses questions about languages', async () => {
      const machine = file('left.dot', door('open'));
      expect(await refusal(2, 'compare', machine, '/a/')).to.include('Mealy machine');
      expect(await refusal(2, 'compare', machine, machine, '--expect', 'subset')).to.include(
        '--expect subset',
      );
    });
  });
});
