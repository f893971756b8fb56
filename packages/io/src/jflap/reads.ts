// What a transition reads. To JFLAP it is a string, whatever its author may have meant by `a,b`,
// except that `[a-z]` is a range.

import { describeValue } from '@finitary/core/internal';
import { charactersBetween, splitLabel } from '../reading/labels.js';
import type { Source } from '../reading/source.js';
import type { JflapTransition } from './structure.js';

/** JFLAP shows an empty read as one of these, so people type them too. */
export const SHOWN_AS_EPSILON: readonly string[] = ['λ', 'ε'];

/** The words that a transition can read. `symbols` are those that the file declares. */
export function wordsOf(
  source: Source,
  { read, offset }: JflapTransition,
  symbols: readonly string[] | undefined,
): string[][] {
  const { labels, epsilon } = source.options;
  const warn = (topic: string, message: string): void =>
    source.warn(topic, `The read ${describeValue(read)} ${message}`, offset);
  const range = /^\[(.)-(.)\]$/.exec(read);
  if (range && range[1] <= range[2] && !symbols && labels !== 'whole') {
    return charactersBetween(range[1], range[2]).map((character) => [character]);
  }
  if (labels === undefined && !symbols?.includes(read)) {
    if (splitLabel(read).length > 1) {
      warn(
        'list',
        'is one string, as in JFLAP. To read it as a choice of symbols, set the option labels to split.',
      );
    } else if (/[^*+|][*+|]/.test(read)) {
      warn('regex', 'is one string, as in JFLAP, and not a regular expression.');
    } else if (read.length > 1 && /\s/.test(read) && !symbols) {
      warn('space', 'has a space, which is a symbol, as in JFLAP.');
    }
  }
  return (labels === 'split' ? splitLabel(read) : [read]).map((text) => {
    if (!(epsilon ?? SHOWN_AS_EPSILON).includes(text)) return spell(text, symbols);
    if (!epsilon)
      warn(
        'epsilon',
        'was taken for an epsilon move, although to JFLAP only an empty read is one.',
      );
    return [];
  });
}

/** The symbols of a string: its characters, unless the file declares longer ones. */
function spell(text: string, symbols: readonly string[] | undefined): string[] {
  if (!symbols) return [...text];
  if (symbols.includes(text) && text !== '') return [text];
  return text
    .split(' ')
    .flatMap((part) => (part !== '' && symbols.includes(part) ? [part] : [...part]));
}
