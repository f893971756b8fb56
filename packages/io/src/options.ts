import type { Alphabet, Limits } from '@finitary/core';

/** What `JSON.parse` can return. */
export type JsonValue =
  null | boolean | number | string | readonly JsonValue[] | { readonly [key: string]: JsonValue };

/** Turns symbols into values that a file can hold, and back. Writers need `encode` alone. */
export interface SymbolCodec<I> {
  encode(symbol: I): JsonValue;
  decode(value: JsonValue): I;
}

/** Options of everything that turns bytes into text. */
export interface DecodeOptions {
  /** The largest input, in bytes, before and after decompression. Default: 256 MiB. */
  readonly maxBytes?: number;
  /** Told when a file may not mean what it was taken to mean. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** Options of the readers. A file that Finitary wrote needs none but its codecs. */
export interface ReadOptions<I = string, O = string> extends Limits, DecodeOptions {
  /** Other tools' DOT, JFLAP, Mata, AT&T: the alphabet. Default: the symbols in the file. */
  readonly alphabet?: Alphabet<I>;
  /** DOT, JFLAP: the initial state or states, by id or name, in place of those marked. */
  readonly initial?: string | readonly string[];
  /** DOT: the accepting states, by id or name, in place of those marked. */
  readonly accepting?: readonly string[];
  /**
   * DOT, JFLAP: `'split'` reads `a,b` and `a-z` as several symbols, and `'whole'` does not.
   * Default: what the tool that wrote the file means.
   */
  readonly labels?: 'split' | 'whole';
  /** DOT, JFLAP, AT&T: the labels that mean epsilon, in place of the usual ones. */
  readonly epsilon?: readonly string[];
  /** AT&T: the fourth column is a weight, and not an output. */
  readonly acceptor?: boolean;
  /** Mata bit formulas: the variables, from the highest bit down. Default: those in the file. */
  readonly variables?: readonly string[];
  /** Makes symbols of the values in the file. */
  readonly codec?: Pick<SymbolCodec<I>, 'decode'>;
  /** The same for the outputs of a Mealy machine. */
  readonly outputCodec?: Pick<SymbolCodec<O>, 'decode'>;
}

/** Options of the writers. */
export interface WriteOptions<I = unknown, O = unknown> {
  /** Makes values that the format can hold of symbols that it cannot. */
  readonly codec?: Pick<SymbolCodec<I>, 'encode'>;
  /** The same for the outputs of a Mealy machine. */
  readonly outputCodec?: Pick<SymbolCodec<O>, 'encode'>;
}

/** Hands a warning to the caller's listener, or else to the console. */
export function warn({ onWarning }: DecodeOptions, message: string): void {
  if (onWarning) onWarning(message);
  else console.warn(`finitary: ${message}`);
}
