// Alternatives that begin alike share their beginning: `cat|dog|cow` is written as `c(?:at|ow)|dog`.
// A list of words so becomes a trie, and a search holds a few threads, not one for each word.
// An alternative may only move past others that cannot match where it does.

import { RangeSet } from '@finitary/core/internal';
import type { Node } from './source.js';

/** Alternatives, each a list of nodes in reading order, of which the first `depth` are written. */
export interface Branches {
  readonly type: 'branches';
  readonly lists: readonly (readonly Node[])[];
  readonly depth: number;
}

/** Testing a set against a union of more ranges than this would make grouping quadratic. */
const MAX_BOUNDS = 2048;

/** The alternatives in groups, by preference. The lists of a group have the same next set. */
export function groupByHead({ lists, depth }: Branches): (readonly Node[])[][] {
  const groups: (readonly Node[])[][] = [];
  /** The groups that can still be joined. Their sets are disjoint, and make up `taken`. */
  const open = new Map<string, (readonly Node[])[]>();
  let taken = RangeSet.empty;
  for (const list of lists) {
    const head = list.at(depth);
    const set = head?.type === 'set' ? head.set : undefined;
    const known = set && open.get(set.key);
    if (known) {
      known.push(list);
      continue;
    }
    if (!set || taken.bounds.length > MAX_BOUNDS || !set.intersect(taken).isEmpty) {
      open.clear();
      taken = RangeSet.empty;
    }
    const group = [list];
    groups.push(group);
    if (set) {
      open.set(set.key, group);
      taken = taken.union(set);
    }
  }
  return groups;
}
