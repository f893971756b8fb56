// Runs the `js` and `console` blocks of the README and of docs/. The blocks of a page run in
// order, in one scratch folder.

import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { inRoot } from '../../scripts/build/project.js';
import { build } from '../../scripts/build/steps.js';
import { Scratch } from '../support/scratch.js';
import { codeBlocks, matchesTranscript, transcriptScript, withAssertions } from './blocks.js';

const pagesOf = (folder) =>
  (existsSync(inRoot(folder)) ? readdirSync(inRoot(folder)) : [])
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name);

for (const page of ['', 'docs/', 'examples/'].flatMap(pagesOf)) {
  describe(`the examples of ${page}`, () => {
    let scratch;
    before(async function () {
      this.timeout(0);
      await build();
      scratch = new Scratch();
    });
    after(() => scratch?.remove());

    for (const { language, line, code } of codeBlocks(readFileSync(inRoot(page), 'utf8'))) {
      if (language === 'js') {
        it(`runs the module at line ${line}`, () => {
          // Blank lines make an error's line number that of the page.
          writeFileSync(scratch.path('example.js'), '\n'.repeat(line) + withAssertions(code));
          const { status, stderr } = scratch.run(process.execPath, ['example.js']);
          expect(status, stderr).to.equal(0);
        });
      } else if (language === 'console') {
        it(`prints the transcript at line ${line}`, () => {
          const { stdout } = scratch.run('sh', ['-c', transcriptScript(code)]);
          if (!matchesTranscript(code, stdout)) expect(stdout).to.equal(code);
        });
      }
    }
  });
}
