import type { Mealy } from '@finitary/core';
import { METADATA, OUTPUTS, TABLE, type Table } from '@finitary/core/internal';
import { checkWriteOptions } from '../checks.js';
import { type Machine, distinctNames, tableOfMachine } from '../machine.js';
import type { WriteOptions } from '../options.js';
import { visibleJson } from '../text/escape.js';
import { acceptingStates, mergedEdges } from '../writing/edges.js';
import { Output } from '../writing/output.js';
import { JsonAlphabet } from './alphabet.js';
import { writeSet, writeSymbol } from './labels.js';

/** The version of the format that is written, and the latest that can be read. */
export const JSON_VERSION = 1;
/** A longer label is written once, under `"sets"`. */
const MAX_INLINE_LABEL = 100;

/**
 * Writes a machine in Finitary's JSON format, which keeps everything: kind, alphabet, names and
 * epsilon moves. Equal minimal DFAs give identical text.
 */
export function toJson<I, O>(machine: Machine<I, O>, options: WriteOptions<I, O> = {}): string {
  checkWriteOptions(options);
  const table = tableOfMachine(machine);
  const { name, description, stateNames } = machine[METADATA];
  const alphabet = JsonAlphabet.encode(machine.alphabet, options.codec);
  const names = distinctNames(machine)?.map(visibleJson);
  const state = (q: number): string => (names ? names[q] : String(q));
  const list = (items: readonly string[]): string => `[${items.join(', ')}]`;

  const out = new Output();
  const field = (key: string, json: string): void => out.line(`  "${key}": ${json},`);
  out.line('{');
  field('format', '"finitary"');
  field('version', String(JSON_VERSION));
  field('kind', `"${machine.kind}"`);
  if (name !== undefined) field('name', visibleJson(name));
  if (description !== undefined) field('description', visibleJson(description));
  field('alphabet', String(alphabet));
  const outputs =
    machine.kind === 'mealy' && JsonAlphabet.encode(machine.outputAlphabet, options.outputCodec);
  if (outputs) field('outputAlphabet', String(outputs));
  if (stateNames?.some((stateName) => stateName !== undefined)) {
    field(
      'states',
      list(Array.from(table.accepting, (_, q) => visibleJson(stateNames[q] ?? null))),
    );
  } else field('states', String(machine.size));
  const initials = Array.from(table.initials, state);
  field('initial', machine.kind === 'nfa' ? list(initials) : initials[0]);
  if (!outputs) field('accepting', list(acceptingStates(table).map(state)));

  const sets: string[] = [];
  const rows = outputs
    ? mealyRows(machine as Mealy<I, O>, alphabet, outputs, state)
    : acceptorRows(table, alphabet, sets, state);
  writeBlock(out, '"transitions": [', rows, () => (sets.length > 0 ? '],' : ']'));
  const definitions = sets.map((set, i) => `"s${i}": ${set}`);
  if (sets.length > 0) writeBlock(out, '"sets": {', definitions, () => '}');
  out.line('}');
  return String(out);
}

/** Writes one item on each line. `close` is called once the items are known. */
function writeBlock(out: Output, open: string, items: Iterable<string>, close: () => string): void {
  let previous: string | undefined;
  for (const item of items) {
    out.line(previous === undefined ? `  ${open}` : `    ${previous},`);
    previous = item;
  }
  out.line(previous === undefined ? `  ${open}${close()}` : `    ${previous}\n  ${close()}`);
}

/** Long labels are added to `sets`. */
function* acceptorRows(
  table: Table<unknown>,
  alphabet: JsonAlphabet,
  sets: string[],
  state: (q: number) => string,
): Iterable<string> {
  const edgesFrom = mergedEdges(table, (symbols) => {
    const json = writeSet(alphabet, symbols);
    const inline = json.length <= MAX_INLINE_LABEL || symbols.size === 1;
    return inline ? json : `{"set": "s${sets.push(json) - 1}"}`;
  });
  for (let from = 0; from < table.size; from++) {
    for (const { to, epsilon, label } of edgesFrom(from)) {
      if (epsilon) yield `[${state(from)}, null, ${state(to)}]`;
      if (label !== undefined) yield `[${state(from)}, ${label}, ${state(to)}]`;
    }
  }
}

function* mealyRows<I, O>(
  machine: Mealy<I, O>,
  inputs: JsonAlphabet,
  outputs: JsonAlphabet,
  state: (q: number) => string,
): Iterable<string> {
  const { offsets, labels, targets } = machine[TABLE];
  for (let from = 0; from < machine.size; from++) {
    for (let at = offsets[from]; at < offsets[from + 1]; at++) {
      const symbols = `${writeSymbol(inputs, labels[at])}, ${writeSymbol(outputs, machine[OUTPUTS][at])}`;
      yield `[${state(from)}, ${symbols}, ${state(targets[at])}]`;
    }
  }
}
