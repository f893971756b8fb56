export * from './construct/index.js';
export * from './gnfa/index.js';
export * from './language/index.js';
export * from './mealy/index.js';
export * from './words/index.js';
