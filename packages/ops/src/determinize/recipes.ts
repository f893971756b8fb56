import type { Budget, Table } from '@finitary/core/internal';

/** A way to a deterministic table for the same language. It may give up. */
type Recipe = (budget: Budget) => Table<unknown> | undefined;

/** For an NFA whose maker knows a quicker way than the subset construction, that way. */
export const recipes = new WeakMap<Table<unknown>, Recipe>();
