import { Alphabet, Dfa, LabelPattern, Mealy, Nfa } from 'finitary';

const ab = Alphabet.of('a', 'b');
const dfa = Dfa.builder(ab);
const nfa = Nfa.builder(ab);
const mealy = Mealy.builder(ab, Alphabet.of(0, 1));

// Chains in order compile, and give the right kind of machine.
dfa.withInitial('p').from('p', 'q').on('a', 'b').loop().create() satisfies Dfa<string>;
dfa
  .from(0)
  .on(LabelPattern.except('a'))
  .to(1)
  .on(LabelPattern.where((s) => s.length > 1))
  .loop();
nfa
  .withInitial(0, 1)
  .from(0)
  .onEpsilon()
  .to(1, 2)
  .on(LabelPattern.any())
  .loop()
  .create() satisfies Nfa<string>;
mealy.from(0).on('a').withOutput(1).to(0).create() satisfies Mealy<string, number>;

// @ts-expect-error: on needs a from
dfa.on('a');
// @ts-expect-error: to needs an on
dfa.from('p').to('q');
// @ts-expect-error: loop needs an on
nfa.from('p').loop();
// @ts-expect-error: from needs a transition before the next from
dfa.from('p').from('q');
// @ts-expect-error: from needs a transition before create
dfa.from('p').create();
// @ts-expect-error: on needs a target before create
nfa.from('p').on('a').create();
// @ts-expect-error: on needs a target before the next on
dfa.from('p').on('a').on('b');
// @ts-expect-error: a transition has ended after to
dfa.from('p').on('a').to('q').to('r');
// @ts-expect-error: withAccepting ends the transitions of a state
dfa.from('p').on('a').loop().withAccepting('p').on('b');
// @ts-expect-error: a DFA has one target
dfa.from('p').on('a').to('q', 'r');
// @ts-expect-error: a DFA has one initial state
dfa.withInitial('p', 'q');
// @ts-expect-error: a DFA has no epsilon moves
dfa.from('p').onEpsilon();
// @ts-expect-error: the symbols are strings
dfa.from('p').on(1);
// @ts-expect-error: the pattern is over numbers
dfa.from('p').on(LabelPattern.except(1));
// @ts-expect-error: a Mealy transition needs an output
mealy.from('p').on('a').to('q');
// @ts-expect-error: the outputs are numbers
mealy.from('p').on('a').withOutput('x');
// @ts-expect-error: no state of a Mealy machine accepts
mealy.withAccepting('p');
