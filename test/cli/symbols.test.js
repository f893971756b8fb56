import { expect } from 'chai';
import { finitary, output, temporaryFiles } from './harness.js';

describe('a file whose symbols are no characters', () => {
  const file = temporaryFiles();
  const json = (...transitions) =>
    file('a.json', JSON.stringify({ initial: 0, accepting: [0], transitions }));

  it('differs from a pattern that looks the same, and the answer says why', async () => {
    const numbers = json([0, 0, 1], [1, 1, 0]);
    const { code, out } = await finitary('compare', numbers, '/(01)*/');
    expect(code).to.equal(1);
    expect(out).to.match(/are \{0, 1\}, but the pattern reads characters.*--dialect extended/);
    const named = await output('compare', numbers, '/(<0><1>)*/', '--dialect', 'extended');
    expect(named).to.equal('The languages are equal.\n');
  });

  it('converts to the formats that hold only strings', async () => {
    for (const name of ['b.jff', 'b.mata', 'b.att']) {
      const { code, err } = await finitary('convert', json([0, 0, 1], [1, 1, 0]), '-o', file(name));
      expect(code).to.equal(0);
      expect(err).to.match(/^finitary: In \w+, each symbol becomes a string.\n$/);
      await output('compare', file(name), '/(01)*/');
    }
  });

  it('does not empty a wildcard if it has no symbols at all', async () => {
    expect(await finitary('compare', json(), '/.*/')).to.include({ code: 1 });
  });
});
