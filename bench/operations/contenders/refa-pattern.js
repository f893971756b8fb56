import { DFA, JS, NFA } from 'refa';

/** refa's minimal DFA for a pattern. It throws on an assertion or a backreference. */
export function refaMinimalDfa(pattern) {
  const options = { assertions: 'throw', backreferences: 'throw' };
  const { expression, maxCharacter } = JS.Parser.fromLiteral(pattern).parse(options);
  const nfa = NFA.fromRegex(expression, { maxCharacter }, {}, NFA.nodeFactory);
  const dfa = DFA.fromFA(nfa, DFA.nodeFactory);
  dfa.minimize();
  return dfa;
}
