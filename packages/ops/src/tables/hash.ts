/** Folds one integer into a running hash. Tables index by the high bits of the result. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** The number of index bits for an open-addressed table that holds `count` entries half full. */
export function bitsFor(count: number): number {
  return 33 - Math.clz32(Math.max(count, 2) - 1);
}
