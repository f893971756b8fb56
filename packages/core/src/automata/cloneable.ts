// A frozen machine as plain data that the structured clone algorithm can carry to another thread.

import { Alphabet, checkIterable, listedSymbols } from '../alphabet/alphabet.js';
import { ClassMap } from '../alphabet/class-map.js';
import { checkObject } from '../checks.js';
import { describeValue } from '../describe.js';
import { ArgumentError, UnsupportedError } from '../errors.js';
import { CREATE, METADATA, OUTPUTS, TABLE, TEXT_SIZE } from '../keys.js';
import { Table, type TableParts } from '../table/table.js';
import { AnnotationKey, type AnnotationTarget, checkKey } from './annotations.js';
import { Dfa } from './dfa.js';
import { Mealy } from './mealy.js';
import {
  type Metadata,
  type MutableMetadata,
  annotated,
  annotationsAt,
  setAnnotations,
} from './metadata.js';
import { Nfa } from './nfa.js';
import { StateMachine } from './state-machine.js';

/**
 * A machine of type `M` as data for `postMessage`. Its fields are private and may change with
 * any release, so to save a machine use `toJson`.
 */
export interface Cloneable<M> {
  /** Marks the data, and the version of its layout. */
  readonly finitary: string;
  /** Ties the data to its type. It is never set. */
  readonly machine?: M;
}

const LAYOUT = 'cloneable 1';

type Arrays = Omit<TableParts<unknown>, 'classes'>;
type PackedAlphabet = [textSize: number, listed: unknown[]];
type PlainMetadata = Pick<Metadata, 'name' | 'description' | 'stateNames' | 'stateProperties'>;

interface Packed extends Cloneable<never> {
  readonly isDfa: boolean;
  readonly alphabet: PackedAlphabet;
  /** Absent when each symbol has a class of its own. */
  readonly runs?: [starts: Int32Array, classes: Int32Array];
  readonly arrays: Arrays;
  readonly outputs?: [PackedAlphabet, Int32Array];
  readonly metadata: PlainMetadata;
  readonly annotations: [at: AnnotationTarget<unknown>, key: { name: string }, value: unknown][];
}

/**
 * A DFA, an NFA or a Mealy machine as data to send to a worker. Symbols must be primitives,
 * dates, plain objects or arrays. Properties and annotations go as `structuredClone` copies them.
 */
export function toCloneable<M extends StateMachine<unknown>>(machine: M): Cloneable<M> {
  if (!((machine as unknown) instanceof StateMachine)) {
    const reason = `Expected a Dfa, an Nfa or a Mealy machine, but got ${describeValue(machine)}.`;
    throw new ArgumentError(reason, 'machine');
  }
  const { classes } = machine[TABLE];
  const isIdentity = classes.count === machine.alphabet.size;
  const packed: Packed = {
    finitary: LAYOUT,
    isDfa: machine instanceof Dfa,
    alphabet: packAlphabet(machine.alphabet),
    runs: isIdentity ? undefined : [classes.starts.slice(), classes.runClasses.slice()],
    arrays: copyArrays(machine[TABLE]),
    outputs:
      machine instanceof Mealy
        ? [packAlphabet(machine.outputAlphabet), machine[OUTPUTS].slice()]
        : undefined,
    metadata: copyMetadata(machine[METADATA]),
    annotations: [...annotated(machine[METADATA])].flatMap(([at, all]) =>
      Array.from(all, ([key, value]): Packed['annotations'][number] => [at, key, value]),
    ),
  };
  return packed;
}

/**
 * The machine that `toCloneable` packed. `annotationKeys` are this thread's keys: an annotation
 * gets the one with its key's name, or else a new key.
 */
export function fromCloneable<M extends StateMachine<unknown>>(
  data: Cloneable<M>,
  options: { annotationKeys?: Iterable<AnnotationKey<unknown>> } = {},
): M {
  const { annotationKeys = [] } = checkObject(options);
  const packed = data as Packed | undefined;
  if (packed?.finitary !== LAYOUT || !ArrayBuffer.isView(packed.arrays?.offsets)) {
    throw new ArgumentError(
      'Expected what toCloneable gave in this release, copied by postMessage or structuredClone.',
      'data',
    );
  }
  const { runs, outputs } = packed;
  const alphabet = Alphabet[CREATE](...packed.alphabet);
  const classes = runs ? ClassMap.fromRuns(alphabet, ...runs) : ClassMap.identity(alphabet);
  const table = new Table({ classes, ...copyArrays(packed.arrays) });
  const metadata = unpackMetadata(packed, checkIterable(annotationKeys, 'annotationKeys'));
  const machine: StateMachine<unknown> = outputs
    ? Mealy[CREATE](table, Alphabet[CREATE](...outputs[0]), outputs[1].slice(), metadata)
    : (packed.isDfa ? Dfa : Nfa)[CREATE](table, metadata);
  return machine as M;
}

/** A small array is a view of a shared slab, all of which would be sent; a slice is not. */
function copyArrays({ offsets, labels, targets, accepting, initials }: Arrays): Arrays {
  return {
    offsets: offsets.slice(),
    labels: labels.slice(),
    targets: targets.slice(),
    accepting: accepting.slice(),
    initials: initials.slice(),
  };
}

function copyMetadata(metadata: PlainMetadata): MutableMetadata {
  const { name, description, stateNames, stateProperties } = metadata;
  return {
    name,
    description,
    stateNames: stateNames?.slice(),
    stateProperties: stateProperties?.slice(),
  };
}

function unpackMetadata(packed: Packed, keys: Iterable<AnnotationKey<unknown>>): Metadata {
  const metadata = copyMetadata(packed.metadata);
  const byName = new Map(Array.from(keys, (key) => [checkKey(key).name, key]));
  // A clone keeps the identity of each key within the message, so namesakes stay apart.
  const arrived = new Map<object, AnnotationKey<unknown>>();
  for (const [at, sent, value] of packed.annotations) {
    let key = arrived.get(sent);
    if (!key) {
      arrived.set(sent, (key = byName.get(sent.name) ?? new AnnotationKey(sent.name)));
      byName.delete(sent.name);
    }
    setAnnotations(metadata, at, annotationsAt(metadata, at).set(key, value));
  }
  return metadata;
}

function packAlphabet(alphabet: Alphabet<unknown>): PackedAlphabet {
  const listed = listedSymbols(alphabet);
  const lost = listed.findIndex((symbol) => !survivesCloning(symbol));
  if (lost < 0) return [alphabet[TEXT_SIZE], listed];
  throw new UnsupportedError(
    `The symbol ${describeValue(listed[lost])} would not be the same on another thread. ` +
      'Rename the symbols to strings or numbers first.',
    'cloning a symbol',
  );
}

/** A clone has no methods, so an instance of a class would lose its `equals`. */
function survivesCloning(symbol: unknown): boolean {
  if (typeof symbol === 'function' || typeof symbol === 'symbol') return false;
  if (typeof symbol !== 'object' || symbol === null || symbol instanceof Date) return true;
  const prototype: unknown = Object.getPrototypeOf(symbol);
  const isPlain = prototype === null || prototype === Object.prototype || Array.isArray(symbol);
  return isPlain && Object.values(symbol).every((value) => typeof value !== 'function');
}
