// One server and one browser serve all the tests, and no test may leave a fault behind.

import { expect } from 'chai';
import { site } from './browser.js';

/** Mocha's root hooks. */
export const mochaHooks = {
  beforeAll: () => site.start(),
  async afterEach() {
    await site.closePages();
    expect(site.faults.splice(0)).to.deep.equal([]);
  },
  afterAll: () => site.stop(),
};
