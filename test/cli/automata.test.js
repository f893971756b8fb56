import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { fromDot, fromJson } from 'finitary';
import {
  THREES,
  THREES_PATTERN,
  dot,
  finitary,
  output,
  refusal,
  temporaryFiles,
} from './harness.js';

/** Every word over a and b of up to five letters. */
const WORDS = Array.from({ length: 63 }, (_, i) =>
  (i + 1)
    .toString(2)
    .slice(1)
    .replace(/./g, (bit) => 'ab'[bit]),
);
const expectLanguage = (automaton, isMember) =>
  expect(WORDS.filter((w) => automaton.accepts(w))).to.deep.equal(WORDS.filter(isMember));

describe('the commands that make automata', () => {
  const file = temporaryFiles();
  const made = async (...args) => fromJson(await output(...args, '--json'));
  const endsInAb = (word) => word.endsWith('ab');

  it('minimize, determinize, complement and reverse agree with their definitions', async () => {
    const minimal = fromDot(await output('minimize', '/[ab]*ab/'));
    expect(minimal).to.include({ kind: 'dfa', size: 3 });
    expectLanguage(minimal, endsInAb);
    expect((await made('minimize', '/[ab]*ab/', '--complete')).size).to.equal(4);
    const dfa = await made('determinize', '/[ab]*ab/');
    expect(dfa.kind).to.equal('dfa');
    expectLanguage(dfa, endsInAb);
    expectLanguage(await made('complement', '/[ab]*ab/'), (word) => !endsInAb(word));
    expectLanguage(await made('reverse', '/[ab]*ab/'), (word) => word.startsWith('ba'));
    expect(await output('complement', '/a*b.*/', '--alphabet', 'ab', '--to', 'regex')).to.equal(
      '/a*/\n',
    );
  });

  it('trim and complete change only useless states', async () => {
    const path = file('loose.dot', dot('b', 'a a b', 'a b c', 'd a b'));
    for (const [command, size] of [
      ['trim', 2],
      ['complete', 5],
      ['convert', 4],
    ]) {
      const result = await made(command, path);
      expect(result.size, command).to.equal(size);
      expectLanguage(result, (word) => word === 'a');
    }
  });

  it('combine follows the truth table of each operator', async () => {
    const tables = {
      and: '0001',
      or: '0111',
      xor: '0110',
      equiv: '1001',
      impl: '1101',
      minus: '0010',
    };
    for (const [operator, table] of Object.entries(tables)) {
      const product = await made('combine', operator, '/a.*/', '/.*b/');
      expectLanguage(
        product,
        (word) => table[2 * word.startsWith('a') + word.endsWith('b')] === '1',
      );
    }
    expect(await refusal(2, 'combine', 'nand', '/a/', '/b/')).to.include('and, or, xor');
    expect((await finitary('combine', 'and', THREES, '/.{2}/')).err).to.include('the alphabet of');
  });

  it('minimize takes a Mealy machine, and the others refuse it', async () => {
    const path = file('mealy.dot', dot('', 'a x / y b', 'b x / y a'));
    expect(
      JSON.parse(await output('info', file('small.dot', await output('minimize', path)), '--json')),
    ).to.include({ kind: 'mealy', states: 1 });
    expect(await refusal(2, 'reverse', path)).to.include('Mealy machine');
    expect(await refusal(2, 'convert', path, '--to', 'regex')).to.include('Mealy machine');
  });

  it('-o takes the format from the extension, and what it writes reads back', async () => {
    for (const name of ['a.dot', 'a.json', 'a.jff', 'a.mata', 'a.json.gz', 'a.regex', 'plain']) {
      expect(await output('convert', THREES, '-o', file(name))).to.equal('');
      await output('compare', file(name), THREES_PATTERN);
    }
    expect(readFileSync(file('a.jff'), 'utf8')).to.include('<structure>');
    await output('convert', THREES, '-o', file('a.dot'), '--to', 'json');
    expect(fromJson(readFileSync(file('a.dot'), 'utf8')).size).to.equal(3);
    expect(await output('convert', THREES, '-o', '-', '--to', 'svg')).to.include('<svg');
  });

  it('-o leaves its file alone when the work fails', async () => {
    const path = file('kept.dot', 'kept');
    await refusal(3, 'minimize', '/[ab]*a[ab]{12}/', '--max-states', '1k', '-o', path);
    expect(readFileSync(path, 'utf8')).to.equal('kept');
  });

  it('-o is refused before the work if it cannot succeed', async () => {
    const to = (path) => refusal(2, 'minimize', '/[ab]*a[ab]{40}/', '-o', path);
    expect(await to(file('no/folder.dot'))).to.include('folder does not exist');
    expect(await to(file(''))).to.include('is a folder');
    expect(await to(file('a.png'))).to.include('SVG');
    expect(existsSync(file('a.png'))).to.equal(false);
  });

  describe('draw', () => {
    it('writes SVG, or its source', async () => {
      await output('draw', '/(a|b)*abb/', '--minimize', '-o', file('a.svg'));
      expect(readFileSync(file('a.svg'), 'utf8').match(/<ellipse/g).length).to.be.within(5, 6);
      const plain = await output('draw', THREES, '--to', 'dot');
      for (const style of [['--path', '11'], ['--partition'], ['--direction', 'TB']]) {
        const styled = await output('draw', THREES, '--to', 'dot', ...style);
        expect(styled).to.not.equal(plain);
        await output('compare', file('styled.dot', styled), THREES);
      }
    });

    it('refuses what it cannot draw', async () => {
      expect(await refusal(3, 'draw', '/a{5000}/'))
        .to.include('DOT')
        .and.include('--max-nodes');
      expect(await refusal(2, 'draw', '/a/', '-o', file('a.json'))).to.include('convert');
      expect(await refusal(2, 'draw', '/a*a/', '--partition')).to.include('needs a DFA');
    });

    it('says which file to open if there is no opener', async () => {
      const { BROWSER = '' } = process.env;
      process.env.BROWSER = file('no-such-browser');
      const { err } = await finitary('draw', THREES, '-o', file('shown.dot'), '--open');
      process.env.BROWSER = BROWSER;
      expect(err).to.include(`Open ${file('shown.dot')} yourself`);
    });
  });
});
