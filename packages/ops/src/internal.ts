// What the other packages share with this one. None of it is public, and all of it may change.

export { align, alignAll, overAlphabet } from './align/align.js';
export { jointClasses, mergeClasses } from './align/classes.js';
export { readableIndex } from './align/readable.js';
export { relabel, splitClasses } from './align/relabel.js';
export { restrictToStrings, singlesOutSurrogates } from './align/strings.js';
export { findDifference, isIncluded } from './compare/difference.js';
export { findOverlap } from './compare/overlap.js';
export { determinizeTable } from './determinize/determinize.js';
export { recipes } from './determinize/recipes.js';
export { LazyDfa } from './determinize/lazy-dfa.js';
export { SubsetStepper } from './determinize/subset-stepper.js';
export { minimizeTable } from './minimize/minimize.js';
export { breadthFirst } from './minimize/quotient.js';
export { refine } from './minimize/refine.js';
export { complementTable } from './product/boolean.js';
export { productTable } from './product/product.js';
export { completeTable } from './structure/complete.js';
export { removeEpsilonMoves as withoutEpsilon } from './construct/remove-epsilon.js';
export { accessible, coaccessible, targetsFirstOrder } from './structure/reachability.js';
export { incoming, reverseTable } from './structure/reverse.js';
export { subTable, trimTable } from './structure/trim.js';
export { LabelBuckets } from './tables/label-buckets.js';
export type { MarkedSet } from './tables/marked-set.js';
export { PairTable } from './tables/pair-table.js';
export { SubsetTable } from './tables/subset-table.js';
export * from './construct/internal.js';
export { EliminationGraph } from './gnfa/elimination-graph.js';
