import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { build } from 'vite';
import { Scratch } from '../support/scratch.js';

describe('a browser bundle', () => {
  let scratch;
  before(() => (scratch = new Scratch()));
  after(() => scratch.remove());

  /** The minified bundle of a program, and the modules that put code into it. */
  async function bundle(source) {
    const input = scratch.path('entry.js');
    writeFileSync(input, source);
    const { output } = await build({
      root: scratch.folder,
      logLevel: 'warn',
      build: { write: false, modulePreload: false, rolldownOptions: { input } },
    });
    const modules = output.flatMap((chunk) => Object.entries(chunk.modules));
    return {
      code: output.map((chunk) => chunk.code).join('\n'),
      modules: modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id),
    };
  }

  const unneeded = /regexpp|viz-js|saxes|packages\/(regex|io|match|learn)\//;

  it('of minimize and Dfa leaves out the regex parser and Graphviz', async () => {
    const { code, modules } = await bundle(
      `import { Dfa, minimize } from 'finitary'; globalThis.used = { Dfa, minimize };`,
    );
    expect(modules.filter((id) => unneeded.test(id))).to.deep.equal([]);
    expect(modules.some((id) => id.includes('packages/ops/'))).to.equal(true);
    const kB = (bytes) => `${(bytes.length / 1000).toFixed(1)} kB`;
    console.log(`    minimize and Dfa: ${kB(Buffer.from(code))}, ${kB(gzipSync(code))} gzipped`);
  });

  it('of the whole library has the regex parser, and needs nothing from Node', async () => {
    const { modules } = await bundle(`import * as all from 'finitary'; globalThis.used = all;`);
    expect(modules.some((id) => id.includes('regexpp'))).to.equal(true);
    expect(modules.filter((id) => /browser-external|node:|viz-js/.test(id))).to.deep.equal([]);
  });
});
