import { expect } from 'chai';
import * as F from 'finitary';

describe('wrong arguments in core', () => {
  const alphabet = F.Alphabet.of('a');
  const dfa = F.universalLanguage(alphabet);
  const calls = [
    () => F.Alphabet.integers(Symbol('first'), 1),
    () => alphabet.union(['b']),
    () => F.SymbolSet.from('ab', 'a'),
    () => F.SymbolSet.range(undefined, 'a', 'a'),
    () => F.fromCloneable(F.toCloneable(dfa), null),
    () => dfa.toMutable().addState('name'),
    () => dfa.toMutable().addState(true),
    () => dfa.toMutable().copyFrom(dfa, null),
    () => [...F.Word.from('ab').prefixes(true)],
    () => F.renameSymbols(dfa, (symbol) => symbol, { alphabet: 1 }),
  ];
  for (const call of calls) it(String(call), () => expect(call).to.throw(F.ArgumentError));
});
