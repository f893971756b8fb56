import type { Automaton, Mealy, MealyTransition } from '@finitary/core';
import {
  EPSILON,
  type Metadata,
  SymbolTableBuilder,
  TABLE,
  describeValue,
} from '@finitary/core/internal';
import { type Machine, expectAutomaton, expectMealy } from '../machine.js';
import type { JsonValue, ReadOptions } from '../options.js';
import { automatonOf, labelsOfSet } from '../reading/draft.js';
import { automatonOfKind } from '../reading/kind.js';
import { MEALY_TRANSITION_BYTES, mealyOfIndices } from '../reading/mealy-draft.js';
import { Source } from '../reading/source.js';
import { JsonDocument, isObject } from './document.js';
import { LabelReader } from './labels.js';
import { isPythonShape, readPythonShape } from './python.js';
import type { Path } from './scanner.js';
import { JsonStates } from './states.js';
import { JSON_VERSION } from './write.js';

const COMMON_KEYS = [
  ...['$schema', 'format', 'version', 'kind', 'name', 'description'],
  ...['alphabet', 'states', 'initial', 'transitions', 'sets'],
];

/** Reads a DFA or an NFA from Finitary's JSON, or from that of PySimpleAutomata or automata-lib. */
export function fromJson<I = string>(text: string, options: ReadOptions<I> = {}): Automaton<I> {
  return expectAutomaton(readJson(new Source(text, options)), 'mealyFromJson');
}

/** Reads a Mealy machine from Finitary's JSON. */
export function mealyFromJson<I = string, O = string>(
  text: string,
  options: ReadOptions<I, O> = {},
): Mealy<I, O> {
  return expectMealy(readJson(new Source(text, options)), 'fromJson');
}

/** Reads whatever machine a JSON text holds. */
export function readJson<I, O>(source: Source<I, O>): Machine<I, O> {
  const document = new JsonDocument(source);
  source.ignores('initial', 'accepting', 'alphabet');
  if (isPythonShape(document.root)) return readPythonShape(source, document);
  const kind = readHeader(source, document);
  const states = new JsonStates(source, document);
  const body = { source, document, states, initials: [...new Set(states.list('initial'))] };
  const machine = kind === 'mealy' ? readMealy(body) : readAcceptor(body, kind);
  states.warnOfStrays(machine[TABLE]);
  return machine;
}

/** Checks the format, the version and the keys, and returns the kind. */
function readHeader(source: Source, document: JsonDocument): Machine<unknown>['kind'] | undefined {
  const { format = 'finitary', version = JSON_VERSION, kind, sets = {} } = document.root;
  if (format !== 'finitary') throw document.wrong(['format'], '"finitary"', format);
  if (Number.isInteger(version) && (version as number) > JSON_VERSION) {
    throw source.unsupported(
      'format version',
      `The file is in version ${describeValue(version)} of Finitary's JSON format, and this ` +
        `release reads up to version ${JSON_VERSION}. Upgrade Finitary.`,
    );
  }
  if (version !== JSON_VERSION) throw document.wrong(['version'], 'a version number', version);
  if (!('transitions' in document.root)) {
    throw document.fault([], 'This JSON describes no automaton: it has no "transitions".');
  }
  if (kind !== undefined && kind !== 'dfa' && kind !== 'nfa' && kind !== 'mealy') {
    throw document.wrong(['kind'], '"dfa", "nfa" or "mealy"', kind);
  }
  if (!isObject(sets)) throw document.wrong(['sets'], 'an object', sets);
  const keys = [...COMMON_KEYS, kind === 'mealy' ? 'outputAlphabet' : 'accepting'];
  const stray = Object.keys(document.root).find((key) => !keys.includes(key));
  if (stray === undefined) return kind;
  const reason = `The key ${describeValue(stray)} is none of ${keys.slice(1).join(', ')}.`;
  throw document.fault([stray], reason);
}

interface Body<I, O> {
  readonly source: Source<I, O>;
  readonly document: JsonDocument;
  readonly states: JsonStates;
  readonly initials: readonly number[];
}

/** Visits each transition, which is an array of `width` values with a state at either end. */
function forEachRow(
  { source, document, states }: Body<unknown, unknown>,
  width: number,
  visit: (from: number, row: readonly JsonValue[], to: number, index: number) => void,
): void {
  const shape = width === 3 ? '[from, symbol, to]' : '[from, input, output, to]';
  const rows = document.array('transitions', shape);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as readonly JsonValue[];
    if (!Array.isArray(row) || row.length !== width) {
      throw document.wrong(['transitions', index], shape, row);
    }
    const from = states.find(row[0]);
    if (from < 0) throw states.fault(['transitions', index, 0], row[0]);
    const to = states.find(row[width - 1]);
    if (to < 0) throw states.fault(['transitions', index, width - 1], row[width - 1]);
    visit(from, row, to, index);
    source.budget.tick();
  }
}

function readAcceptor<I, O>(body: Body<I, O>, kind: 'dfa' | 'nfa' | undefined): Automaton<I> {
  const { source, document, states } = body;
  const labels = new LabelReader(document, 'alphabet');
  const builder = new SymbolTableBuilder(source.budget);
  forEachRow(body, 3, (from, row, to, index) => {
    const label = row[1];
    const path = (): Path => ['transitions', index, 1];
    if (label === null) builder.add(from, EPSILON, to);
    else if (typeof label !== 'object') builder.add(from, labels.symbol(label, path), to);
    else {
      const set = labels.label(label, path());
      for (const id of labelsOfSet(builder, set, labels.alphabet.size)) builder.add(from, id, to);
    }
  });
  const accepting = states.list('accepting');
  while (builder.size < states.size) builder.addState();
  for (const state of body.initials) builder.addInitial(state);
  for (const state of accepting) builder.setAccepting(state);
  const table = builder.buildOver(labels.alphabet.decode(source.options.codec));
  return kind
    ? automatonOfKind(kind, table, metadataOf(body))
    : automatonOf(table, metadataOf(body));
}

function readMealy<I, O>(body: Body<I, O>): Mealy<I, O> {
  const { source, document, states, initials } = body;
  const inputs = new LabelReader(document, 'alphabet');
  const outputs = new LabelReader(document, 'outputAlphabet');
  const indexed: MealyTransition<number, number>[] = [];
  forEachRow(body, 4, (from, row, to, index) => {
    const output = outputs.symbol(row[2], () => ['transitions', index, 2]);
    for (const input of inputs.label(row[1], ['transitions', index, 1])) {
      source.budget.reserve(MEALY_TRANSITION_BYTES);
      indexed.push({ from, input, output, to });
    }
  });
  const draft = { size: states.size, initials, transitions: indexed, metadata: metadataOf(body) };
  return mealyOfIndices(source, draft, inputs.alphabet, outputs.alphabet);
}

function metadataOf({ document, states }: Body<unknown, unknown>): Metadata {
  return {
    name: document.optionalString('name'),
    description: document.optionalString('description'),
    stateNames: states.names.some((name) => name !== undefined) ? states.names : undefined,
  };
}
