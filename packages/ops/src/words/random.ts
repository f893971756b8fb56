import { badArgument } from '@finitary/core/internal';

/** Rounds after which neighbouring seeds give unrelated numbers. */
const WARM_UP = 15;

/**
 * A seeded source of numbers from 0 up to 1, each with 53 random bits. It is Doty-Humphrey's
 * small fast counting generator, sfc32, which needs only 32-bit integers and so is the same on
 * every engine.
 */
export function randomSource(seed: number): () => number {
  if (!Number.isSafeInteger(seed)) {
    throw badArgument('seed', 'a whole number', seed);
  }
  let [a, b, c, counter] = [0, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result;
  };
  for (let round = 0; round < WARM_UP; round++) next();
  return () => ((next() >>> 11) * 2 ** 32 + (next() >>> 0)) / 2 ** 53;
}
