import { expect } from 'chai';

/** How many characters `task` reads. Unlike its time, that is the same on every machine. */
function readsOf(task) {
  const { charCodeAt } = String.prototype;
  let reads = 0;
  String.prototype.charCodeAt = function (index) {
    reads++;
    return charCodeAt.call(this, index);
  };
  try {
    task();
  } finally {
    String.prototype.charCodeAt = charCodeAt;
  }
  return reads;
}

/** Checks that `task(n)` reads its input, and about four times as much for four times the size. */
export function expectLinear(task, size = 3000) {
  const [small, large] = [size, 4 * size].map((n) => readsOf(() => task(n)));
  expect(small).to.be.at.least(size);
  expect(large / small).to.be.below(5);
}

/** The error that `task` throws. */
export function errorOf(task) {
  try {
    task();
  } catch (error) {
    return error;
  }
  return expect.fail('Nothing was thrown.');
}
