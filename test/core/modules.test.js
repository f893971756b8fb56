import { execFileSync } from 'node:child_process';
import { expect } from 'chai';

describe('the modules of core', () => {
  // A frozen automaton and its mutable twin import each other. That is safe only while no base
  // class is on the cycle, and a bundler may start from any of them.
  const onCycles = [
    'automata/dfa',
    'automata/mealy-of',
    'automata/acceptor',
    'mutable/mutable-automaton',
    'mutable/mutable-nfa',
  ];

  for (const name of onCycles) {
    it(`load with ${name} first`, () => {
      const dist = new URL('.', import.meta.resolve('@finitary/core'));
      const code = `import '${dist}${name}.js'; import { Dfa } from '${dist}index.js'; console.log(Dfa.name);`;
      const output = execFileSync(process.execPath, ['--input-type=module', '-e', code]);
      expect(String(output).trim()).to.equal('Dfa');
    });
  }
});
