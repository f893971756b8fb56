import {
  AlphabetError,
  ArgumentError,
  type Automaton,
  LimitError,
  type Limits,
} from '@finitary/core';
import {
  Budget,
  type RangeSet,
  codeOf,
  describeValue,
  listedSymbols,
  tableOf,
} from '@finitary/core/internal';
import { trimTable } from '@finitary/ops/internal';
import { caseClosure } from '../syntax/case-folding.js';
import { singleton } from '../syntax/character-sets.js';
import { foldTerm } from '../terms/fold.js';
import { printTerm } from '../terms/print.js';
import { Regex } from '../terms/regex.js';
import { splitSet } from '../terms/traits.js';
import { Translator } from './rewrite/translator.js';
import { Synthesizer } from './synthesizer.js';

/** The options of {@link toRegex} and {@link toRegExp}. */
export interface ToRegexOptions extends Limits {
  /**
   * The most characters that the pattern may have. Default: 1,000,000, or what it takes to write
   * down each transition once, if that is more.
   */
  readonly maxLength?: number;
}

/** Nobody reads more, and giving up at this length takes about a second. */
const DEFAULT_MAX_LENGTH = 1_000_000;

/**
 * A short regex for the language, made of symbols, classes, unions and repeats. The same input
 * always gives the same result. One that would be longer than `maxLength` is a `LimitError`.
 */
export function toRegex<I>(automaton: Automaton<I>, options: ToRegexOptions = {}): Regex<I> {
  const input = tableOf(automaton);
  const budget = new Budget('toRegex', options, input.size);
  const requested = checkLength(options.maxLength);
  const table = trimTable(input, budget);
  if (!table.accepting.includes(1)) return Regex.empty;

  const translator = new Translator(table.alphabet, budget);
  let written = 0;
  for (let state = 0; state < table.size; state++) {
    for (const [, set] of table.edgesFrom(state)) written += translator.store.set(set).cost + 4;
  }
  const maxLength = requested ?? Math.max(DEFAULT_MAX_LENGTH, written);
  // Labels shrink when they are factored, so their sum may pass the limit for a while.
  const term = new Synthesizer(translator, written + table.targets.length + maxLength).run(table);
  if (term && translator.layout.of(term).cost <= maxLength) return translator.toRegex(term);
  throw new LimitError(
    `toRegex found no pattern of at most ${maxLength.toLocaleString('en-US')} characters. ` +
      'Raise maxLength to allow a longer one.',
    'maxLength',
    maxLength,
  );
}

/**
 * A native `RegExp` that matches exactly the words of the language, from `^` to `$`. It has no
 * capturing groups. It has the `u` flag if it needs it, or else `i` if that makes it shorter.
 * Symbols must be characters.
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
  const anchored = Regex.concat([Regex.assertion('start'), regex, Regex.assertion('end')]);
  const style = { dialect: 'javascript', capturing: false } as const;
  const source = printTerm(anchored, style);
  const folded = isCaseBlind(regex) ? printTerm(anchored, { ...style, ignoreCase: true }) : source;
  return folded.length < source.length ? new RegExp(folded, 'i') : new RegExp(source, regex.flags);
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

function checkLength(value: number | undefined): number | undefined {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return value;
  const message = `maxLength must be a number, 0 or more, but is ${describeValue(value)}.`;
  throw new ArgumentError(message, 'maxLength');
}
