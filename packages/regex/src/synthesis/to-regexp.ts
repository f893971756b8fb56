import { AlphabetError, type Automaton, LimitError } from '@finitary/core';
import { type RangeSet, codeOf, describeValue, listedSymbols } from '@finitary/core/internal';
import { caseClosure } from '../syntax/case-folding.js';
import { singleton } from '../syntax/character-sets.js';
import { foldTerm } from '../terms/fold.js';
import { printTerm } from '../terms/print.js';
import { Regex } from '../terms/regex.js';
import { splitSet } from '../terms/traits.js';
import { type ToRegexOptions, toRegex } from './to-regex.js';

/** No engine refuses a pattern this short, so it is not compiled ahead of its use. */
const SURELY_COMPILES = 5000;
/** V8 compiles groups recursively, and some thousands of levels abort the whole process. */
const MAX_NESTING = 1000;

/**
 * A native `RegExp` that matches exactly the words of the language, from `^` to `$`. It has no
 * capturing groups. It has the `u` flag if it needs it, or else `i` if that makes it shorter.
 * Symbols must be characters. A pattern that the engine cannot hold is a `LimitError`.
 */
export function toRegExp(automaton: Automaton<string>, options?: ToRegexOptions): RegExp {
  const regex = toRegex(automaton, options);
  if (regex.dialect !== 'javascript') {
    const token = listedSymbols(regex.alphabet()).find((symbol) => codeOf(symbol) < 0);
    throw new AlphabetError(
      `A RegExp reads characters, but the language uses the symbol ${describeValue(token)}. ` +
        'Use toRegex for other symbols.',
      token,
    );
  }
  if (nestingOf(regex) > MAX_NESTING) {
    throw tooLarge(`nests more than ${MAX_NESTING} deep`, 'regExpNesting', MAX_NESTING);
  }
  const anchored = Regex.concat([Regex.assertion('start'), regex, Regex.assertion('end')]);
  const style = { dialect: 'javascript', capturing: false } as const;
  const source = printTerm(anchored, style);
  const folded = isCaseBlind(regex) ? printTerm(anchored, { ...style, ignoreCase: true }) : source;
  return folded.length < source.length ? compile(folded, 'i') : compile(source, regex.flags);
}

/** Engines put off compiling until the first match, and only then refuse what is too large. */
function compile(source: string, flags: string): RegExp {
  try {
    const regexp = new RegExp(source, flags);
    // V8 leaves out of its code for Latin-1 text whatever cannot match there, so the text is wide.
    if (source.length > SURELY_COMPILES) regexp.test('\u0100');
    return regexp;
  } catch {
    const size = source.length.toLocaleString('en-US');
    throw tooLarge(`has ${size} characters`, 'regExpLength', source.length);
  }
}

function tooLarge(fact: string, limit: string, value: number): LimitError {
  const message = `RegExp cannot hold the pattern, which ${fact}. Use toRegex, or the automaton's accepts.`;
  return new LimitError(message, limit, value);
}

/** How deep unions and repeats lie inside each other. */
function nestingOf(regex: Regex<string>): number {
  return foldTerm<string, number>(regex, ({ node }, depths) => {
    const deepest = depths.reduce((most, depth) => Math.max(most, depth), 0);
    return deepest + Number(node.kind === 'union' || node.kind === 'repeat');
  });
}

/** Whether the `i` flag, without `u`, would change nothing. */
function isCaseBlind(regex: Regex<string>): boolean {
  if (regex.flags === 'u') return false;
  const isClosed = (codes: RangeSet): boolean => caseClosure(codes, false).equals(codes);
  return foldTerm<string, boolean>(regex, ({ node }, operands) => {
    if (node.kind === 'symbol') return isClosed(singleton(codeOf(node.symbol)));
    return node.kind === 'set' ? isClosed(splitSet(node.symbols).codes) : !operands.includes(false);
  });
}
