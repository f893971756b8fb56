import { expect } from 'chai';
import fc from 'fast-check';
import { Alphabet, AlphabetError, Dfa, InvalidAutomatonError, LabelPattern, Mealy } from 'finitary';
import { check, nfaFrom, nfaSpecs, reach, statesAfter, threes } from './support.js';

describe('a runner', () => {
  it('is in the states that the definition gives, after every symbol', () => {
    const words = fc.array(fc.constantFrom('a', 'b', 'a', 'b', 'unknown'), { maxLength: 5 });
    check(
      fc.property(nfaSpecs, words, (spec, word) => {
        const nfa = nfaFrom(spec);
        const runner = nfa.start();
        const accepting = (states) => states.some((q) => spec.accepting.includes(q));
        nfa.trace(word).forEach((states, i) => {
          expect(states).to.deep.equal(statesAfter(spec, word.slice(0, i)));
          if (i > 0) runner.step(word[i - 1]);
          expect([runner.states, runner.position]).to.deep.equal([states, i]);
          expect(runner.isAccepting).to.equal(accepting(states));
          expect(runner.canAccept).to.equal(accepting(reach(spec, states, ['a', 'b', ''])));
        });
      }),
      500,
    );
  });

  it('starts anywhere, forks and resets', () => {
    const runner = threes().start([2]).feed('0');
    const fork = runner.clone().feed('0');
    expect([runner.states, fork.states, fork.position]).to.deep.equal([[1], [2], 2]);
    expect([runner.reset().states, runner.position]).to.deep.equal([[2], 0]);
    expect(threes().start([0, 1, 1]).step('1').states).to.deep.equal([0, 1]);
    expect(() => threes().start([3])).to.throw(InvalidAutomatonError);
  });

  it('reads text as accepts does', () => {
    const pairs = (alphabet) =>
      Dfa.builder(alphabet)
        .withInitial(0)
        .withAccepting(2)
        .from(0)
        .on(LabelPattern.any())
        .to(1)
        .from(1)
        .on(LabelPattern.any())
        .to(2)
        .create();
    const cases = [
      [Alphabet.codeUnits, '😀', true],
      [Alphabet.codePoints, '😀', false],
      [Alphabet.codePoints, '😀😀', true],
      [Alphabet.codePoints, ['\ud83d', '\ude00'], false],
      [Alphabet.codePoints, ['\ude00', '\ud83d'], true],
    ];
    for (const [alphabet, word, accepted] of cases) {
      expect(pairs(alphabet).accepts(word)).to.equal(accepted);
      expect(pairs(alphabet).start().feed(word).isAccepting).to.equal(accepted);
    }
  });
});

describe('a Mealy runner', () => {
  // prettier-ignore
  const door = Mealy.builder(Alphabet.of('open', 'close'))
    .withInitial('shut')
    .from('shut').on('open').withOutput('creak').to('ajar')
    .from('ajar').on('close').withOutput('bang').to('shut')
    .create();

  it('gives an output for each input, forks and resets', () => {
    const runner = door.start(1);
    expect([runner.step('close'), runner.state]).to.deep.equal(['bang', 0]);
    expect(runner.clone().feed(['open']).toArray()).to.deep.equal(['creak']);
    expect([runner.state, runner.reset().state]).to.deep.equal([0, 1]);
  });

  it('stays where it is after a bad input', () => {
    const runner = door.start();
    expect(() => runner.step('close')).to.throw(
      InvalidAutomatonError,
      'State shut has no transition',
    );
    expect(() => runner.step('kick')).to.throw(AlphabetError);
    expect(runner.step('open')).to.equal('creak');
  });
});
