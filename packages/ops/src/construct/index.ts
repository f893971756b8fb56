export { emptyLanguage, epsilonLanguage, symbolLanguage, universalLanguage } from './basic.js';
export { factorClosure, nonEmptyPrefixes, prefixClosure, suffixClosure } from './closures.js';
export { avoiding, shortestMatches } from './matches.js';
export type { Operands } from './operands.js';
export { intersect, shuffle, synchronize } from './products.js';
export { leftQuotient, rightQuotient } from './quotients.js';
export { concat, optional, plus, removeEpsilon, repeat, reverse, star, union } from './regular.js';
export { hide, inflate } from './projection.js';
export { type RenameOptions, renameSymbols } from './rename.js';
