import type { Alphabet } from '../alphabet/alphabet.js';
import { InvalidAutomatonError, describeValue } from '../errors.js';
import { METADATA, TABLE } from '../keys.js';
import type { Table } from '../table/table.js';
import type { Metadata } from './metadata.js';

/** What DFAs, NFAs and Mealy machines share: an alphabet, and the states `0 … size - 1`. */
export abstract class StateMachine<I> {
  /** The symbols that it reads. */
  readonly alphabet: Alphabet<I>;
  /** The number of states. */
  readonly size: number;
  /** @internal */
  readonly [TABLE]: Table<I>;
  /** @internal */
  readonly [METADATA]: Metadata;

  /** @internal */
  protected constructor(table: Table<I>, metadata: Metadata) {
    this.alphabet = table.alphabet;
    this.size = table.size;
    this[TABLE] = table;
    this[METADATA] = metadata;
  }

  /** Its name, if it was given one. */
  get name(): string | undefined {
    return this[METADATA].name;
  }

  /** Its description, if it was given one. */
  get description(): string | undefined {
    return this[METADATA].description;
  }

  /** The name of a state, if it has one. */
  stateName(state: number): string | undefined {
    checkState(state, this.size);
    return this[METADATA].stateNames?.[state];
  }
}

/** Returns `state` if it is one of `0 … size - 1`, and throws otherwise. */
export function checkState(state: number, size: number): number {
  if (Number.isInteger(state) && state >= 0 && state < size) return state;
  const states = size === 0 ? 'which has none' : `whose states are 0 to ${size - 1}`;
  throw new InvalidAutomatonError(
    `${describeValue(state)} is not a state of this automaton, ${states}.`,
    { state },
  );
}
