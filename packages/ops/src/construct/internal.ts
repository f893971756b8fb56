export { randomSource } from '../words/random.js';
export { intersectTables } from './pair-product.js';
export { concatTables, repeatTable, unionTables } from './regular-tables.js';
