/** A seeded source of integers below a bound, by hashing a counter. */
export function randomBelow(seed: number, stream: number): (bound: number) => number {
  let counter = Math.imul(seed, 0x2545f491) + Math.imul(stream, 0x4f1bbcdd);
  return (bound) => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * bound);
  };
}
