import { NONE } from '@finitary/core/internal';

/** The key under which loops are counted, whichever state they are at. */
export const LOOP = NONE;

/** Counts where the settled transitions lead, by their input and their label. */
export class Precedents {
  private readonly tallies = new Map<number, Map<number, number>>();

  constructor(private readonly inputs: number) {}

  /** For each target, or `LOOP`, the transitions on an input with a label. `NONE` is any label. */
  of(input: number, label: number): ReadonlyMap<number, number> | undefined {
    return this.tallies.get(label * this.inputs + input);
  }

  /** Adds one transition, or takes it away. */
  count(input: number, label: number, target: number, sign: 1 | -1): void {
    for (const key of [label * this.inputs + input, NONE * this.inputs + input]) {
      const tally = this.tallies.get(key) ?? new Map<number, number>();
      this.tallies.set(key, tally.set(target, (tally.get(target) ?? 0) + sign));
    }
  }
}
