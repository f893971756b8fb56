import type { Alphabet } from '../alphabet/alphabet.js';
import { RangeSet } from '../alphabet/range-set.js';
import { SymbolSet } from '../alphabet/symbol-set.js';
import { CREATE, INDICES } from '../keys.js';
import type { Edge } from './state-graph.js';

/** Gathers the transitions around one state into edges, one for each state at the other end. */
export class EdgeList<I> {
  private readonly epsilon: number[] = [];
  private readonly sets = new Map<number, RangeSet[]>();

  constructor(private readonly alphabet: Alphabet<I>) {}

  /** Adds transitions on these symbol indices or, without them, an epsilon move. */
  add(other: number, indices: RangeSet | undefined): void {
    const known = this.sets.get(other);
    if (!indices) this.epsilon.push(other);
    else if (known) known.push(indices);
    else if (!indices.isEmpty) this.sets.set(other, [indices]);
  }

  /** The edges, if they leave `from`: epsilon moves first, the rest in symbol order. */
  leaving(from: number): Edge<I>[] {
    const first = ({ symbols }: Edge<I>): number => symbols?.[INDICES].bounds[0] ?? -1;
    return this.groups()
      .map(([to, symbols]) => ({ from, to, symbols }))
      .sort((a, b) => first(a) - first(b) || a.to - b.to);
  }

  /** The edges, if they enter `to`: in the order of their sources. */
  entering(to: number): Edge<I>[] {
    return this.groups()
      .map(([from, symbols]) => ({ from, to, symbols }))
      .sort((a, b) => a.from - b.from);
  }

  private groups(): [other: number, symbols: SymbolSet<I> | undefined][] {
    const groups: [number, SymbolSet<I> | undefined][] = this.epsilon.map((q) => [q, undefined]);
    for (const [other, sets] of this.sets) {
      groups.push([other, SymbolSet[CREATE](this.alphabet, RangeSet.unionOf(sets))]);
    }
    return groups;
  }
}
