import { expect } from 'chai';
import { LimitError, fromWords, repeat, shuffle } from 'finitary';
import { chainTests } from './chain.js';

describe('a chain of 1,000,000 states', () => {
  chainTests(1_000_000);

  it('a result that must be huge is refused', () => {
    const chain = fromWords(['a'.repeat(999_999)]);
    expect(() => shuffle(chain, chain)).to.throw(LimitError, 'maxStates');
    expect(() => repeat(chain, 3)).to.throw(LimitError, 'maxStates');
  });
});
