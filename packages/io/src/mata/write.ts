import type { Automaton } from '@finitary/core';
import { EPSILON, TEXT_SIZE, tableOf } from '@finitary/core/internal';
import { checkWriteOptions } from '../checks.js';
import { distinctNames, refuseOutputs } from '../machine.js';
import type { WriteOptions } from '../options.js';
import { acceptingStates } from '../writing/edges.js';
import { SymbolTexts, type TextRule, singleTransitions, usedSymbols } from '../writing/explicit.js';
import { Output } from '../writing/output.js';
import { quote } from './tokens.js';

const UNWRITABLE = /[\r\n\0\p{Cs}]/u;
const RULE: TextRule = {
  format: 'Mata',
  objection: (text) =>
    UNWRITABLE.test(text) ? 'it has a line break or a null character' : undefined,
};

/**
 * Writes an automaton as Mata's `@NFA-explicit`. States keep their names if all have different
 * ones, and are otherwise `q0`, `q1` and so on. Of a text alphabet, the symbols in use are listed.
 */
export function toMata<I>(automaton: Automaton<I>, options: WriteOptions<I> = {}): string {
  checkWriteOptions(options);
  refuseOutputs(automaton, RULE.format);
  const table = tableOf(automaton);
  const { alphabet } = table;
  const transitionsFrom = singleTransitions(table, RULE.format);
  const texts = new SymbolTexts(alphabet, options.codec, RULE);
  const indices = alphabet[TEXT_SIZE] > 0 ? usedSymbols(table) : Array.from(alphabet, (_, i) => i);
  const symbols = new Map(indices.map((index) => [index, quote(texts.at(index))]));
  const names = distinctNames(automaton);
  const named = names && !names.some((name) => UNWRITABLE.test(name));
  const states = named ? names.map(quote) : Array.from(table.accepting, (_, q) => `q${q}`);

  const out = new Output();
  const key = (name: string, values: Iterable<string>): void =>
    out.line([name, ...values].join(' '));
  out.line('@NFA-explicit');
  key('%Alphabet-enum', symbols.values());
  if (table.hasEpsilon) {
    const taken = new Set(symbols.values());
    let epsilon = 'eps';
    while (taken.has(epsilon)) epsilon += '_';
    symbols.set(EPSILON, epsilon);
    key('%Epsilon', [epsilon]);
  }
  key('%States-enum', states);
  key(
    '%Initial',
    Array.from(table.initials, (state) => states[state]),
  );
  key(
    '%Final',
    acceptingStates(table).map((state) => states[state]),
  );
  for (let from = 0; from < table.size; from++) {
    for (const [index, to] of transitionsFrom(from))
      out.line(`${states[from]} ${symbols.get(index)} ${states[to]}`);
  }
  return String(out);
}
