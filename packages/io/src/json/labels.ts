// The label of a transition in Finitary's format:
//
//   symbol = string | number | boolean | {"symbol": any value}
//   item   = symbol | {"range": [symbol, symbol]}
//   items  = item | [item, …]
//   set    = items | {"not": items}
//   label  = set | {"set": name in "sets"} | null, which is epsilon

import { RangeSet, describeValue } from '@finitary/core/internal';
import type { JsonValue } from '../options.js';
import { visibleJson } from '../text/escape.js';
import { JsonAlphabet } from './alphabet.js';
import { type JsonDocument, isObject } from './document.js';
import type { Path } from './scanner.js';

/** Shorter runs read better as lists. */
const MIN_RANGE = 4;
/** In an alphabet up to this size, symbols are always listed. */
const SMALL_ALPHABET = 16;

/** The JSON of the symbol with this index. */
export function writeSymbol(alphabet: JsonAlphabet, index: number): string {
  const value = alphabet.valueAt(index);
  return typeof value === 'object' ? `{"symbol": ${visibleJson(value)}}` : visibleJson(value);
}

/** The JSON of a set of symbols. */
export function writeSet(alphabet: JsonAlphabet, set: RangeSet): string {
  const small = alphabet.size <= SMALL_ALPHABET;
  const symbol = (index: number): string => writeSymbol(alphabet, index);
  const itemsOf = (members: RangeSet): string[] =>
    members.ranges().flatMap(([first, last]) => {
      if (small || last - first + 1 < MIN_RANGE)
        return [...RangeSet.range(first, last)].map(symbol);
      return `{"range": [${symbol(first)}, ${symbol(last)}]}`;
    });
  const negated =
    !small && set.has(0) && set.has(alphabet.size - 1) && 2 * set.size > alphabet.size;
  const items = itemsOf(negated ? set.complement(alphabet.size) : set);
  const text = items.length === 1 ? items[0] : `[${items.join(', ')}]`;
  return negated ? `{"not": ${text}}` : text;
}

/** What people write for an epsilon move, in place of `null`. */
const LIKE_EPSILON: readonly JsonValue[] = ['', 'ε', 'λ'];

/** Reads symbols and sets. If the file declares no alphabet, it collects one. */
export class LabelReader {
  readonly alphabet: JsonAlphabet;
  /** Whether the alphabet is left out. */
  readonly open: boolean;
  private readonly named = new Map<JsonValue, RangeSet>();

  /** `key` is where the root declares the alphabet. */
  constructor(
    private readonly document: JsonDocument,
    private readonly key: string,
  ) {
    const json = document.root[key];
    this.open = json === undefined;
    const alphabet = this.open ? new JsonAlphabet() : JsonAlphabet.parse(json);
    const expected =
      'an array of distinct symbols, "codeUnits", "codePoints" or {"text", "tokens"}';
    if (!alphabet) throw document.wrong([key], expected, json);
    this.alphabet = alphabet;
  }

  /** The index of a symbol. `path` is called only to report a fault. */
  symbol(json: JsonValue, path: () => Path): number {
    const value = typeof json === 'object' ? only(json, 'symbol') : json;
    if (value === undefined) throw this.document.wrong(path(), 'a symbol', json);
    if (this.open && LIKE_EPSILON.includes(value) && this.key === 'alphabet') {
      throw this.document.fault(
        path(),
        `Write null for an epsilon move, or list ${describeValue(value)} in "alphabet".`,
      );
    }
    const index = this.open ? this.alphabet.add(value) : this.alphabet.indexOf(value);
    if (index >= 0) return index;
    const reason = `The symbol ${describeValue(value)} is not in "${this.key}".`;
    const hint = LIKE_EPSILON.includes(value) ? ' Write null for an epsilon move.' : '';
    throw this.document.fault(path(), reason + hint);
  }

  /** The indices of the symbols of any label but epsilon. */
  label(json: JsonValue, path: Path): RangeSet {
    const name = only(json, 'set');
    if (name === undefined) return this.set(json, path);
    let set = this.named.get(name);
    if (!set) {
      const { sets } = this.document.root;
      if (typeof name !== 'string' || !isObject(sets) || !Object.hasOwn(sets, name)) {
        throw this.document.fault(path, `The set ${describeValue(name)} is not in "sets".`);
      }
      this.named.set(name, (set = this.set(sets[name] as JsonValue, ['sets', name])));
    }
    return set;
  }

  private set(json: JsonValue, path: Path): RangeSet {
    const negated = only(json, 'not');
    if (negated === undefined) return this.items(json, path);
    this.requireAlphabet('not', path);
    return this.items(negated, [...path, 'not']).complement(this.alphabet.size);
  }

  private items(json: JsonValue, path: Path): RangeSet {
    if (!Array.isArray(json)) return RangeSet.range(...this.item(json, path));
    return RangeSet.fromRanges((json as JsonValue[]).map((v, i) => this.item(v, [...path, i])));
  }

  private item(json: JsonValue, path: Path): [first: number, last: number] {
    const range = only(json, 'range');
    if (range !== undefined) this.requireAlphabet('range', path);
    const ends = range === undefined ? [json, json] : range;
    if (Array.isArray(ends) && ends.length === 2) {
      const [first, last] = (ends as JsonValue[]).map((end) => this.symbol(end, () => path));
      if (first <= last) return [first, last];
    }
    throw this.document.wrong(
      path,
      "a range's first and last symbol, in the alphabet's order",
      range,
    );
  }

  private requireAlphabet(form: string, path: Path): void {
    if (this.open)
      throw this.document.fault(path, `"${form}" needs an "${this.key}" to range over.`);
  }
}

/** The value of an object whose only key is `key`. */
function only(json: JsonValue, key: string): JsonValue | undefined {
  return isObject(json) && key in json && Object.keys(json).length === 1 ? json[key] : undefined;
}
