// Members under these keys are for the other packages. Users cannot name them, because only the
// `internal` entry point exports the keys.

/** The key of an automaton's transition table. */
export const TABLE: unique symbol = Symbol('table');
/** The key of an automaton's names and notes. */
export const METADATA: unique symbol = Symbol('metadata');
/** The key of a static constructor that checks and copies nothing. */
export const CREATE: unique symbol = Symbol('create');
/** The key of the number of characters at the front of an alphabet: 0, 0x10000 or 0x110000. */
export const TEXT_SIZE: unique symbol = Symbol('textSize');
/** The key of the symbol indices in a `SymbolSet`. */
export const INDICES: unique symbol = Symbol('indices');
/** The key of a Mealy machine's outputs. */
export const OUTPUTS: unique symbol = Symbol('outputs');
/** The key of what a mutable automaton holds. */
export const DRAFT: unique symbol = Symbol('draft');
