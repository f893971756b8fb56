// Mata's format: a line `@TYPE`, lines `%Key values`, and transitions `from label to`.

import type { Draft } from '../reading/draft.js';
import type { Source } from '../reading/source.js';
import { forEachStatement, isOperator, unquote } from './tokens.js';

/** The tokens of a key's line or of a label, and where their line starts. */
export interface Tokens {
  readonly tokens: readonly string[];
  readonly offset: number;
}

/** A file whose labels are not yet understood. */
export interface Section {
  readonly bits: boolean;
  readonly keys: ReadonlyMap<string, Tokens[]>;
  readonly labels: readonly Tokens[];
  /** Triples of a state, a place in `labels`, and a state. */
  readonly transitions: readonly number[];
}

const KEY =
  /^%(Initial|Final|Epsilon|Name|States(-enum|-auto|-marked)?|Alphabet(-enum|-auto|-marked|-numbers|-chars|-utf)?)$/;

/** Sorts the lines of a file, and adds the states that they name to `draft`. */
export function parseSection<I>(source: Source<I>, draft: Draft<I>): Section {
  let type: string | undefined;
  const keys = new Map<string, Tokens[]>();
  const labels: Tokens[] = [];
  const places = new Map<string, number>();
  const transitions: number[] = [];
  forEachStatement(source, (line, offset) => {
    const first = line[0];
    const last = line[line.length - 1];
    if (type === undefined) type = checkType(source, first, offset);
    else if (first.startsWith('@')) {
      throw source.unsupported(
        'several automata',
        'The file holds more than one automaton.',
        offset,
      );
    } else if (first.startsWith('%')) {
      if (!KEY.test(first))
        throw source.unsupported('Mata key', `The key ${first} is not understood.`, offset);
      if (!keys.has(first)) keys.set(first, []);
      keys.get(first)?.push({ tokens: line.slice(1), offset });
      if (/^%States(-enum)?$/.test(first))
        for (const token of line.slice(1)) draft.stateNamed(unquote(token));
    } else {
      if (line.length < 3 || isOperator(first) || isOperator(last)) {
        throw source.malformed('Expected a transition, "from symbol to".', offset);
      }
      const label = line.length === 3 ? line[1] : line.slice(1, -1).join(' ');
      let place = places.get(label);
      if (place === undefined)
        places.set(label, (place = labels.push({ tokens: line.slice(1, -1), offset }) - 1));
      transitions.push(draft.stateNamed(unquote(first)), place, draft.stateNamed(unquote(last)));
    }
  });
  if (type === undefined) throw source.malformed('Expected a line such as @NFA-explicit.', 0);
  return { bits: type === '@NFA-bits', keys, labels, transitions };
}

function checkType(source: Source, type: string, offset: number): string {
  if (['@NFA-explicit', '@NFA-bits', '@DFA-explicit', '@NFA'].includes(type)) return type;
  if (!type.startsWith('@'))
    throw source.malformed('Expected a line such as @NFA-explicit.', offset);
  const feature = type.startsWith('@AFA')
    ? 'alternating automaton'
    : type.startsWith('@NFT')
      ? 'transducer'
      : 'section';
  throw source.unsupported(
    feature,
    `The ${feature} ${type} cannot be read: only @NFA-explicit and @NFA-bits can.`,
    offset,
  );
}

/** The values on all lines with a key. */
export function valuesOf({ keys }: Section, key: string): string[] {
  return (keys.get(key) ?? []).flatMap((line) => line.tokens.map(unquote));
}
