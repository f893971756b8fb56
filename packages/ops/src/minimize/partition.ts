import { ArgumentError, type Dfa, type Limits } from '@finitary/core';
import {
  Budget,
  CREATE,
  RowWriter,
  type Table,
  ValueIndex,
  checkIterable,
  checkState,
  describeValue,
  dfaOf,
  ints,
  tableOf,
} from '@finitary/core/internal';
import { coaccessible } from '../structure/reachability.js';
import { withoutDeadEnds } from '../structure/trim.js';
import { RefinablePartition } from './refinable-partition.js';
import { type Blocks, refine } from './refine.js';

/** Options of {@link partition}. */
export interface PartitionOptions extends Limits {
  /**
   * States to keep apart from the start: either lists of states, where those not listed form one
   * more block, or a function that gives equal values for the states of one block.
   */
  readonly initial?: Iterable<Iterable<number>> | ((state: number) => unknown);
}

/** The blocks of equivalent states of a DFA, numbered from 0 in the order of their first states. */
export class Partition<I> {
  /** The number of blocks. */
  readonly size: number;
  private readonly members: RefinablePartition;
  private cachedAutomaton: Dfa<I> | undefined;

  private constructor(
    private readonly table: Table<I>,
    { blocks, count }: Blocks,
  ) {
    this.size = count;
    this.members = new RefinablePartition(blocks, count);
  }

  /** @internal */
  static [CREATE]<I>(table: Table<I>, blocks: Blocks): Partition<I> {
    return new Partition(table, blocks);
  }

  /** The block that holds a state. */
  blockOf(state: number): number {
    return this.members.blocks[checkState(state, this.table.size)];
  }

  /** The states of a block, in order. */
  statesOf(block: number): number[] {
    const { members, starts, ends } = this.members;
    return [...members.subarray(starts[this.checkBlock(block)], ends[block])];
  }

  /** The first state of a block. */
  representative(block: number): number {
    return this.members.members[this.members.starts[this.checkBlock(block)]];
  }

  /** The states of every block. */
  blocks(): number[][] {
    return Array.from({ length: this.size }, (_, block) => this.statesOf(block));
  }

  /** The block automaton: a DFA for the same language, whose state `b` is the block `b`. */
  get automaton(): Dfa<I> {
    return (this.cachedAutomaton ??= dfaOf(this.blockTable()));
  }

  private blockTable(): Table<I> {
    const { offsets, labels, targets, accepting, classes, initials } = this.table;
    const { blocks } = this.members;
    const rows = new RowWriter(undefined, this.size);
    for (let block = 0; block < this.size; block++) {
      const state = this.representative(block);
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        rows.add(labels[at], blocks[targets[at]]);
      }
      rows.endRow(accepting[state] === 1);
    }
    return rows.finish(classes, [blocks[initials[0]]], true);
  }

  private checkBlock(block: number): number {
    if (Number.isInteger(block) && block >= 0 && block < this.size) return block;
    const message = `${describeValue(block)} is not a block: they are 0 to ${this.size - 1}.`;
    throw new ArgumentError(message, 'block');
  }
}

/**
 * Groups all states of a DFA, unreachable ones too, by the language that they accept. A missing
 * transition counts as one into a dead state, unless `initial` tells dead states apart.
 */
export function partition<I>(dfa: Dfa<I>, options: PartitionOptions = {}): Partition<I> {
  const table = tableOf(dfa);
  if (!table.isDeterministic) {
    throw new ArgumentError('partition needs a DFA. Call determinize first.', 'dfa');
  }
  const budget = new Budget('partition', options, table.size);
  const keys = initialKeys(table.size, options.initial);
  for (let state = 0; state < table.size; state++) {
    keys[state] = 2 * keys[state] + table.accepting[state];
  }
  const live = coaccessible(table, budget);
  const deadState = live.indexOf(0);
  const deadAlike = live.every((flag, state) => flag === 1 || keys[state] === keys[deadState]);
  const compared = deadAlike ? withoutDeadEnds(table, live, budget) : table;
  return Partition[CREATE](table, refine(compared, keys, budget));
}

function initialKeys(size: number, initial: PartitionOptions['initial'] = []): Int32Array {
  const keys = ints(size);
  if (typeof initial === 'function') {
    const values = new ValueIndex<unknown>();
    return keys.map((_, state) => values.add(initial(state)));
  }
  let key = 0;
  for (const block of checkIterable(initial, 'initial')) {
    key++;
    for (const state of checkIterable(block, 'initial')) {
      if (keys[checkState(state, size)] !== 0 && keys[state] !== key) {
        throw new ArgumentError(`State ${state} is in two blocks of initial.`, 'initial');
      }
      keys[state] = key;
    }
  }
  return keys;
}
