export { countWords } from './count.js';
export { words } from './enumerate.js';
export { type FromWordsOptions, fromWords } from './from-words.js';
export { type LevenshteinOptions, levenshtein } from './levenshtein.js';
export { type SampleOptions, sample } from './sample.js';
export type { LengthOptions } from './slice.js';
