// The JSON of two Python libraries. PySimpleAutomata has `alphabet`, `accepting_states` and a list
// of triples. automata-lib has `input_symbols`, `final_states` and nested objects, in which ""
// is epsilon. The parts are read independently, since files made by hand mix them.

import type { Automaton } from '@finitary/core';
import { EPSILON, SymbolTableBuilder, describeValue } from '@finitary/core/internal';
import type { JsonValue } from '../options.js';
import { automatonOf } from '../reading/draft.js';
import type { Source } from '../reading/source.js';
import { JsonAlphabet, contentKey } from './alphabet.js';
import { type JsonDocument, type JsonObject, isObject } from './document.js';
import type { Path } from './scanner.js';

const OTHER_MACHINES = [
  ['stack_symbols', 'pushdown automaton'],
  ['tape_symbols', 'Turing machine'],
] as const;

/** Whether a document is in one of these shapes, and not in Finitary's. */
export function isPythonShape(root: JsonObject): boolean {
  return 'initial_state' in root || 'initial_states' in root;
}

/** Reads the automaton of a document in one of these shapes. */
export function readPythonShape<I>(source: Source<I>, document: JsonDocument): Automaton<I> {
  const { root } = document;
  for (const [key, machine] of OTHER_MACHINES) {
    if (key in root)
      throw source.unsupported(machine, `This is a ${machine}, not a finite automaton.`);
  }
  const either = (first: string, second: string): string => (first in root ? first : second);
  const alphabetKey = either('input_symbols', 'alphabet');
  const alphabet = new JsonAlphabet();
  for (const symbol of document.array(alphabetKey, 'symbols'))
    if (symbol !== '') alphabet.add(symbol);

  const stateNames = [...new Set(document.array('states', 'states').map(textOf))];
  const states = new Map(stateNames.map((name, state) => [name, state]));
  const symbols = new Map(alphabet.values.map((value, index) => [textOf(value), index]));
  const find = (known: Map<string, number>, value: JsonValue, path: Path): number => {
    const found = known.get(textOf(value));
    if (found !== undefined) return found;
    if (known === states && /^(True|False)$| (and|or) /.test(textOf(value))) {
      throw source.unsupported('alternating automaton', 'This is an alternating automaton.');
    }
    const [what, key] = known === states ? ['state', 'states'] : ['symbol', alphabetKey];
    throw document.fault(path, `The ${what} ${describeValue(value)} is not in "${key}".`);
  };
  /** One state, which may itself be an array, or an array of states. */
  const statesOf = (value: JsonValue, path: Path): number[] =>
    Array.isArray(value) && !states.has(textOf(value))
      ? (value as JsonValue[]).map((item, i) => find(states, item, [...path, i]))
      : [find(states, value, path)];

  const builder = new SymbolTableBuilder(source.budget);
  stateNames.forEach(() => builder.addState());
  const initialKey = either('initial_state', 'initial_states');
  for (const state of statesOf(root[initialKey] ?? null, [initialKey])) builder.addInitial(state);
  const acceptingKey = either('final_states', 'accepting_states');
  document.array(acceptingKey, 'states').forEach((value, i) => {
    builder.setAccepting(find(states, value, [acceptingKey, i]));
  });
  for (const [from, symbol, to, path] of transitionsOf(document)) {
    const state = find(states, from, path);
    const label = symbol === '' ? EPSILON : find(symbols, symbol, path);
    for (const target of statesOf(to, path)) builder.add(state, label, target);
  }
  return automatonOf(builder.buildOver(alphabet.decode(source.options.codec)), { stateNames });
}

function* transitionsOf(
  document: JsonDocument,
): Iterable<[from: JsonValue, symbol: JsonValue, to: JsonValue, path: Path]> {
  const { transitions } = document.root;
  if (isObject(transitions)) {
    for (const [from, row] of Object.entries(transitions)) {
      if (!isObject(row)) throw document.wrong(['transitions', from], 'an object of symbols', row);
      for (const [symbol, to] of Object.entries(row)) {
        yield [from, symbol, to as JsonValue, ['transitions', from, symbol]];
      }
    }
    return;
  }
  for (const [i, row] of document.array('transitions', '[from, symbol, to]').entries()) {
    if (!Array.isArray(row) || row.length !== 3) {
      throw document.wrong(['transitions', i], '[from, symbol, to]', row);
    }
    const [from, symbol, to] = row as JsonValue[];
    yield [from, symbol, to, ['transitions', i]];
  }
}

/** Python makes strings of the keys of an object, so the state 1 is the state "1". */
function textOf(value: JsonValue): string {
  return typeof value === 'string' ? value : contentKey(value);
}
