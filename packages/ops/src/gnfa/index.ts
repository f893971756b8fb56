export type { GnfaTransition } from './elimination-graph.js';
export { Gnfa, type GnfaParts } from './gnfa.js';
export type { LabelAlgebra, SymbolAlgebra } from './label-algebra.js';
