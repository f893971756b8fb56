/**
 * Learning DFAs and Mealy machines from queries to a black box.
 * @module learn
 */

export { LearningError } from './errors.js';
export { type LearningOptions, type LearningResult, learnDfa, learnMealy } from './learn.js';
export type { LStarOptions } from './lstar/lstar-learner.js';
export { LStar } from './lstar/lstar.js';
export type { ObservationRow, ObservationTable } from './lstar/observation-table.js';
export { exactOracle } from './oracles/exact.js';
export {
  type EquivalenceOracle,
  type SystemTester,
  type TestingOracle,
  chainOracles,
} from './oracles/oracle.js';
export { SampleSetOracle } from './oracles/sample-set.js';
export { type RandomWpOptions, type WpOptions, randomWpOracle, wpOracle } from './oracles/wp.js';
export type { DfaMembership, MealyMembership, SteppedSystem } from './system/membership.js';
export type { LearningLimits, LearningProgress, LearningStatistics } from './system/meter.js';
export { QueryCache } from './system/query-cache.js';
export type { QueryOptions } from './system/teacher.js';
