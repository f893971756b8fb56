export type { Dialect, RegexNode } from './node.js';
export { Regex } from './regex.js';
