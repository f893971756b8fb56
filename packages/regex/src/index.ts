export * from './synthesis/index.js';
export * from './terms/index.js';
