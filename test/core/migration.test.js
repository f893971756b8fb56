import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import * as library from 'finitary';
import * as nodeLibrary from 'finitary/node';

const page = readFileSync(new URL('../../docs/migration.md', import.meta.url), 'utf8');
const variables = /```js\nimport[^;]*;([^]*?)```/.exec(page)[1];
const scope = { ...library, ...nodeLibrary };
const AsyncFunction = (async () => {}).constructor;

/** The value of an expression, with the library and fresh copies of the page's variables in scope. */
const evaluate = (expression) =>
  new AsyncFunction(...Object.keys(scope), `${variables}; return (${expression});`)(
    ...Object.values(scope),
  );

/** The code in the second column of each table. */
function formsOf(section) {
  const cells = Array.from(section.matchAll(/^\|.*?\|(.*)\|$/gm), (row) => row[1]);
  return cells.flatMap((cell) => Array.from(cell.matchAll(/`(.+?)`/g), (code) => code[1]));
}

describe('each form in the migration tables runs', () => {
  const home = process.cwd();
  let scratch;
  before(() => process.chdir((scratch = mkdtempSync(join(tmpdir(), 'finitary-')))));
  after(() => {
    process.chdir(home);
    rmSync(scratch, { recursive: true });
  });

  for (const section of page.split(/^### /m).slice(1)) {
    it(section.slice(0, section.indexOf('\n')), async () => {
      const forms = formsOf(section);
      expect(forms.length).to.be.above(0);
      for (const form of forms) {
        await evaluate(form).catch((error) => expect.fail(`${form}: ${error}`));
        // A missing method throws, but a missing property has to be looked for.
        const [read] = form.split(' = ');
        if (/\.\w+$/.test(read) && !read.includes('=>')) {
          expect(await evaluate(read), form).not.to.equal(undefined);
        }
      }
    });
  }
});
