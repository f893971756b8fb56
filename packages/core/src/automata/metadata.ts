/** What an automaton carries besides its language. Algorithms pass it on and never read it. */
export interface Metadata {
  readonly name?: string;
  readonly description?: string;
  /** By state. Absent when no state has a name. Names need not be distinct. */
  readonly stateNames?: readonly (string | undefined)[];
}

/** The metadata of an automaton that has none. */
export const NO_METADATA: Metadata = {};

/**
 * The metadata of a copy whose states were dropped, added or reordered.
 * State `q` of the copy was state `origins[q]`, or is new if that is negative.
 */
export function selectStates(metadata: Metadata, origins: ArrayLike<number>): Metadata {
  const { stateNames } = metadata;
  if (!stateNames) return metadata;
  return { ...metadata, stateNames: Array.from(origins, (q) => stateNames[q]) };
}
