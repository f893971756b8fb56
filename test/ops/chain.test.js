import { chainTests } from './chain.js';

// Deep enough to overflow any stack. chain.scale.js has the full size, and runs without coverage.
describe('a chain of 50,000 states', () => chainTests(50_000));
