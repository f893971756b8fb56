// Each entry point has types, and the root hands on the same ones.

import * as finitary from 'finitary';
import { Alphabet, type Dfa } from 'finitary/core';

export const letters: finitary.Alphabet<string> = Alphabet.of('a', 'b');
export const same = (dfa: Dfa<number>): finitary.Automaton<number> => dfa;

// @ts-expect-error An alphabet of strings is no alphabet of numbers.
export const numbers: Alphabet<number> = letters;

// @ts-expect-error What the packages share with each other is not public.
export const table = finitary.tableOf;

// @ts-expect-error What needs Node is only in finitary/node.
export const read = finitary.readAutomaton;
