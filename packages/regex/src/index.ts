/**
 * Regular expressions: terms, parsing and printing, and the ways to and from automata.
 * @module regex
 */

export { type FromRegexOptions, fromRegex } from './compile/from-regex.js';
export type { ParseRegexOptions } from './syntax/dialects.js';
export { parseRegex } from './syntax/parse-regex.js';
export * from './synthesis/index.js';
export * from './terms/index.js';
