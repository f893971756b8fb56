import { Alphabet, SymbolSet, UnsupportedError } from '@finitary/core';
import {
  CODE_POINTS,
  CODE_UNITS,
  CREATE,
  RangeSet,
  TEXT_SIZE,
  checkObject,
  positionAt,
} from '@finitary/core/internal';
import { Regex } from '../terms/regex.js';
import { LINE_TERMINATORS, WORD_CHARACTERS } from './character-sets.js';
import { type ParseRegexOptions, parseInDialect } from './dialects.js';
import { foldTree } from './fold-tree.js';
import type { ExtendedNode, Pattern } from './tree.js';

type Term = Regex<string | number>;

/**
 * Reads a pattern as a term. A term has no flags and no groups: `i`, `m` and `s` are written into
 * its sets and assertions, and `y` into a leading `^`. A backreference is an `UnsupportedError`.
 */
export function parseRegex(
  pattern: string | RegExp,
  options?: ParseRegexOptions & { readonly dialect?: 'javascript' },
): Regex<string>;
/** Reads a pattern of any dialect as a term, in which a token such as `<42>` is a number. */
export function parseRegex(
  pattern: string | RegExp,
  options?: ParseRegexOptions,
): Regex<string | number>;
export function parseRegex(pattern: string | RegExp, options: ParseRegexOptions = {}): Term {
  const { flags, dialect } = checkObject(options);
  const parsed = parseInDialect(pattern, flags, dialect);
  const tokens: (string | number)[] = [];
  foldTree(parsed.root, (node) => node.type === 'token' && tokens.push(node.symbol as string));
  const alphabet = Alphabet[CREATE](parsed.flags.unicode ? CODE_POINTS : CODE_UNITS, tokens);
  let term = foldTree<Term>(parsed.root, (node, parts) => termOf(node, parts, parsed, alphabet));
  const isText = tokens.length === 0 || term.alphabet()[TEXT_SIZE] > 0;
  if (parsed.flags.unicode && term.flags === '' && isText && seesHalves(parsed.root)) {
    // Only a set can tell a term that it is about code points, so it gets one that matches nothing.
    const points = SymbolSet[CREATE](Alphabet.codePoints, RangeSet.range(0, CODE_POINTS - 1));
    term = Regex.concat([term, Regex.set(points).repeat(0)]);
  }
  return parsed.flags.sticky ? Regex.concat([Regex.assertion('start'), term]) : term;
}

/**
 * Whether a pattern that names no surrogate and no astral character may still depend on `u`. A
 * complement may split a pair, and `\B` or a negative lookaround may hold between its halves.
 */
function seesHalves(root: ExtendedNode): boolean {
  let [negates, complements] = [false, false];
  const holdsInPair = foldTree<boolean>(root, (node, inner) => {
    negates ||= 'negate' in node && node.negate;
    complements ||= node.type === 'complement';
    if (node.type === 'boundary' || node.type === 'lookaround') return !!inner[0] !== node.negate;
    if (node.type === 'repeat') return node.min === 0 || inner[0];
    return node.type === 'sequence' ? inner.every(Boolean) : inner.some(Boolean);
  });
  return complements || (negates && holdsInPair);
}

function termOf(
  node: ExtendedNode,
  operands: readonly Term[],
  pattern: Pattern<unknown>,
  alphabet: Alphabet<string | number>,
): Term {
  const textSize = alphabet[TEXT_SIZE];
  const setOf = (set: RangeSet): Term => Regex.set(SymbolSet[CREATE](alphabet, set));
  const negatedOf = (set: RangeSet): Term =>
    setOf(set.union(RangeSet.range(textSize, alphabet.size - 1)));
  switch (node.type) {
    case 'set': {
      if (node.form !== 'negated') return setOf(node.set);
      // `any` would not remember that it ranges over code points.
      return node.set.size === textSize && textSize === CODE_UNITS
        ? Regex.any
        : negatedOf(node.set);
    }
    case 'token':
      return Regex.symbol(node.symbol as string | number);
    case 'sequence':
      return Regex.concat(operands);
    case 'alternation':
      return Regex.union(operands);
    case 'intersection':
      return Regex.intersection(operands);
    case 'complement':
      return operands[0].complement();
    case 'repeat': {
      const clamped = (count: number): number => Math.min(count, Number.MAX_SAFE_INTEGER);
      const max = node.max === Infinity ? Infinity : clamped(node.max);
      return operands[0].repeat(clamped(node.min), max);
    }
    case 'group':
      return operands[0];
    case 'lookaround':
      return Regex.lookaround(operands[0], { behind: node.behind, negated: node.negate });
    case 'anchor': {
      if (!node.multiline) return Regex.assertion(node.side);
      const inLine = negatedOf(LINE_TERMINATORS.complement(textSize));
      return Regex.lookaround(inLine, { behind: node.side === 'start', negated: true });
    }
    case 'boundary':
      if (!node.word.equals(WORD_CHARACTERS)) return boundaryOf(setOf(node.word), node.negate);
      return Regex.assertion(node.negate ? 'nonWordBoundary' : 'wordBoundary');
    case 'backreference':
      throw new UnsupportedError(
        'A Regex term cannot hold a backreference. Give the pattern to fromRegex instead',
        'backreference',
        positionAt(pattern.source, node.start),
      );
  }
}

function boundaryOf(word: Term, negate: boolean): Term {
  const between = (before: boolean, after: boolean): Term =>
    Regex.concat([
      Regex.lookaround(word, { behind: true, negated: !before }),
      Regex.lookaround(word, { negated: !after }),
    ]);
  return Regex.union([between(true, negate), between(false, !negate)]);
}
