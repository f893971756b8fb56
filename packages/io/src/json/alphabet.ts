import { Alphabet, AlphabetError } from '@finitary/core';
import {
  CODE_POINTS,
  CODE_UNITS,
  CREATE,
  TEXT_SIZE,
  codeOf,
  describeValue,
  listedSymbols,
} from '@finitary/core/internal';
import type { JsonValue, ReadOptions, WriteOptions } from '../options.js';
import { decoded } from '../reading/draft.js';
import { checkNesting } from '../reading/source.js';
import { visibleJson } from '../text/escape.js';
import { isObject } from './document.js';

const TEXT_SIZES = new Map<unknown, number>([
  ['codeUnits', CODE_UNITS],
  ['codePoints', CODE_POINTS],
]);

/**
 * An alphabet as JSON and DOT files hold it: `textSize` characters, and then listed JSON values.
 * Unlike symbols, arrays and objects are compared by their content.
 */
export class JsonAlphabet {
  readonly values: JsonValue[] = [];
  private readonly scalars = new Map<unknown, number>();
  private readonly compounds = new Map<string, number>();

  constructor(readonly textSize = 0) {}

  /** The written form of an alphabet. */
  static encode<I>(alphabet: Alphabet<I>, codec: WriteOptions<I>['codec']): JsonAlphabet {
    const written = new JsonAlphabet(alphabet[TEXT_SIZE]);
    for (const symbol of listedSymbols(alphabet)) {
      const value = codec ? codec.encode(symbol) : symbol;
      const fail = (why: string): AlphabetError =>
        new AlphabetError(`The symbol ${describeValue(symbol)} ${why}.`, symbol);
      if (!isJson(value, 0)) throw fail('is no JSON value. Pass a codec that makes it one');
      if (written.indexOf(value) >= 0) throw fail('would be written like another symbol');
      written.add(value);
    }
    return written;
  }

  /** Reads what `toString` wrote. Undefined if it is no alphabet, or repeats a symbol. */
  static parse(json: unknown): JsonAlphabet | undefined {
    const mixed = isObject(json) && Object.keys(json).length === 2;
    const textSize = Array.isArray(json) ? 0 : TEXT_SIZES.get(mixed ? json.text : json);
    const values = mixed ? json.tokens : Array.isArray(json) ? json : [];
    if (textSize === undefined || !Array.isArray(values)) return undefined;
    const alphabet = new JsonAlphabet(textSize);
    for (const value of values as JsonValue[]) alphabet.add(value);
    return alphabet.values.length === values.length ? alphabet : undefined;
  }

  get size(): number {
    return this.textSize + this.values.length;
  }

  /** The index of a value, or -1. */
  indexOf(value: JsonValue): number {
    const code = this.textSize > 0 ? codeOf(value) : -1;
    if (code >= 0 && code < this.textSize) return code;
    return (
      (isCompound(value) ? this.compounds.get(contentKey(value)) : this.scalars.get(value)) ?? -1
    );
  }

  /** The index of a value, which is added if it is new. */
  add(value: JsonValue): number {
    const known = this.indexOf(value);
    if (known >= 0) return known;
    if (isCompound(value)) this.compounds.set(contentKey(value), this.size);
    else this.scalars.set(value, this.size);
    this.values.push(value);
    return this.size - 1;
  }

  valueAt(index: number): JsonValue {
    return index < this.textSize ? String.fromCodePoint(index) : this.values[index - this.textSize];
  }

  /** The alphabet of the symbols that the values stand for, index by index. */
  decode<I>(codec: ReadOptions<I>['codec']): Alphabet<I> {
    const symbols = this.values.map((value) => decoded(value, codec));
    const alphabet = Alphabet[CREATE](this.textSize, symbols);
    if (alphabet.size === this.size) return alphabet;
    throw new AlphabetError('The codec makes one symbol of two different values in the file.');
  }

  toString(): string {
    const list = `[${this.values.map(visibleJson).join(', ')}]`;
    if (this.textSize === 0) return list;
    const text = this.textSize === CODE_UNITS ? '"codeUnits"' : '"codePoints"';
    return this.values.length === 0 ? text : `{"text": ${text}, "tokens": ${list}}`;
  }
}

function isCompound(
  value: JsonValue,
): value is Exclude<JsonValue, null | boolean | number | string> {
  return typeof value === 'object' && value !== null;
}

/** A JSON text that is the same exactly for values with the same content. */
export function contentKey(value: JsonValue, depth = 1): string {
  if (!isCompound(value)) return JSON.stringify(value);
  checkNesting(depth);
  const inner = (part: JsonValue): string => contentKey(part, depth + 1);
  if (Array.isArray(value)) return `[${value.map(inner).join()}]`;
  const entries = Object.entries(value).map(([key, part]) => `${inner(key)}:${inner(part)}`);
  return `{${entries.sort().join()}}`;
}

/** Whether a value would come back from JSON as it is. */
function isJson(value: unknown, depth: number): value is JsonValue {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value !== 'object') return Number.isFinite(value);
  checkNesting(depth + 1);
  const plain = [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
  const parts: unknown[] = Array.isArray(value) ? Array.from(value) : Object.values(value);
  return (plain || Array.isArray(value)) && parts.every((part) => isJson(part, depth + 1));
}
