import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The public test data: `$FINITARY_CORPORA`, or `shared/corpora` beside the checkout. */
const root =
  process.env.FINITARY_CORPORA ??
  fileURLToPath(new URL('../../../shared/corpora', import.meta.url));

/** The path of a file or folder of the corpora. */
export const corpusPath = (...parts) => join(root, ...parts);

/** The records of a JSON Lines file of the corpora. */
export function readJsonLines(...parts) {
  const lines = readFileSync(corpusPath(...parts), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
