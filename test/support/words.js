/** Every word over `symbols` up to a length, as arrays, in shortlex order. */
export function allWords(symbols, maxLength) {
  const words = [[]];
  for (const word of words) {
    if (word.length < maxLength) for (const symbol of symbols) words.push([...word, symbol]);
  }
  return words;
}
