/**
 * Files, streams and rendering: what needs Node.
 * @module node
 */

import { type Automaton, UnsupportedError } from '@finitary/core';
import {
  type Machine,
  type ParseMachineOptions,
  type ReadFormat,
  detectFormat,
  parseMachine,
} from '@finitary/io';
import { type FileSource, readText } from '@finitary/io/node';
import { type FromRegexOptions, fromRegex } from '@finitary/regex';
import { literalIn } from '@finitary/regex/internal';

// The two readers are here because a file may hold a regex, and `io` cannot import `regex`.
export * from '@finitary/io/node';

/** Options of {@link readAutomaton} and {@link readMachine}. */
export interface ReadFileOptions<I = string, O = string>
  extends
    Omit<ParseMachineOptions<I, O>, 'format'>,
    Pick<FromRegexOptions, 'flags' | 'mode' | 'dialect'> {
  /** Default: found from the content, where a regex must be written as `/pattern/flags`. */
  readonly format?: ReadFormat | 'regex';
}

/** Reads a DFA or an NFA from a file or a stream that holds an automaton or a regex. */
export async function readAutomaton<I = string>(
  source: FileSource,
  options: ReadFileOptions<I> = {},
): Promise<Automaton<I>> {
  const machine = await readMachine(source, options);
  if (machine.kind !== 'mealy') return machine;
  throw new UnsupportedError(
    'This is a Mealy or Moore machine, which gives outputs and accepts nothing. readMachine reads it.',
    'Mealy machine',
  );
}

/** Like {@link readAutomaton}, but also reads Mealy machines. */
export async function readMachine<I = string, O = string>(
  source: FileSource,
  options: ReadFileOptions<I, O> = {},
): Promise<Machine<I, O>> {
  const text = await readText(source, options);
  return regexIn(text, options) ?? parseMachine(text, options as ParseMachineOptions<I, O>);
}

/** The automaton of the text, if that is a regex. */
function regexIn<I, O>(text: string, options: ReadFileOptions<I, O>): Automaton<I> | undefined {
  const literal = literalIn(text);
  const format = options.format ?? detectFormat(text) ?? (literal && 'regex');
  if (format !== 'regex') return undefined;
  const pattern = literal?.source ?? text.replace(/(\r\n?|\n)$/, '');
  const flags = literal?.flags || options.flags;
  return fromRegex(pattern, {
    ...options,
    flags,
  } as FromRegexOptions) as Automaton<unknown> as Automaton<I>;
}
