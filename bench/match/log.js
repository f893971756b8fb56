// A seeded log of a made-up service, as the text of the benchmarks.

import { seeded } from '../../test/support/random.js';

/** Distinct made-up words of two to four syllables. */
export function vocabulary(count, seed) {
  const random = seeded(seed);
  const pick = (letters) => letters[random(letters.length)];
  const syllable = () =>
    pick('bcdfghklmnprstvw') + pick('aeiou') + (random(3) === 0 ? pick('lnrst') : '');
  const words = new Set();
  while (words.size < count) words.add(Array.from({ length: 2 + random(3) }, syllable).join(''));
  return [...words];
}

/**
 * Whole lines, of at least `size` characters in all. A line is a time, a level, a component and 4
 * to 13 fields. Of the fields, 3% are e-mail addresses, 3% IPv4 addresses, 3% URLs and 8% numbers.
 */
export function logText(size, words) {
  const random = seeded(7);
  const word = () => words[random(words.length)];
  const digits = (bound, width) => String(random(bound)).padStart(width, '0');
  const field = () => {
    const kind = random(100);
    if (kind < 3) return `${word()}.${word()}@${word()}.example`;
    if (kind < 6) return [256, 256, 256, 256].map(random).join('.');
    if (kind < 9)
      return `http${random(4) ? 's' : ''}://${word()}.example/${word()}?id=${random(1e5)}`;
    return kind < 17 ? `${word()}=${random(1e4)}` : word();
  };
  const lines = [];
  for (let length = 0; length < size; length += lines.at(-1).length) {
    const time = `2024-05-${10 + random(20)}T${digits(24, 2)}:${digits(60, 2)}:${digits(60, 2)}.${digits(1000, 3)}Z`;
    const level = ['INFO', 'INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'][random(6)];
    const message = Array.from({ length: 4 + random(10) }, field).join(' ');
    lines.push(`${time} ${level} [${word()}-${random(16)}] ${message}\n`);
  }
  return lines.join('');
}
