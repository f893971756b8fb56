import { Alphabet, ArgumentError, type Limits, type Nfa } from '@finitary/core';
import {
  Budget,
  CODE_POINTS,
  TEXT_SIZE,
  badArgument,
  checkAlphabet,
  nfaOf,
} from '@finitary/core/internal';
import { overAlphabet } from '@finitary/ops/internal';
import { type ParseRegexOptions, parseInDialect } from '../syntax/dialects.js';
import { parseFlags } from '../syntax/flags.js';
import { namesSurrogates, patternOfTerm } from '../syntax/term-tree.js';
import type { ExtendedNode, Pattern } from '../syntax/tree.js';
import { Regex } from '../terms/regex.js';
import { ownAlphabet } from './alphabets.js';
import { Compiler } from './compiler.js';
import { Domain } from './domain.js';
import { Expressions } from './expressions.js';
import { Lowering } from './lowering.js';
import { planReferences } from './references.js';
import { tame } from './tame.js';

/** The options of {@link fromRegex}. */
export interface FromRegexOptions<I = string> extends ParseRegexOptions, Limits {
  /**
   * `'full'`, the default, gives the strings that match as a whole. `'search'` gives the strings
   * on which `RegExp.test` is true.
   */
  readonly mode?: 'full' | 'search';
  /**
   * The alphabet of the result. Classes, `.`, `~` and the text around a search range over it. A
   * literal symbol that it lacks is an `AlphabetError`.
   */
  readonly alphabet?: Alphabet<I>;
}

/**
 * An NFA for exactly the words that a pattern matches, as JavaScript would match them. It is over
 * code points with the flag `u` or `v`, and otherwise over code units.
 *
 * A backreference whose group can capture many words is an `UnsupportedError`. For a pattern with
 * number tokens, give the `alphabet` or the type of the symbols.
 */
export function fromRegex<I = string>(
  pattern: string | RegExp | Regex<I>,
  options: FromRegexOptions<I> = {},
): Nfa<I> {
  return compile(pattern, options, tame);
}

/** Like {@link fromRegex}, but never determinized: the NFA of partial derivatives, for showing. */
export function derivativeNfa<I>(pattern: string, options: FromRegexOptions<I>): Nfa<I> {
  return compile(pattern, options, (nfa) => nfa);
}

function compile<I>(
  pattern: string | RegExp | Regex<I>,
  options: FromRegexOptions<I>,
  finish: typeof tame,
): Nfa<I> {
  checkOptions(options);
  const parsed =
    pattern instanceof Regex
      ? readTerm(pattern, options)
      : parseInDialect(pattern, options.flags, options.dialect);
  const budget = new Budget('fromRegex', options, parsed.source.length + 1);
  const alphabet = options.alphabet ?? defaultAlphabet(parsed, options);
  const domain = new Domain(alphabet, parsed.flags.unicode);
  const references = planReferences(parsed, domain);
  const store = new Expressions(budget);
  const isSearch = options.mode === 'search';
  const lowering = new Lowering(store, domain, references);
  const root = lowering.texts(parsed.root, isSearch && !parsed.flags.sticky, isSearch);
  const table = new Compiler(store, root, domain, references.symbols, budget).compile(finish);
  return nfaOf(overAlphabet(table, alphabet as Alphabet<I>, budget));
}

function checkOptions(options: FromRegexOptions<unknown>): void {
  if (typeof options !== 'object' || options === null) {
    throw badArgument('options', 'an object such as { flags: "i" }', options);
  }
  const { mode = 'full', alphabet = Alphabet.codeUnits } = options;
  if (mode !== 'full' && mode !== 'search') throw badArgument('mode', '"full" or "search"', mode);
  checkAlphabet(alphabet);
}

/** A term is read over code points if it, the flags or the alphabet asks for them. */
function readTerm(
  term: Regex<unknown>,
  { flags = '', alphabet }: FromRegexOptions<unknown>,
): Pattern<ExtendedNode> {
  const { unicode } = parseFlags(flags);
  if (/[imsy]/.test(flags)) {
    const message = 'A Regex term takes none of the flags i, m, s and y. Give them to parseRegex.';
    throw new ArgumentError(message, 'flags');
  }
  const followsAlphabet = alphabet?.[TEXT_SIZE] === CODE_POINTS && !namesSurrogates(term);
  return patternOfTerm(term, unicode || term.flags === 'u' || followsAlphabet);
}

function defaultAlphabet(
  pattern: Pattern<ExtendedNode>,
  { dialect = 'javascript', mode }: FromRegexOptions<unknown>,
): Alphabet<unknown> {
  // A term has no source, and may have tokens whatever the dialect.
  if (dialect === 'javascript' && pattern.source !== '') {
    return pattern.flags.unicode ? Alphabet.codePoints : Alphabet.codeUnits;
  }
  return ownAlphabet(pattern, dialect === 'textbook' && mode !== 'search' && pattern.source !== '');
}
