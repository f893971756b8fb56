/**
 * Every algorithm on automata.
 * @module ops
 */

export { type Comparison, type Relation, compare, counterexample } from './compare/compare.js';
export { isDisjoint, isEmpty, isEquivalent, isSubset, isUniversal } from './compare/questions.js';
export * from './construct/index.js';
export { determinize } from './determinize/determinize.js';
export * from './gnfa/index.js';
export * from './language/index.js';
export * from './mealy/index.js';
export { type MinimizeOptions, minimize } from './minimize/minimize.js';
export { type Partition, type PartitionOptions, partition } from './minimize/partition.js';
export {
  type UniverseOptions,
  and,
  combine,
  complement,
  equiv,
  impl,
  minus,
  or,
  xor,
} from './product/boolean.js';
export { complete } from './structure/complete.js';
export { trim } from './structure/trim.js';
export * from './words/index.js';
