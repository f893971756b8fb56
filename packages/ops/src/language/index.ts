export { longestWord, shortestWord } from './extreme-words.js';
export { isFiniteLanguage, isPrefixClosed } from './properties.js';
export { accessibleStates, coaccessibleStates } from './reachability.js';
export { separatingWord } from './separating-word.js';
