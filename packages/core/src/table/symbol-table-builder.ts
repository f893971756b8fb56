import type { Alphabet } from '../alphabet/alphabet.js';
import { ClassMap } from '../alphabet/class-map.js';
import { RangeSet } from '../alphabet/range-set.js';
import { ints } from './memory.js';
import { TableBuilder } from './table-builder.js';
import { EPSILON, type Table } from './table.js';

/**
 * An alphabet up to this size gets one class for each symbol when only single symbols are used.
 * All such automata then share one class map, and combine with no relabelling.
 */
export const SMALL_ALPHABET = 256;

/**
 * Builds a table from transitions on symbols and on sets of symbols, and works out the classes.
 *
 * Until then a label is a symbol's index, or `EPSILON`, or `-2 - i` for the set `sets[i]`.
 */
export class SymbolTableBuilder extends TableBuilder {
  private readonly sets: RangeSet[] = [];
  private readonly setLabels = new Map<string, number>();

  /** Adds a transition on the symbol with this index. */
  addSymbol(from: number, index: number, to: number): void {
    this.add(from, index, to);
  }

  /** Adds a transition on each symbol whose index is in `set`. */
  addSet(from: number, set: RangeSet, to: number): void {
    this.add(from, this.labelOf(set), to);
  }

  /** The label that `add` takes for a set; it saves a look-up when the set is used often. */
  labelOf(set: RangeSet): number {
    const { bounds } = set;
    if (bounds.length === 2 && bounds[1] - bounds[0] === 1) return bounds[0];
    let label = this.setLabels.get(set.key);
    if (label === undefined) this.setLabels.set(set.key, (label = -1 - this.sets.push(set)));
    return label;
  }

  /** The table. Every index that was added must lie within `alphabet`. */
  buildOver<I>(alphabet: Alphabet<I>): Table<I> {
    if (this.sets.length === 0 && alphabet.size <= SMALL_ALPHABET) {
      return this.build(ClassMap.identity(alphabet));
    }
    const used = new Set(this.labels.view());
    const singles = [...used].filter((l) => l >= 0).map((l) => RangeSet.range(l, l));
    const classes = ClassMap.separating(alphabet, [...this.sets, ...singles], this.budget);
    const expansions = new Map<number, number[]>([[EPSILON, [EPSILON]]]);
    for (const label of used) {
      if (label >= 0) expansions.set(label, [classes.classOf(label)]);
      else if (label !== EPSILON) expansions.set(label, classes.classesIn(this.sets[-2 - label]));
    }
    return this.expand(classes, expansions);
  }

  /** Replaces each transition by one for each class of its label. */
  private expand<I>(classes: ClassMap<I>, expansions: Map<number, number[]>): Table<I> {
    const expanded = Array.from(this.labels.view(), (label) => expansions.get(label) ?? []);
    const total = expanded.reduce((sum, list) => sum + list.length, 0);
    const sources = ints(total, this.budget);
    const labels = ints(total, this.budget);
    const targets = ints(total, this.budget);
    for (let e = 0, at = 0; e < expanded.length; e++) {
      for (const label of expanded[e]) {
        sources[at] = this.sources.data[e];
        labels[at] = label;
        targets[at++] = this.targets.data[e];
      }
    }
    return this.assemble(classes, sources, labels, targets);
  }
}
