import { ArgumentError } from '@finitary/core';
import { CREATE, NONE, describeValue } from '@finitary/core/internal';
import type { Source } from '../program/source.js';
import type { Engine } from '../search/engine.js';

/** The pattern that a match came from. */
export interface Origin {
  readonly source: Source;
  readonly engine: Engine;
}

/** A piece of text that a pattern matched. Its groups are worked out when they are first read. */
export class Match {
  /** Where it starts, in code units. */
  readonly start: number;
  /** Where it ends, in code units: just past its last character. */
  readonly end: number;
  /** The matched text. */
  readonly text: string;
  readonly #origin: Origin;
  readonly #subject: string;
  readonly #from: number;
  #slots: number[] | undefined;

  private constructor(origin: Origin, subject: string, from: number, to: number, start: number) {
    this.start = start;
    this.end = start + (to - from);
    this.text = subject.slice(from, to);
    this.#origin = origin;
    this.#subject = subject;
    this.#from = from;
  }

  /**
   * The match from `from` to `to` of `subject`. In a stream, its `start` is not `from`.
   * @internal
   */
  static [CREATE](origin: Origin, subject: string, from: number, to: number, start = from): Match {
    return new Match(origin, subject, from, to, start);
  }

  /** The number of capturing groups in the pattern. */
  get groupCount(): number {
    return this.#origin.source.groupCount;
  }

  /** The names of the pattern's named groups. */
  get groupNames(): string[] {
    return [...this.#origin.source.groupNames.keys()];
  }

  /** The text of a group, or `undefined` if it took no part. Group 0 is the whole match. */
  group(indexOrName: number | string): string | undefined {
    const slot = this.#slotOf(indexOrName);
    if (slot === 0) return this.text;
    const slots = this.#groups();
    return slots[slot] === NONE ? undefined : this.#subject.slice(slots[slot], slots[slot + 1]);
  }

  /** Where a group starts and ends, or `undefined` if it took no part. */
  span(indexOrName: number | string): [start: number, end: number] | undefined {
    const slot = this.#slotOf(indexOrName);
    if (slot === 0) return [this.start, this.end];
    const slots = this.#groups();
    const shift = this.start - this.#from;
    return slots[slot] === NONE ? undefined : [slots[slot] + shift, slots[slot + 1] + shift];
  }

  #slotOf(key: number | string): number {
    const { groupCount, groupNames, label } = this.#origin.source;
    if (typeof key === 'number' && Number.isInteger(key) && key >= 0 && key <= groupCount) {
      return 2 * key;
    }
    const named = typeof key === 'string' ? groupNames.get(key) : undefined;
    if (named) return 2 * (named.find((index) => this.#groups()[2 * index] !== NONE) ?? named[0]);
    const known = [groupCount > 0 ? `0 to ${groupCount}` : '0', ...this.groupNames].join(', ');
    throw new ArgumentError(
      `There is no group ${describeValue(key)} in ${label}. Its groups are ${known}.`,
      'indexOrName',
    );
  }

  #groups(): number[] {
    if (!this.#slots) {
      this.#slots = new Array<number>(2 * this.groupCount + 2).fill(NONE);
      const to = this.#from + this.text.length;
      this.#origin.engine.fillGroups(this.#subject, this.#from, to, this.#slots);
    }
    return this.#slots;
  }
}
