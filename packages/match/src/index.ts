/**
 * A linear-time matcher and a stream filter.
 * @module match
 */

export { Match } from './matcher/match.js';
export { type DelimitedToken, Matcher, type MatcherOptions } from './matcher/matcher.js';
export type { PatternSyntax, TextPattern } from './program/source.js';
