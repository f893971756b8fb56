// The options that colour a picture are helpers like any other, and run before the caller's.

import { ArgumentError } from '@finitary/core';
import { TABLE, checkIterable, describeValue } from '@finitary/core/internal';
import type { Machine } from '../machine.js';
import { type Picture, type PictureEdge, isMachine } from './picture.js';
import { findRun } from './run.js';
import type { DotAttributes, DotHelper, DotOptions, Drawable } from './types.js';

const HIGHLIGHT = '#ffe08a';
const PATH = '#1f6feb';
const ACCEPTED = '#b7ebc6';
const REJECTED = '#ffc1c0';

/** The helpers that the options `partition`, `highlight`, `path` and `idPrefix` ask for. */
export function emphasis<I, O, N>(
  subject: Drawable<I, O, N>,
  picture: Picture,
  { partition, highlight, path, idPrefix }: DotOptions<I, O, N>,
): DotHelper<N>[] {
  const helpers: DotHelper<N>[] = [];
  if (partition !== undefined) {
    if (typeof partition?.blockOf !== 'function') {
      throw new ArgumentError('The option partition needs a method blockOf.', 'partition');
    }
    helpers.push({
      node: (node, attributes) => fill(attributes, blockColour(partition.blockOf(node))),
    });
  }
  if (highlight !== undefined) {
    const ids = new Set(
      Array.from(checkIterable(highlight, 'highlight'), (n) => requireId(picture, n, 'highlight')),
    );
    helpers.push({
      node(node, attributes) {
        if (ids.has(picture.idOf(node))) fill(attributes, HIGHLIGHT);
      },
    });
  }
  if (path !== undefined) {
    if (!isMachine(subject)) throw new ArgumentError('The option path needs an automaton.', 'path');
    helpers.push(pathHelper(subject, path) as unknown as DotHelper<N>);
  }
  if (idPrefix !== undefined) helpers.push(idHelper(picture, String(idPrefix)));
  return helpers;
}

/** The id of a node that an option names. */
export function requireId(picture: Picture, node: unknown, option: string): number {
  const id = picture.idOf(node);
  if (id >= 0) return id;
  throw new ArgumentError(
    `The option ${option} names ${describeValue(node)}, which is no node.`,
    option,
  );
}

function fill(attributes: DotAttributes, fillcolor: string): void {
  Object.assign(attributes, { style: 'filled', fillcolor });
}

/** Pale hues a golden angle apart, so that any number of blocks differ as much as they can. */
function blockColour(block: number): string {
  const hue = (0.58 + block * 0.381966) % 1;
  return `${hue.toFixed(3)} ${block % 16 < 8 ? 0.3 : 0.55} 1`;
}

/** The last state is green if the word is accepted, and red if it is rejected or gets stuck. */
function pathHelper<I, O>(machine: Machine<I, O>, word: Iterable<I> | string): DotHelper {
  const { states, symbols, finished } = findRun(machine[TABLE], word);
  const last = states.at(-1);
  const visited = new Set(states);
  const taken = new Set(
    symbols.flatMap((symbol, i) =>
      [undefined, symbol].map((s) => [states[i], states[i + 1], s].join()),
    ),
  );
  const stroke = { color: PATH, penwidth: 2 };
  return {
    node(state, attributes) {
      if (visited.has(state)) Object.assign(attributes, stroke);
      if (state !== last) return;
      const succeeded = finished && (machine.kind === 'mealy' || machine.isAccepting(state));
      fill(attributes, succeeded ? ACCEPTED : REJECTED);
    },
    edge({ from, to, symbol }: Pick<PictureEdge, 'from' | 'to' | 'symbol'>, attributes) {
      if (taken.has([from, to, symbol].join()))
        Object.assign(attributes, stroke, { fontcolor: PATH });
    },
  };
}

/** Parallel edges after the first get a count as well. */
function idHelper<N>(picture: Picture, prefix: string): DotHelper<N> {
  const counts = new Map<string, number>();
  return {
    node(node, attributes) {
      attributes.id = `${prefix}node-${picture.idOf(node)}`;
    },
    edge({ from, to }, attributes) {
      const id = `${prefix}edge-${picture.idOf(from)}-${picture.idOf(to)}`;
      const count = (counts.get(id) ?? 0) + 1;
      counts.set(id, count);
      attributes.id = count === 1 ? id : `${id}-${count}`;
    },
  };
}
