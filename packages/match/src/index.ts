/**
 * A linear-time matcher and a stream filter.
 * @module match
 */

export { FilterError } from './filter/filter-error.js';
export { Filter } from './filter/filter.js';
export type {
  FilterAction,
  FilterContext,
  FilterOptions,
  FilterRule,
  FilterRun,
  FilterRunOptions,
  UnmatchedText,
} from './filter/types.js';
export type { Match } from './matcher/match.js';
export { type DelimitedToken, Matcher, type MatcherOptions } from './matcher/matcher.js';
export type { TraceStep } from './matcher/trace.js';
export type { TextPattern } from './program/source.js';
