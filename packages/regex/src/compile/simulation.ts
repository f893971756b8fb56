// The simulation preorder of an NFA (Milner, 1971). State p simulates q if it accepts whenever q
// does, and answers each transition of q with one to a state that simulates q's target. Then p
// accepts every word that q accepts.
//
// It is computed as a greatest fixed point on a matrix of bits, in time up to states × transitions
// for each sweep. Visiting targets before their sources keeps the sweeps few.

import { type Budget, IntList, type Table, bytes, ints } from '@finitary/core/internal';
import { incoming } from '@finitary/ops/internal';

/** The matrix of this many states takes 50 MB. */
const MAX_STATES = 20_000;
/** A few seconds. The preorder only saves work, so it is given up rather than awaited. */
const MAX_STEPS = 5e8;

/** An order on states in which a state accepts all the words of those that it covers. */
export interface Preorder {
  /** Whether each state covers only itself. */
  readonly isIdentity: boolean;
  covers(p: number, q: number): boolean;
}

/** Row `q`, `width` words long, has a bit for each state that simulates `q`. */
export class Simulation implements Preorder {
  readonly width: number;
  readonly bits: Int32Array;

  constructor(
    readonly size: number,
    budget: Budget,
  ) {
    this.width = (size + 31) >>> 5;
    this.bits = ints(size * this.width, budget);
  }

  /** Whether each state simulates only itself. */
  get isIdentity(): boolean {
    const states = ints(this.size);
    for (let q = 0; q < this.size; q++) if (this.coversOf(q, states) > 1) return false;
    return true;
  }

  /** Whether `p` simulates `q`. */
  covers(p: number, q: number): boolean {
    return (this.bits[q * this.width + (p >>> 5)] & (1 << p)) !== 0;
  }

  /** Writes the states that simulate `q` into `states`, and returns how many they are. */
  coversOf(q: number, states: Int32Array): number {
    const { bits, width } = this;
    let count = 0;
    for (let w = 0; w < width; w++) {
      for (let word = bits[q * width + w]; word !== 0; word &= word - 1) {
        states[count++] = 32 * w + 31 - Math.clz32(word & -word);
      }
    }
    return count;
  }
}

/** The preorder of a table without epsilon moves, or `undefined` if it is too dear. */
export function simulationOf(table: Table<unknown>, budget: Budget): Simulation | undefined {
  const { size, classes } = table;
  if (size > MAX_STATES || size * (size + classes.count) > budget.memoryLeft) return undefined;
  const refiner = new Refiner(table, budget);
  const order = postorder(table, budget);
  for (let changed = true; changed;) {
    changed = false;
    for (const state of order) {
      if (refiner.dirty[state] === 0) continue;
      changed = true;
      refiner.refineSources(state);
      if (refiner.steps > MAX_STEPS) return undefined;
    }
  }
  return refiner.relation;
}

/** Shrinks a relation towards the preorder. */
class Refiner {
  readonly relation: Simulation;
  /** 1 for each state whose row has shrunk since its sources were last refined. */
  readonly dirty: Uint8Array;
  steps = 0;
  /** The transitions into each state, as triples: a source, a block of 32 labels, their bits. */
  private readonly edges: Int32Array;
  private readonly offsets: Int32Array;
  private readonly blocks: number;
  /** For each state and block, the labels on which it reaches a cover of the current target. */
  private readonly answers: Int32Array;
  /** A bit for each state that has any such label. */
  private readonly answering: Int32Array;
  private readonly covers: Int32Array;

  constructor(
    table: Table<unknown>,
    private readonly budget: Budget,
  ) {
    const { size, accepting } = table;
    const { width, bits } = (this.relation = new Simulation(size, budget));
    const [all, finals] = [ints(width), ints(width)];
    for (let state = 0; state < size; state++) {
      all[state >>> 5] |= 1 << state;
      finals[state >>> 5] |= accepting[state] << state;
    }
    for (let state = 0; state < size; state++)
      bits.set(accepting[state] ? finals : all, state * width);
    this.dirty = bytes(size, budget).fill(1);
    [this.offsets, this.edges] = bundledEdges(table, budget);
    this.blocks = (table.classes.count + 31) >>> 5;
    this.answers = ints(size * this.blocks, budget);
    this.answering = ints(width, budget);
    this.covers = ints(size, budget);
  }

  /** From the row of each source of `target`, drops the states that cannot follow it there. */
  refineSources(target: number): void {
    const { edges, offsets, answers, answering, blocks, covers } = this;
    let steps = this.relation.width + (answers.length >>> 4);
    this.dirty[target] = 0;
    const count = this.relation.coversOf(target, covers);
    for (let i = 0; i < count; i++) {
      const end = offsets[covers[i] + 1];
      for (let at = offsets[covers[i]]; at < end; at += 3, steps++) {
        answers[edges[at] * blocks + edges[at + 1]] |= edges[at + 2];
        answering[edges[at] >>> 5] |= 1 << edges[at];
      }
    }
    for (let at = offsets[target]; at < offsets[target + 1]; at += 3) {
      steps += this.keepAnswering(edges[at], edges[at + 1], edges[at + 2]);
    }
    answers.fill(0);
    answering.fill(0);
    this.steps += steps;
    this.budget.tick(steps);
  }

  /** Keeps in the row of `source` the states that answer all of these labels. Returns the work. */
  private keepAnswering(source: number, block: number, labels: number): number {
    const { answers, answering, blocks } = this;
    const { bits, width } = this.relation;
    let steps = width;
    for (let w = 0, at = source * width; w < width; w++, at++) {
      let kept = bits[at] & answering[w];
      for (let word = kept; word !== 0; word &= word - 1, steps++) {
        const bit = word & -word;
        if (labels & ~answers[(32 * w + 31 - Math.clz32(bit)) * blocks + block]) kept ^= bit;
      }
      if (kept !== bits[at]) this.dirty[source] = 1;
      bits[at] = kept;
    }
    return steps;
  }
}

function bundledEdges(table: Table<unknown>, budget: Budget): [Int32Array, Int32Array] {
  const { offsets, labels, sources } = incoming(table, budget);
  const starts = ints(table.size + 1, budget);
  const edges = new IntList(budget, 96);
  for (let state = 0; state < table.size; state++) {
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const block = labels[at] >>> 5;
      if (
        at === offsets[state] ||
        sources[at] !== sources[at - 1] ||
        block !== labels[at - 1] >>> 5
      ) {
        edges.push(sources[at]);
        edges.push(block);
        edges.push(0);
      }
      edges.data[edges.length - 1] |= 1 << labels[at];
    }
    starts[state + 1] = edges.length;
  }
  return [starts, edges.view()];
}

/** Every state, in the order in which a depth-first search finishes them. */
function postorder({ size, offsets, targets }: Table<unknown>, budget: Budget): Int32Array {
  const order = new IntList(budget, size);
  const cursors = offsets.slice();
  const seen = bytes(size, budget);
  for (let root = 0; root < size; root++) {
    const stack = seen[root] ? [] : [root];
    while (stack.length > 0) {
      const state = stack[stack.length - 1];
      seen[state] = 1;
      if (cursors[state] === offsets[state + 1]) order.push(stack.pop() as number);
      else if (!seen[targets[cursors[state]++]]) stack.push(targets[cursors[state] - 1]);
    }
  }
  return order.view();
}
