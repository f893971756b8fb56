import { type Budget, NONE, type Table, bytes } from '@finitary/core/internal';

/** A rejecting state with epsilon moves at most. It adds nothing to a closed subset. */
export const PASSING = 0;
/** Any state that is neither passing nor absorbing. */
const ORDINARY = 1;
/**
 * An accepting state that loops on every label which the table uses. It accepts all that any
 * state does, so a subset that holds it is as good as that state alone. This keeps a union of
 * "contains" patterns from tracking which of them have matched.
 */
export const ABSORBING = 2;

/** What each state means to the subset construction. */
export interface Roles {
  readonly roles: Uint8Array;
  /** The absorbing state that stands for all of them, or `NONE`. */
  readonly absorbing: number;
}

/** Sorts the states of an NFA into passing, ordinary and absorbing ones. */
export function rolesOf(table: Table<unknown>, budget?: Budget): Roles {
  const { offsets, labels, targets, accepting, size } = table;
  const seen = bytes(table.classes.count, budget);
  let used = 0;
  for (let at = 0; at < labels.length; at++) {
    if (labels[at] >= 0 && seen[labels[at]] === 0) used += seen[labels[at]] = 1;
  }
  const roles = bytes(size, budget);
  let absorbing = NONE;
  for (let state = 0; state < size; state++) {
    const end = offsets[state + 1];
    if (accepting[state] === 0) {
      roles[state] = end > offsets[state] && labels[end - 1] >= 0 ? ORDINARY : PASSING;
      continue;
    }
    let loops = 0;
    for (let at = offsets[state]; at < end; at++) {
      if (targets[at] === state && labels[at] >= 0) loops++;
    }
    roles[state] = loops === used ? ABSORBING : ORDINARY;
    if (loops === used && absorbing === NONE) absorbing = state;
  }
  return { roles, absorbing };
}
