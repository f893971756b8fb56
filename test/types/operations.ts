import {
  type Dfa,
  type Mealy,
  type Nfa,
  type Word,
  compareMealy,
  concat,
  fromWords,
  inflate,
  levenshtein,
  renameSymbols,
  repeat,
  union,
} from 'finitary';

declare const text: Dfa<string>;
declare const numbers: Nfa<number>;
declare const machine: Mealy<string, number>;

export const mixed: Nfa<string | number> = union(text, numbers);
export const many: Nfa<string> = concat(text, text, text, { maxStates: 10 });
export const spread: Nfa<string> = union(...[text, text].map((a) => repeat(a, 1, 2)));
export const stillDfa: Dfa<string | number> = inflate(text, [1]);
export const lengths: Nfa<number> = renameSymbols(text, (symbol) => symbol.length);
export const strings: Dfa<string> = fromWords(['ab']);
export const sequences: Dfa<number> = fromWords([[1, 2]]);
export const near: Nfa<string> = levenshtein('ab', 1);

const comparison = compareMealy(machine, machine);
export const outputs: Word<number> | 'none' = comparison.equal ? 'none' : comparison.left;

// @ts-expect-error The symbols of both operands are in the result.
export const narrow: Nfa<string> = union(text, numbers);
// @ts-expect-error The limits come last.
union(text, { maxStates: 10 }, text);
// @ts-expect-error A Mealy machine has no language.
union(text, machine);
// @ts-expect-error There is an input only where the machines differ.
export const input: Word<string> = comparison.input;
