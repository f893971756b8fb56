import type { Automaton, Limits } from '@finitary/core';
import { isCharacters } from '@finitary/core/internal';
import { toRegExp, toRegex } from '@finitary/regex';
import { Option } from 'commander';
import type { PatternLiteral } from '@finitary/regex/internal';
import type { ReadingFlags } from '../flags/reading.js';
import { parseBound } from '../flags/values.js';
import { Failure } from '../terminal/exit.js';
import type { Terminal } from '../terminal/terminal.js';

/** The flags that shape a printed pattern. */
export interface PatternFlags extends Pick<ReadingFlags, 'dialect'> {
  readonly maxLength?: number;
  readonly anchored?: boolean;
}

/** The flag that bounds the size of a printed pattern. */
export function maxLengthFlag(): Option {
  return new Option('--max-length <n>', 'the longest pattern to write').argParser(parseBound);
}

/** A pattern for an automaton. */
export function patternOf(
  automaton: Automaton<unknown>,
  { dialect: chosen, maxLength, anchored }: PatternFlags,
  limits: Limits,
  terminal: Terminal,
): PatternLiteral & { readonly dialect: string } {
  if (anchored) {
    if (!isCharacters(automaton.alphabet))
      throw new Failure(
        '--anchored gives a RegExp, which reads characters, but this language has tokens.',
      );
    const { source, flags } = toRegExp(automaton as Automaton<string>, { ...limits, maxLength });
    return { source, flags, dialect: 'javascript' };
  }
  const regex = toRegex(automaton, { ...limits, maxLength });
  const dialect = chosen ?? regex.dialect;
  const source = regex.toString({ dialect });
  if (chosen === undefined && dialect === 'extended') {
    terminal.say('The pattern has tokens. To read it back, add --dialect extended.');
  }
  return { source, flags: regex.flags, dialect };
}
