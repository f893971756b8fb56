import { EPSILON, RangeSet, type Table } from '@finitary/core/internal';

/** All transitions from one state to another. */
export interface MergedEdge<L> {
  readonly to: number;
  /** Whether an epsilon move is among them. */
  readonly epsilon: boolean;
  /** What `describe` made of their symbols; undefined if there is only the epsilon move. */
  readonly label: L | undefined;
}

/**
 * Returns a function that gives the edges of a state, in the order of their first symbols. Nothing
 * in them depends on the table's classes. `describe` is called once for each set of symbols.
 */
export function mergedEdges<L>(
  { offsets, labels, targets, classes }: Table<unknown>,
  describe: (symbols: RangeSet) => L,
): (state: number) => MergedEdge<L>[] {
  const byClasses = new Map<number | string, L>();
  const bySymbols = new Map<string, L>();
  const labelOf = (ids: number[]): L => {
    const key = ids.length === 1 ? ids[0] : ids.join();
    let label = byClasses.get(key);
    if (label === undefined) {
      const symbols = RangeSet.unionOf(ids.map((id) => classes.sets[id]));
      label = bySymbols.get(symbols.key) ?? describe(symbols);
      bySymbols.set(symbols.key, label);
      byClasses.set(key, label);
    }
    return label;
  };
  return (state) => {
    const byTarget = new Map<number, number[]>();
    for (let at = offsets[state]; at < offsets[state + 1]; at++) {
      const ids = byTarget.get(targets[at]);
      if (ids) ids.push(labels[at]);
      else byTarget.set(targets[at], [labels[at]]);
    }
    const edges: MergedEdge<L>[] = [];
    for (const [to, ids] of byTarget) {
      const epsilon = ids[0] === EPSILON;
      if (epsilon) ids.shift();
      edges.push({ to, epsilon, label: ids.length > 0 ? labelOf(ids) : undefined });
    }
    return edges;
  };
}

/** The states that are marked in a table's `accepting`. */
export function acceptingStates({ accepting }: Table<unknown>): number[] {
  const states: number[] = [];
  accepting.forEach((flag, state) => flag === 1 && states.push(state));
  return states;
}
