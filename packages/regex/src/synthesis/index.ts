export { simplify } from './simplify.js';
export { type ToBasicRegexOptions, toBasicRegex } from './to-basic.js';
export { toGnfa } from './to-gnfa.js';
export { type ToRegexOptions, toRegex } from './to-regex.js';
export { toRegExp } from './to-regexp.js';
