import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { codeBlocks, matchesTranscript, transcriptScript, withAssertions } from './blocks.js';

const passes = (code) =>
  spawnSync(process.execPath, ['--input-type=module'], { input: withAssertions(code) }).status ===
  0;

describe('the runner of examples', () => {
  it('finds fenced blocks, indented ones too', () => {
    expect(codeBlocks('a\n```js\n1;\n```\n- b\n  ```console\n  $ c\n  ```\n')).to.deep.equal([
      { language: 'js', line: 2, code: '1;\n' },
      { language: 'console', line: 6, code: '$ c\n' },
    ]);
  });

  it('passes a true claim, and fails one that is false, unreached or misplaced', () => {
    expect(
      passes('[1, 2]\n  .map((x) => x + 1); // => [2, 3]\n({ a: 1n });\n// => { a: 1n }'),
    ).to.equal(true);
    expect(passes("1 + 1; // => '2'")).to.equal(false);
    expect(passes('for (const x of []) {\n  x; // => 1\n}')).to.equal(false);
    expect(() => withAssertions('const x = 1; // => 1')).to.throw('must follow');
  });

  it('compares a transcript', () => {
    const block = "$ echo 'a'; false\na\n\n$ echo $?\n1\n$ seq 5\n1\n…\n5\n";
    const { stdout } = spawnSync('sh', ['-c', transcriptScript(block)], { encoding: 'utf8' });
    expect(matchesTranscript(block, stdout)).to.equal(true);
    expect(matchesTranscript(block.replace('\n5', '\n4'), stdout)).to.equal(false);
  });
});
