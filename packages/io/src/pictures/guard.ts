import { LimitError } from '@finitary/core';
import { TABLE, checkLimit, checkObject } from '@finitary/core/internal';
import { parseDot } from '../dot/parser.js';
import { Source } from '../reading/source.js';
import { isMachine, pictureOf } from './picture.js';
import { totalEdgeLength } from './tangle.js';
import type { Drawable } from './types.js';

/** The largest graph to lay out. `Infinity` lifts a bound. */
export interface DrawLimits {
  /** Default: 500. */
  readonly maxNodes?: number;
  /** Parallel transitions count once. Default: 1,000. */
  readonly maxEdges?: number;
  /** The layers of the picture that all edges pass, as estimated beforehand. Default: 5,000. */
  readonly maxEdgeLength?: number;
}

// Past the first two no one can read the picture. At the third, a layout takes ten seconds or more.
const DEFAULT_LIMITS = { maxNodes: 500, maxEdges: 1000, maxEdgeLength: 5000 };

/** The nodes `0 … size - 1`, and the edges between them. */
interface Outline {
  readonly size: number;
  edges(): Iterable<readonly [from: number, to: number]>;
}

/** Throws a `LimitError` if a graph, or the one in a DOT text, is too large to lay out. */
export function checkDrawable<I, O, N>(
  subject: Drawable<I, O, N> | string,
  limits: DrawLimits = {},
): void {
  checkObject(limits);
  const check = (limit: keyof DrawLimits, count: number, what: (count: string) => string): void => {
    const value = checkLimit(limits[limit], limit) ?? DEFAULT_LIMITS[limit];
    if (count <= value) return;
    const [has, most] = [count, value].map((n) => n.toLocaleString('en-US'));
    throw new LimitError(
      `A graph ${what(has)} is too large to lay out: the limit is ${most}. Write it as DOT ` +
        `and open that in Graphviz (sfdp suits large graphs), or raise ${limit}.`,
      limit,
      value,
    );
  };
  const outline = outlineOf(subject);
  const nodes = typeof subject !== 'string' && isMachine(subject) ? 'states' : 'nodes';
  check('maxNodes', outline.size, (count) => `of ${count} ${nodes}`);
  const successors = Array.from({ length: outline.size }, (): number[] => []);
  for (const [from, to] of outline.edges()) successors[from].push(to);
  const edges = successors.reduce((sum, targets) => sum + targets.length, 0);
  check('maxEdges', edges, (count) => `of ${count} edges`);
  check(
    'maxEdgeLength',
    totalEdgeLength(successors),
    (count) => `whose edges pass ${count} layers`,
  );
}

function outlineOf<I, O>(subject: Drawable<I, O, unknown> | string): Outline {
  if (typeof subject === 'string') {
    const { ids, tails, heads } = parseDot(new Source(subject, {}));
    return {
      size: ids.length,
      edges: () => Array.from(tails.view(), (tail, e) => [tail, heads.data[e]]),
    };
  }
  if (isMachine(subject)) {
    const { offsets, targets, size } = subject[TABLE];
    return {
      size,
      *edges() {
        for (let q = 0; q < size; q++) {
          for (const to of new Set(targets.subarray(offsets[q], offsets[q + 1]))) yield [q, to];
        }
      },
    };
  }
  const picture = pictureOf(subject, {});
  const places = new Map(Array.from(picture.nodes(), ({ id }, place) => [id, place]));
  const placeOf = (id: number): number => places.get(id) as number;
  return {
    size: places.size,
    edges: () => Array.from(picture.edges(), ({ from, to }) => [placeOf(from), placeOf(to)]),
  };
}
