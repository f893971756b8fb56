// What the other packages share with this one. None of it is public, and all of it may change.

export {
  checkAlphabet,
  checkIterable,
  listedSymbols,
  requireIndex,
  symbolsOf,
} from './alphabet/alphabet.js';
export * from './alphabet/characters.js';
export { ClassMap } from './alphabet/class-map.js';
export { isCharacters, isText } from './alphabet/kinds.js';
export { RangeSet, countAtMost } from './alphabet/range-set.js';
export { ValueIndex } from './alphabet/value-index.js';
export { dfaOf, nfaOf, tableOf } from './automata/automaton.js';
export { mealyOf } from './automata/mealy-of.js';
export { type Metadata, selectStates } from './automata/metadata.js';
export { checkState } from './automata/state-machine.js';
export { Budget } from './budget.js';
export * from './checks.js';
export { describeValue, isPlainObject } from './describe.js';
export { positionAt } from './errors.js';
export * from './keys.js';
export { IntList, bytes, grown, ints, intsOf, prefix } from './table/memory.js';
export { RowWriter } from './table/row-writer.js';
export { withScratch } from './table/scratch.js';
export { StateSet } from './table/state-set.js';
export { SMALL_ALPHABET, SymbolTableBuilder } from './table/symbol-table-builder.js';
export { TableBuilder, sortRows } from './table/table-builder.js';
export { EPSILON, NONE, Table } from './table/table.js';
