import { readFileSync, readdirSync } from 'node:fs';
import { expect } from 'chai';
import { readAutomaton, readMachine } from 'finitary/node';
import { corpusPath } from '../support/corpora.js';
import { finitary } from './harness.js';

describe('finitary compare on public data', () => {
  const pairs = JSON.parse(readFileSync(corpusPath('mata/inclusion/index.json'), 'utf8'));

  for (const { left, right, included } of pairs) {
    it(`gives the recorded answer for ${left}`, async () => {
      const paths = [left, right].map((name) => corpusPath('mata/inclusion', name));
      const { code, out, err } = await finitary(
        'compare',
        ...paths,
        '--expect',
        'subset',
        '--json',
      );
      expect(code, err).to.equal(included ? 0 : 1);
      if (included) return;
      const [a, b] = await Promise.all(paths.map((path) => readAutomaton(path)));
      const { onlyLeft } = JSON.parse(out);
      expect([a.accepts(onlyLeft), b.accepts(onlyLeft)]).to.deep.equal([true, false]);
    });
  }

  it('shows where two TLS implementations part', async () => {
    const names = readdirSync(corpusPath('dot/aalpy'), { recursive: true }).filter((name) =>
      /TLS.*\.dot$/.test(name),
    );
    const paths = names
      .sort()
      .slice(0, 2)
      .map((name) => corpusPath('dot/aalpy', name));
    const { code, out } = await finitary('compare', ...paths, '--json');
    const { input, left, right } = JSON.parse(out);
    expect(code).to.equal(1);
    expect(left).to.not.deep.equal(right);
    for (const [i, outputs] of [left, right].entries()) {
      const machine = await readMachine(paths[i]);
      expect(machine.run(input.slice(0, outputs.length)).toArray()).to.deep.equal(outputs);
    }
  });
});
