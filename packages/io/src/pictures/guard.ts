import { LimitError } from '@finitary/core';
import { TABLE } from '@finitary/core/internal';
import { parseDot } from '../dot/parser.js';
import { checkLimit } from '../options.js';
import { Source } from '../reading/source.js';
import { isMachine, pictureOf } from './picture.js';
import type { Drawable } from './types.js';

/** The largest graph to lay out. `Infinity` lifts a bound. */
export interface DrawLimits {
  /** Default: 500. */
  readonly maxNodes?: number;
  /** Parallel transitions count once. Default: 1,000. */
  readonly maxEdges?: number;
}

// Layout time depends on crossings more than on size. Past these, only chains and trees finish
// soon, and no one can read the picture.
const DEFAULT_LIMITS = { maxNodes: 500, maxEdges: 1000 };

/** Throws a `LimitError` if a graph, or the one in a DOT text, is too large to lay out. */
export function checkDrawable<I, O, N>(
  subject: Drawable<I, O, N> | string,
  limits: DrawLimits = {},
): void {
  const check = (limit: keyof DrawLimits, what: string, count: number): void => {
    const value = checkLimit(limits[limit], DEFAULT_LIMITS[limit], limit);
    if (count <= value) return;
    const [has, most] = [count, value].map((n) => n.toLocaleString('en-US'));
    throw new LimitError(
      `A graph of ${has} ${what} is too large to lay out: the limit is ${most}. Write it as DOT ` +
        `and open that in Graphviz (sfdp suits large graphs), or raise ${limit}.`,
      limit,
      value,
    );
  };
  if (typeof subject === 'string') {
    const { ids, tails } = parseDot(new Source(subject, {}));
    check('maxNodes', 'nodes', ids.length);
    check('maxEdges', 'edges', tails.length);
  } else if (isMachine(subject)) {
    check('maxNodes', 'states', subject.size);
    const { offsets, targets } = subject[TABLE];
    let edges = 0;
    for (let q = 0; q < subject.size; q++)
      edges += new Set(targets.subarray(offsets[q], offsets[q + 1])).size;
    check('maxEdges', 'edges', edges);
  } else {
    const picture = pictureOf(subject, {});
    check('maxNodes', 'nodes', [...picture.nodes()].length);
    check('maxEdges', 'edges', [...picture.edges()].length);
  }
}
