// What the other packages share with this one. None of it is public, and all of it may change.

export { lendsAlphabet, widenAlphabet } from './compile/alphabets.js';
export { derivativeNfa } from './compile/from-regex.js';
export { LINE_TERMINATORS } from './syntax/character-sets.js';
export { parseInDialect } from './syntax/dialects.js';
export { parsePattern } from './syntax/ecmascript.js';
export type { Flags } from './syntax/flags.js';
export * from './syntax/literal.js';
export { MAX_NESTING } from './syntax/tree-builder.js';
export type * from './syntax/tree.js';
