import { type Budget, StateSet, type Table, TableBuilder } from '@finitary/core/internal';

/**
 * The same states with no epsilon moves: each takes over the transitions and the acceptance of
 * its closure. The result can be quadratic in size, and some states may become unreachable.
 */
export function withoutEpsilon<I>(table: Table<I>, budget?: Budget): Table<I> {
  if (!table.hasEpsilon) return table;
  const { offsets, labels, targets, size } = table;
  const builder = new TableBuilder(budget);
  const closure = new StateSet(size, budget);
  for (let state = 0; state < size; state++) {
    closure.clear();
    closure.add(state);
    closure.close(table);
    builder.addState(closure.accepts(table));
    for (let i = 0; i < closure.size; i++) {
      const member = closure.members[i];
      for (let at = table.lowerBound(member, 0); at < offsets[member + 1]; at++) {
        builder.add(state, labels[at], targets[at]);
      }
    }
    budget?.tick(closure.size);
  }
  for (const state of table.initials) builder.addInitial(state);
  return builder.build(table.classes);
}
