// Reads patterns and files as the command line does: a pattern that meets a file with a listed
// alphabet is read over that alphabet.

import { type Automaton, UnsupportedError } from '@finitary/core';
import { parseMachine } from '@finitary/io';
import { type FromRegexOptions, fromRegex } from '@finitary/regex';
import { lendsAlphabet, widenAlphabet } from '@finitary/regex/internal';
import type { Operand, Reading } from '../state/settings.js';
import { LIMITS } from './limits.js';
import { blaming } from './problems.js';

/** An automaton over any symbols. */
export type Language = Automaton<unknown>;

/** The automata of operands that are to meet, and what the user should know about their reading. */
export function readOperands(
  operands: readonly Operand[],
  { dialect, mode }: Reading,
  build: (pattern: string, options: FromRegexOptions<unknown>) => Language = fromRegex,
): { languages: Language[]; notes: string[] } {
  const notes: string[] = [];
  const files = operands.map((operand) => (operand.file ? readFile(operand, notes) : undefined));
  const lent = files.map((file) => file?.alphabet).find((it) => it && lendsAlphabet(it, dialect));
  const compile = ({ text, flags }: Operand): Language => {
    const alphabet = lent && widenAlphabet(lent, text, { flags, dialect });
    if (alphabet) notes.push(`In the pattern, any character means one of ${alphabet}.`);
    return build(text, { ...LIMITS, flags, dialect, mode, alphabet });
  };
  const languages = operands.map((it, i) => files[i] ?? blaming(it, () => compile(it)));
  return { languages, notes };
}

/** The automaton in a file of any format. The reader's warnings are added to `notes`. */
export function readFile(operand: Operand, notes: string[] = []): Automaton<string> {
  return blaming(operand, () => {
    const onWarning = (warning: string): number => notes.push(`${operand.file}: ${warning}`);
    const machine = parseMachine(operand.text, { ...LIMITS, onWarning });
    if (machine.kind !== 'mealy') return machine;
    const reason = 'This is a Mealy machine, which has no language. The command line can read it.';
    throw new UnsupportedError(reason, 'Mealy machine');
  });
}
