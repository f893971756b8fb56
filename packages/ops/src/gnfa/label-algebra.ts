import type { SymbolSet } from '@finitary/core';

/** What state elimination needs of its labels: the operations of a Kleene algebra. */
export interface LabelAlgebra<L> {
  /** The label of no path at all. */
  readonly empty: L;
  /** The label of the path that reads nothing. */
  readonly epsilon: L;
  /** The label of one path and then another. */
  concat(first: L, second: L): L;
  /** The label of either of two paths. */
  union(left: L, right: L): L;
  /** The label of a loop taken any number of times. */
  star(loop: L): L;
  /** How large a label is. The order of elimination tries to keep this low. Default: 1. */
  size?(label: L): number;
}

/** A {@link LabelAlgebra} that can also label the transitions of an automaton over `I`. */
export interface SymbolAlgebra<I, L> extends LabelAlgebra<L> {
  /** The label of a transition on any of some symbols. */
  symbols(symbols: SymbolSet<I>): L;
}
