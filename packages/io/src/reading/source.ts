import { ArgumentError, LimitError, ParseError, UnsupportedError } from '@finitary/core';
import { Budget, describeValue, positionAt } from '@finitary/core/internal';
import { checkReadOptions } from '../checks.js';
import { type ReadOptions, warn } from '../options.js';
import { checkSize } from '../text/size.js';

/** Deeper than any file written in earnest, and shallow enough to recurse on. */
const MAX_NESTING = 256;

/** A text that is being read, with the options and budget of the call, and its ways to fail. */
export class Source<I = unknown, O = unknown> {
  readonly text: string;
  readonly budget: Budget;
  private readonly warned = new Set<string>();

  constructor(
    text: string,
    readonly options: ReadOptions<I, O>,
  ) {
    this.text = textToRead(text);
    checkReadOptions(options);
    checkSize(text.length, options);
    // States that a file spells out are input, to which the default limit gives way.
    this.budget = new Budget('Reading', options, text.length);
  }

  /** The text breaks the rules of its format. */
  malformed(reason: string, offset: number): ParseError {
    return new ParseError(reason, positionAt(this.text, offset));
  }

  /** The text is well formed, but holds something other than a finite automaton. */
  unsupported(feature: string, reason: string, offset?: number): UnsupportedError {
    const position = offset === undefined ? undefined : positionAt(this.text, offset);
    return new UnsupportedError(reason, feature, position);
  }

  /** The text can be read in more ways than one, and `option` chooses among them. */
  ambiguous(option: keyof ReadOptions, message: string): ArgumentError {
    return new ArgumentError(message, option);
  }

  /** Warns of each of these options that was given, since a file of this kind has no use for it. */
  ignores(...names: ('initial' | 'accepting' | 'alphabet')[]): void {
    for (const name of names) {
      if (this.options[name] === undefined) continue;
      this.warn(`ignored ${name}`, `This kind of file does not take the option ${name}.`);
    }
  }

  /** Warns, but only of the first case of each topic. */
  warn(topic: string, message: string, offset?: number): void {
    if (this.warned.has(topic)) return;
    this.warned.add(topic);
    const place = offset === undefined ? '' : ` (line ${positionAt(this.text, offset).line})`;
    warn(this.options, message + place);
  }
}

/** Returns a reader's argument, without a byte-order mark, if it is a string. */
export function textToRead(text: string): string {
  if (typeof text === 'string') return text.startsWith('\ufeff') ? text.slice(1) : text;
  const got = ArrayBuffer.isView(text) ? 'bytes. Call decodeText first' : describeValue(text);
  throw new ArgumentError(`Expected the text of a file, but got ${got}.`, 'text');
}

/** Refuses brackets, elements or values that nest too deeply. */
export function checkNesting(depth: number): void {
  if (depth <= MAX_NESTING) return;
  throw new LimitError(
    `The input nests more than ${MAX_NESTING} levels deep.`,
    'nesting',
    MAX_NESTING,
  );
}
