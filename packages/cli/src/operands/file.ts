import { existsSync } from 'node:fs';
import type { Alphabet, Automaton, Limits } from '@finitary/core';
import { Budget, METADATA, dfaOf, isText, nfaOf, tableOf } from '@finitary/core/internal';
import { type Machine, detectFormat, parseMachine } from '@finitary/io';
import { readText } from '@finitary/io/node';
import { overAlphabet } from '@finitary/ops/internal';
import { type PatternLiteral, literalIn } from '@finitary/regex/internal';
import type { ReadingFlags } from '../flags/reading.js';
import { Failure } from '../terminal/exit.js';
import { reading, withFlags } from '../terminal/explain.js';
import type { Terminal } from '../terminal/terminal.js';
import { showSymbol } from './notation.js';

/** Reads a file, or standard input for `-`. It holds a machine or a pattern. */
export async function readFile(
  path: string,
  name: string,
  flags: ReadingFlags,
  limits: Limits,
  terminal: Terminal,
): Promise<Machine<unknown, unknown> | PatternLiteral> {
  if (path !== '-' && !existsSync(path)) throw new Failure(`${path}: no such file.${hint(path)}`);
  const { from, initial, accepting, labels, epsilon, acceptor, variables, maxBytes } = flags;
  const onWarning = (message: string): void => terminal.say(`${name}: ${withFlags(message)}`);
  const text = await readText(path === '-' ? terminal.host.stdin : path, { maxBytes, onWarning });

  const isPatternFile =
    from === undefined ? /\.(re|regexp?)(\.gz)?$/i.test(path) : from === 'regex';
  const literal = literalIn(text);
  if (isPatternFile) return literal ?? barePattern(text, name, onWarning);
  if (from === undefined && detectFormat(text) === undefined) {
    if (literal) return literal;
    if (text.trim() === '') throw new Failure(`${name} is empty.`);
    throw new Failure(`${name} is in no known format. If it is a bare pattern, add --from regex.`);
  }
  const format = from === 'regex' ? undefined : from;
  const options = { format, initial, accepting, labels, epsilon, acceptor, variables, maxBytes };
  return reading(name, text, () => parseMachine(text, { ...options, ...limits, onWarning }));
}

/** A file's automaton over `--alphabet`. All of text is narrowed to it; a list must fit in it. */
export function withAlphabet(
  name: string,
  automaton: Automaton<unknown>,
  alphabet: Alphabet<string>,
  limits: Limits,
): Automaton<unknown> {
  for (const symbol of isText(automaton.alphabet) ? [] : automaton.alphabet) {
    if (alphabet.has(symbol)) continue;
    throw new Failure(`${name} has the symbol ${showSymbol(symbol)}, which --alphabet lacks.`);
  }
  const budget = new Budget('--alphabet', limits, automaton.size);
  const table = overAlphabet(tableOf(automaton), alphabet, budget);
  const metadata = table.size === automaton.size ? automaton[METADATA] : undefined;
  return (automaton.kind === 'dfa' && table.isDeterministic ? dfaOf : nfaOf)(table, metadata);
}

function barePattern(text: string, name: string, warn: (message: string) => void): PatternLiteral {
  const [source, ...more] = text.split(/[\r\n]/).filter((line) => line.trim() !== '');
  if (source === undefined) throw new Failure(`${name} is empty. The empty pattern is //.`);
  if (more.length > 0) throw new Failure(`${name} has several lines, but a pattern has one.`);
  if (source !== source.trim()) {
    warn('The spaces around the pattern are part of it. To be plain, write it between slashes.');
  }
  return { source, flags: '' };
}

/** What to say if a missing file may have been meant as a pattern. */
function hint(path: string): string {
  if (/^\/.*\/[a-z]{0,4}$/s.test(path)) {
    return ' If it is a pattern, write each slash inside it as \\/, and take its flags from dgimsuvy.';
  }
  return /[*+?|()[\]^$]/.test(path) ? " A pattern goes between slashes: '/…/'." : '';
}
