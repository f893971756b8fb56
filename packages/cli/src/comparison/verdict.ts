/** The outcome of `finitary compare`. */
export interface Verdict {
  /** Whether the answer is yes. */
  readonly holds: boolean;
  /** The answer for people. */
  readonly lines: readonly string[];
  /** The answer for `--json`. */
  readonly json: object;
}
