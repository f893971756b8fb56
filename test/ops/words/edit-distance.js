/** The Levenshtein distance of two sequences, by the textbook table. */
export function editDistance(u, v) {
  let row = Array.from({ length: v.length + 1 }, (_, j) => j);
  for (let i = 0; i < u.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < v.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (u[i] === v[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[v.length];
}
