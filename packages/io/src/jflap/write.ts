import { InvalidAutomatonError } from '@finitary/core';
import { EPSILON, OUTPUTS, describeValue } from '@finitary/core/internal';
import { checkWriteOptions } from '../checks.js';
import { type Machine, tableOfMachine } from '../machine.js';
import type { WriteOptions } from '../options.js';
import { SymbolTexts, type TextRule, singleTransitions } from '../writing/explicit.js';
import { Output } from '../writing/output.js';
import { layOut } from './layout.js';
import { SHOWN_AS_EPSILON } from './reads.js';
import { escapeXml, isXmlText } from './xml.js';

const OUTPUT_RULE: TextRule = {
  format: 'JFLAP',
  objection: (text) => (isXmlText(text) ? undefined : 'XML has no such character'),
};
const INPUT_RULE: TextRule = {
  format: 'JFLAP',
  objection(text) {
    if ([...text].length !== 1) return 'it takes each character for a symbol';
    return SHOWN_AS_EPSILON.includes(text)
      ? 'it looks like an epsilon move'
      : OUTPUT_RULE.objection(text);
  },
};

/**
 * Writes a machine for JFLAP 7, with its states laid out. Each symbol must be one character.
 * JFLAP wants one initial state, so an NFA with several, or none, gets a new one.
 */
export function toJflap<I, O>(machine: Machine<I, O>, options: WriteOptions<I, O> = {}): string {
  checkWriteOptions(options);
  const table = tableOfMachine(machine);
  const transitionsFrom = singleTransitions(table, 'JFLAP');
  const inputs = new SymbolTexts(machine.alphabet, options.codec, INPUT_RULE);
  const outputOf = outputWriter(machine, options);
  const extraStart = table.initials.length !== 1;
  const start = extraStart ? table.size : table.initials[0];

  const out = new Output();
  out.line('<?xml version="1.0" encoding="UTF-8" standalone="no"?>');
  out.line(
    `<structure>\n\t<type>${machine.kind === 'mealy' ? 'mealy' : 'fa'}</type>\n\t<automaton>`,
  );
  layOut(table, extraStart).forEach(([x, y], state) => {
    const name = (state < table.size ? machine.stateName(state) : undefined) ?? `q${state}`;
    if (!isXmlText(name)) {
      throw new InvalidAutomatonError(`XML cannot hold the state name ${describeValue(name)}.`, {
        state,
      });
    }
    const marks =
      (state === start ? '<initial/>' : '') + (table.accepting[state] ? '<final/>' : '');
    out.line(
      `\t\t<state id="${state}" name="${escapeXml(name)}"><x>${x}.0</x><y>${y}.0</y>${marks}</state>`,
    );
  });
  const write = (from: number, index: number, to: number): void => {
    const read = index === EPSILON ? '<read/>' : `<read>${escapeXml(inputs.at(index))}</read>`;
    out.line(
      `\t\t<transition><from>${from}</from><to>${to}</to>${read}${outputOf(from, index)}</transition>`,
    );
  };
  if (extraStart) for (const state of table.initials) write(start, EPSILON, state);
  for (let from = 0; from < table.size; from++) {
    for (const [index, to] of transitionsFrom(from)) write(from, index, to);
  }
  out.line('\t</automaton>\n</structure>');
  return String(out);
}

function outputWriter<I, O>(
  machine: Machine<I, O>,
  options: WriteOptions<I, O>,
): (state: number, input: number) => string {
  if (machine.kind !== 'mealy') return () => '';
  const table = tableOfMachine(machine);
  const texts = new SymbolTexts(machine.outputAlphabet, options.outputCodec, OUTPUT_RULE);
  return (state, input) =>
    `<transout>${escapeXml(texts.at(machine[OUTPUTS][table.find(state, input)]))}</transout>`;
}
