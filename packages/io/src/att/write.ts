import type { Automaton } from '@finitary/core';
import { EPSILON, tableOf } from '@finitary/core/internal';
import { checkWriteOptions } from '../checks.js';
import { refuseOutputs } from '../machine.js';
import type { WriteOptions } from '../options.js';
import { SymbolTexts, type TextRule, singleTransitions, usedSymbols } from '../writing/explicit.js';
import { Output } from '../writing/output.js';

const EPSILON_LABEL = '<eps>';
const RULE: TextRule = {
  format: 'AT&T text',
  objection(text) {
    if (/^$|[\s\p{Cc}]/u.test(text)) return 'it is empty, or has a space or a control character';
    return /^(<eps>|<epsilon>|ε|@.+@)$/.test(text) ? 'it has a special meaning there' : undefined;
  },
};

/**
 * Writes an acceptor in the AT&T text format, for `fstcompile --acceptor` with the symbol table
 * of {@link toAttSymbols}. An NFA with several initial states, or none, gets a new one.
 */
export function toAtt<I>(automaton: Automaton<I>, options: WriteOptions<I> = {}): string {
  checkWriteOptions(options);
  refuseOutputs(automaton, RULE.format);
  const table = tableOf(automaton);
  const transitionsFrom = singleTransitions(table, RULE.format);
  const texts = new SymbolTexts(automaton.alphabet, options.codec, RULE);
  const labels = usedSymbols(table).map((index) => texts.at(index));
  const out = new Output();
  const arc = (from: number, index: number, to: number): void =>
    out.line(`${from}\t${to}\t${index === EPSILON ? EPSILON_LABEL : texts.at(index)}`);
  const writeState = (state: number, transitions: (readonly [number, number])[]): void => {
    for (const [index, to] of transitions) arc(state, index, to);
    if (table.accepting[state] === 1) out.line(String(state));
    else if (transitions.length === 0) out.line(`${state}\tInfinity`);
  };

  const extraStart = table.initials.length !== 1;
  const start = extraStart ? table.size : table.initials[0];
  // Among numbers, 0 is epsilon. A loop that does nothing shows that these labels are names.
  const numeric = labels.includes('0') && labels.every((label) => /^\d+$/.test(label));
  if (numeric && !table.hasEpsilon) arc(start, EPSILON, start);
  writeState(
    start,
    extraStart ? Array.from(table.initials, (q) => [EPSILON, q]) : transitionsFrom(start),
  );
  for (let state = 0; state < table.size; state++) {
    if (state !== start) writeState(state, transitionsFrom(state));
  }
  return String(out);
}

/** The OpenFst symbol table for the labels that {@link toAtt} writes. */
export function toAttSymbols<I>(automaton: Automaton<I>, options: WriteOptions<I> = {}): string {
  checkWriteOptions(options);
  const table = tableOf(automaton);
  const texts = new SymbolTexts(table.alphabet, options.codec, RULE);
  const labels = [EPSILON_LABEL, ...usedSymbols(table).map((index) => texts.at(index))];
  return labels.map((label, number) => `${label}\t${number}\n`).join('');
}
