import { type Table, bytes, describeValue } from '@finitary/core/internal';
import type { JsonValue } from '../options.js';
import type { Source } from '../reading/source.js';
import type { JsonDocument } from './document.js';
import type { Path } from './scanner.js';

const UNKNOWN = -1;
const SHARED_NAME = -2;

/** The states of a file in Finitary's format, which refers to them by number or by name. */
export class JsonStates {
  size = 0;
  readonly names: (string | undefined)[] = [];
  private readonly byName = new Map<string, number>();
  /** Whether `"states"` is left out, so that a state exists by being mentioned. */
  private readonly open: boolean;

  constructor(
    private readonly source: Source,
    private readonly document: JsonDocument,
  ) {
    const { states } = document.root;
    this.open = states === undefined;
    if (Array.isArray(states)) (states as JsonValue[]).forEach((name) => this.declare(name));
    else if (isCount(states)) this.size = states;
    else if (!this.open) throw document.wrong(['states'], 'a count or an array of names', states);
    source.budget.checkStates(this.size);
  }

  /** The state that a value refers to, or a negative number; then call `fault`. */
  find(value: JsonValue): number {
    if (typeof value === 'string') {
      const known = this.byName.get(value);
      if (known !== undefined) return known;
      return this.open && this.size === this.names.length ? this.declare(value) : UNKNOWN;
    }
    if (!isCount(value) || (this.open && this.names.length > 0)) return UNKNOWN;
    if (this.open && value >= this.size) this.source.budget.checkStates((this.size = value + 1));
    return value < this.size ? value : UNKNOWN;
  }

  /** The error for a value that `find` refused. */
  fault(path: Path, value: JsonValue): Error {
    const shown = describeValue(value);
    const { document } = this;
    if (typeof value !== 'string' && !isCount(value)) {
      return document.wrong(path, 'the name or number of a state', value);
    }
    if (this.find(value) === SHARED_NAME) {
      return document.fault(path, `Several states are named ${shown}. Refer to them by number.`);
    }
    const mixed = 'Without "states", states must be all names or all numbers.';
    return document.fault(path, this.open ? mixed : `The state ${shown} is not in "states".`);
  }

  /** The states under a key of the root, which has one state or an array of them. */
  list(key: string): number[] {
    const value = this.document.root[key];
    if (value === undefined)
      throw this.document.wrong([key], 'a state or an array of states', value);
    const values = Array.isArray(value) ? (value as JsonValue[]) : [value];
    return values.map((item, i) => {
      const state = this.find(item);
      if (state < 0) throw this.fault([key, i], item);
      return state;
    });
  }

  /** Where `"states"` is left out, a mistyped name makes a state that no transition touches. */
  warnOfStrays({ offsets, targets }: Table<unknown>): void {
    if (!this.open || this.names.length === 0 || targets.length === 0) return;
    const entered = bytes(this.size, this.source.budget);
    for (const target of targets) entered[target] = 1;
    const stray = this.names.find((_, q) => !entered[q] && offsets[q] === offsets[q + 1]);
    if (stray === undefined) return;
    const advice = 'If that is meant, list the states in "states".';
    this.source.warn('stray', `No transition has the state ${describeValue(stray)}. ${advice}`);
  }

  private declare(name: JsonValue): number {
    if (typeof name === 'string') {
      const count = this.byName.size;
      if (this.byName.set(name, this.size).size === count) this.byName.set(name, SHARED_NAME);
    } else if (name !== null) {
      throw this.document.wrong(['states', this.size], 'a name in quotes, or null', name);
    }
    this.names.push(name ?? undefined);
    return this.size++;
  }
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
