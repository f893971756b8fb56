import {
  Alphabet,
  AnnotationKey,
  type Dfa,
  MutableDfa,
  Word,
  fromCloneable,
  minimize,
  toCloneable,
} from 'finitary';

const mutable = new MutableDfa(Alphabet.of('a'));
const frozen = mutable.freeze();
const cost = new AnnotationKey<number>('cost');

mutable.annotate(cost, 1, { from: 0, symbol: 'a', to: 0 });
frozen.annotation(cost, 0) satisfies number | undefined;
fromCloneable(structuredClone(toCloneable(frozen))) satisfies Dfa<string>;
Word.empty.append('a').concat([1]) satisfies Word<string | number>;
Word.empty.next(frozen.alphabet) satisfies Word<string>;
frozen satisfies Dfa<string | number>;
mutable.name = 'name';

// @ts-expect-error: the key is for numbers
mutable.annotate(cost, 'dear');
// @ts-expect-error: the key is for numbers
frozen.annotation(cost) satisfies string | undefined;
// @ts-expect-error: a frozen automaton cannot be renamed
frozen.name = 'name';
// @ts-expect-error: a DFA has no epsilon moves
mutable.addEpsilon(0, 0);
// @ts-expect-error: operations take frozen automata
minimize(mutable);
// @ts-expect-error: only frozen automata go to workers
toCloneable(mutable);
