import type { Source } from './source.js';

/** Visits each line that is not blank, without the space at its ends, and gives its offset. */
export function forEachLine(source: Source, visit: (line: string, offset: number) => void): void {
  const pattern = /\S[^\r\n]*/g;
  for (let match; (match = pattern.exec(source.text));) {
    visit(match[0].trimEnd(), match.index);
    source.budget.tick();
  }
}
