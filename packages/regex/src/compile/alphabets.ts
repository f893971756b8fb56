// Which alphabet a pattern is read over when the caller does not settle it.

import { Alphabet } from '@finitary/core';
import {
  CODE_POINTS,
  CODE_UNITS,
  CREATE,
  HIGH_START,
  LOW_END,
  RangeSet,
  TEXT_SIZE,
  codeOf,
  isCharacters,
  isText,
} from '@finitary/core/internal';
import { type ParseRegexOptions, parseInDialect } from '../syntax/dialects.js';
import { foldTree } from '../syntax/fold-tree.js';
import type { ExtendedNode, Pattern } from '../syntax/tree.js';
import type { Dialect } from '../terms/node.js';

/** What a pattern names: characters, by literals and plain classes, and tokens. */
interface Mentions {
  readonly codes: RangeSet;
  readonly tokens: unknown[];
  /** Whether it has a set of several characters, and so speaks of text. */
  readonly hasClass: boolean;
}

function mentionsOf({ root }: Pattern<ExtendedNode>): Mentions {
  const sets = new Set<RangeSet>();
  const tokens: unknown[] = [];
  let hasClass = false;
  foldTree(root, (node) => {
    if (node.type === 'token') tokens.push(node.symbol);
    if (node.type !== 'set') return;
    if (node.form !== 'negated') sets.add(node.set);
    hasClass ||= node.set.size > 1;
  });
  return { codes: RangeSet.unionOf([...sets]), tokens, hasClass };
}

const charactersOf = (codes: RangeSet): string[] =>
  Array.from(codes, (code) => String.fromCodePoint(code));

/**
 * The text alphabet of the flags, followed by the pattern's tokens. A pattern with tokens and no
 * class has just the symbols that it names, and so does any pattern if `closed`.
 */
export function ownAlphabet(pattern: Pattern<ExtendedNode>, closed: boolean): Alphabet<unknown> {
  const { codes, tokens, hasClass } = mentionsOf(pattern);
  if (closed || (tokens.length > 0 && !hasClass)) {
    return Alphabet.from([...charactersOf(codes), ...tokens]);
  }
  return Alphabet[CREATE](pattern.flags.unicode ? CODE_POINTS : CODE_UNITS, tokens);
}

/** Whether a pattern that meets an automaton over `alphabet` is to be read over that alphabet. */
export function lendsAlphabet(alphabet: Alphabet<unknown>, dialect: Dialect | undefined): boolean {
  if (isText(alphabet) || alphabet.size === 0) return false;
  return isCharacters(alphabet) || dialect === 'extended';
}

/**
 * `alphabet`, and after it the other symbols that a pattern names. Over the result, `.` and
 * negated classes stay narrow, while nothing that the pattern spells out is lost.
 */
export function widenAlphabet<I>(
  alphabet: Alphabet<I>,
  pattern: string | RegExp,
  { flags, dialect }: ParseRegexOptions = {},
): Alphabet<I | string | number> {
  const parsed = parseInDialect(pattern, flags, dialect);
  const { codes, tokens } = mentionsOf(parsed);
  const withTokens = Alphabet.from(tokens as (string | number)[]);
  if (alphabet[TEXT_SIZE] > 0) return alphabet.union(withTokens);
  // Beside a whole astral symbol, its two halves would spell the same text as another word.
  const isAmbiguous = !parsed.flags.unicode && [...alphabet].some((s) => codeOf(s) >= CODE_UNITS);
  const kept = isAmbiguous ? codes.minus(RangeSet.range(HIGH_START, LOW_END - 1)) : codes;
  return alphabet.union(Alphabet.from(charactersOf(kept))).union(withTokens);
}
