// What the other packages share with this one. None of it is public, and all of it may change.

export { align, overAlphabet } from './align/align.js';
export { mergeClasses } from './align/classes.js';
export { readableIndex } from './align/readable.js';
export { relabel } from './align/relabel.js';
export { recipes } from './determinize/recipes.js';
export { LazyDfa } from './determinize/lazy-dfa.js';
export { SubsetStepper } from './determinize/subset-stepper.js';
export { minimizeTable } from './minimize/minimize.js';
export { refine } from './minimize/refine.js';
export { productTable } from './product/product.js';
export { coaccessible } from './structure/reachability.js';
export { incoming, reverseTable } from './structure/reverse.js';
export { subTable, trimTable } from './structure/trim.js';
export type { MarkedSet } from './tables/marked-set.js';
export { PairTable } from './tables/pair-table.js';
export { SubsetTable } from './tables/subset-table.js';
export { randomSource } from './words/random.js';
export { EliminationGraph } from './gnfa/elimination-graph.js';
