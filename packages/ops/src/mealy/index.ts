export { type MealyComparison, compareMealy } from './compare-mealy.js';
export { minimizeMealy } from './minimize-mealy.js';
