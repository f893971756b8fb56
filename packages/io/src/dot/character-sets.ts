// dk.brics and refa label their edges with sets of characters, so their automata are over text.

import { Alphabet } from '@finitary/core';
import { CODE_POINTS, CODE_UNITS, RangeSet, codeOf } from '@finitary/core/internal';
import { unescapeText } from '../text/escape.js';
import type { Diagram } from './diagram.js';

/** The labels of a diagram as sets of character codes, where undefined is epsilon. */
export interface CharacterSets {
  readonly alphabet: Alphabet<string>;
  readonly sets: ReadonlyMap<string, RangeSet | undefined>;
}

/** Some characters, or all others. */
interface Listed {
  readonly set: RangeSet;
  readonly negated: boolean;
}

const BRICS_RANGE = /^(\\u[\da-f]{4}|[^])(?:-(\\u[\da-f]{4}|[^]))?$/;
const REFA_CHARACTER = String.raw`U\+(?:10|[\dA-F])?[\dA-F]{1,4}|'.'|.`;
const REFA_RANGE = new RegExp(`^(${REFA_CHARACTER})(?:-(${REFA_CHARACTER}))?$`, 'u');

/** Undefined unless the diagram has the marks of one of these tools, and every label fits. */
export function readCharacterSets(
  diagram: Diagram,
  labels: readonly string[],
  wanted: unknown,
): CharacterSets | undefined {
  const { graph, startIds, nodes } = diagram;
  const isBrics = startIds[0] === 'initial' && nodes.every((_, q) => diagram.stateLabel(q) === '');
  const isRefa = startIds[0] === 'null' && nodes.every((node) => /^n\d+$/.test(graph.id(node)));
  if (!isBrics && !isRefa) return undefined;
  const listed = new Map<string, Listed | undefined>();
  for (const label of labels) {
    const parsed = isBrics ? parseBrics(label) : parseRefa(label);
    if (!parsed && label !== '') return undefined;
    listed.set(label, parsed);
  }
  const astral = [...listed.values()].some((entry) => (entry?.set.bounds.at(-1) ?? 0) > CODE_UNITS);
  const size = astral || wanted === Alphabet.codePoints ? CODE_POINTS : CODE_UNITS;
  const sets = new Map<string, RangeSet | undefined>();
  for (const [label, entry] of listed) {
    sets.set(label, entry?.negated ? entry.set.complement(size) : entry?.set);
  }
  return { alphabet: size === CODE_UNITS ? Alphabet.codeUnits : Alphabet.codePoints, sets };
}

/** `a`, `a-z` or `\u0000-!`. */
function parseBrics(label: string): Listed | undefined {
  const range = rangeOf(BRICS_RANGE.exec(label), (text) => codeOf(unescapeText(text)));
  return range && { set: RangeSet.range(...range), negated: false };
}

/** `all`, or items such as `a-z '_' U+20`, which `not` may precede. */
function parseRefa(label: string): Listed | undefined {
  if (label === 'all' || label === 'empty')
    return { set: RangeSet.empty, negated: label === 'all' };
  const negated = label.startsWith('not ');
  const code = (text: string): number =>
    text.startsWith('U+') ? parseInt(text.slice(2), 16) : codeOf(text.replace(/^'(.)'$/u, '$1'));
  const items = label.slice(negated ? 4 : 0).split(' ');
  const ranges = items.map((item) => rangeOf(REFA_RANGE.exec(item), code));
  return ranges.every((range) => range !== undefined)
    ? { set: RangeSet.fromRanges(ranges), negated }
    : undefined;
}

function rangeOf(
  match: string[] | null,
  code: (text: string) => number,
): [number, number] | undefined {
  if (!match) return undefined;
  const [first, last] = [code(match[1]), code(match[2] ?? match[1])];
  return first <= last ? [first, last] : undefined;
}
