import { type Automaton, LimitError, type Limits } from '@finitary/core';
import { Budget, checkLimit, tableOf } from '@finitary/core/internal';
import { trimTable } from '@finitary/ops/internal';
import { Regex } from '../terms/regex.js';
import { Translator } from './rewrite/translator.js';
import { Synthesizer } from './synthesizer.js';

/** The options of {@link toRegex} and `toRegExp`. */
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
  const requested = checkLimit(options.maxLength, 'maxLength');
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
