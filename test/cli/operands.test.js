import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import {
  THREES,
  THREES_PATTERN,
  dot,
  finitary,
  hostWith,
  output,
  refusal,
  temporaryFiles,
} from './harness.js';

describe('an operand', () => {
  const file = temporaryFiles();
  const same = (...args) => output('compare', ...args);

  it('is standard input, gzipped or not, but only once', async () => {
    const input = readFileSync(THREES);
    await same('-', THREES_PATTERN, hostWith({ input }));
    await same(THREES_PATTERN, '-', hostWith({ input: gzipSync(input) }));
    expect(await refusal(2, 'compare', '-', '-')).to.include('Only one');
    expect(await refusal(2, 'info', '-')).to.include('standard input is empty');
  });

  it('is a pattern in a file', async () => {
    await same(file('literal.txt', '\ufeff/a+/i\r\n'), '/[aA]+/');
    await same(file('bare.regex', '\na/b\r\n  \n'), '/a\\/b/');
    const spaced = await finitary('compare', file('spaced.regex', 'a \n'), '/a /');
    expect(spaced.code).to.equal(0);
    expect(spaced.err).to.include('spaces around the pattern');
    await same(file('bare.txt', 'a|b\n'), '/[ab]/', '--from', 'regex');
    expect(await refusal(2, 'info', file('bare.txt'))).to.include('--from regex');
    expect(await refusal(2, 'info', file('two.regex', 'a\nb\n'))).to.include('several lines');
    expect(await refusal(2, 'info', file('none.regex', '\n'))).to.include('empty');
  });

  it('may have a slash in a class or after a backslash', async () => {
    await same('/[/]/', '/\\//');
    await same('//', '/()/');
  });

  it('is never a pattern when it is a mistyped file name', async () => {
    for (const name of [
      'machine.dto',
      '/no/such/machine.dot',
      '/no/such/',
      '/no/such/i',
      '/nothing',
      '/a/x',
      '/a/ii',
    ]) {
      expect(await refusal(2, 'info', name)).to.include(`${name}: no such file`);
    }
    expect(await refusal(2, 'info', 'a+b')).to.include('between slashes');
    expect(await refusal(2, 'info', '/a/b/')).to.include('\\/');
    expect(await refusal(2, 'info', file(''))).to.match(/folder|directory/);
  });

  it('gives the line and column of a fault, and points at it', async () => {
    const message = await refusal(2, 'info', '/ab{2,1}c/');
    expect(message).to.match(
      /^finitary: \/ab\{2,1\}c\/: .*\(line 1, column \d+\)\n {2}ab\{2,1\}c\n +\^\n$/,
    );
    const broken = await refusal(2, 'info', file('broken.dot', 'digraph {\n\ta -> ;\n}'));
    expect(broken).to.match(/broken\.dot: .*\(line 2, column 7\)\n {3}a -> ;\n {8}\^\n$/);
    expect(await refusal(2, 'info', '/(a+)\\1/')).to.match(/backreference.*column 5/is);
  });

  it('cannot steer the terminal through a message', async () => {
    expect(await refusal(2, 'info', '\x1b[2J.dot')).to.include('\\u001B[2J.dot');
  });

  it('names the flag that settles an ambiguous file, and obeys it', async () => {
    const path = file(
      'no-start.dot',
      'digraph { b [shape=doublecircle]; a -> b [label=x]; b -> a [label=y] }',
    );
    expect(await refusal(2, 'info', path)).to.include('--initial');
    await same(path, '/x(yx)*/', '--initial', 'a');
    await same(path, '/x?(yx)*/', '--initial', 'a', '--initial', 'b');
    await same(path, '/x+/', '--initial', 'a', '--epsilon', 'y');
    const commas = file('commas.dot', dot('b', 'a x,y b'));
    expect(await output('words', commas, '--labels', 'split')).to.equal('x\ny\n');
    expect(JSON.parse(await output('words', commas, '--labels', 'whole', '--json'))).to.deep.equal([
      ['x,y'],
    ]);
  });

  it('is refused past --max-bytes', async () => {
    expect(await refusal(3, 'info', THREES, '--max-bytes', '0.1k')).to.include('--max-bytes');
  });

  describe('under --alphabet', () => {
    const symbols = async (text) =>
      JSON.parse(await output('info', '/.*/s', '--alphabet', text, '--json')).alphabet;

    it('takes characters, a list, a class or JSON', async () => {
      expect(await symbols('ba😀')).to.deep.equal(['b', 'a', '😀']);
      expect(await symbols('open, close')).to.deep.equal(['open', 'close']);
      expect(await symbols('[x0-2]')).to.deep.equal(['0', '1', '2', 'x']);
      expect(await symbols('["a",","]')).to.deep.equal(['a', ',']);
      for (const bad of ['', 'a,,b', '[z-a]', '["a",1]', '["a",]']) {
        expect(await refusal(2, 'info', '/a/', '--alphabet', bad)).to.include('--alphabet');
      }
    });

    it("widens a file's list, narrows all of text, and loses no symbol", async () => {
      const { out } = await finitary('complete', THREES, '--alphabet', '012');
      expect(out).to.include('r2');
      expect(JSON.parse(await output('info', file('total.dot', out), '--json'))).to.include({
        states: 4,
        transitions: 12,
      });
      const saved = file('saved.json', await output('minimize', '/[^a]/', '--json'));
      expect(await output('words', saved, '--alphabet', 'abc')).to.equal('b\nc\n');
      expect(await refusal(2, 'info', THREES, '--alphabet', '02')).to.include('symbol 1');
      expect(await refusal(2, 'info', '/1/', '--alphabet', '02')).to.include('"1"');
    });
  });
});
