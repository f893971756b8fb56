// Grades a folder of JFLAP answers against a reference, with a shortest counterexample for each
// wrong one.
//
//   node examples/grade-jflap.js REFERENCE.jff FOLDER

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FinitaryError, compare, minimize } from 'finitary';
import { readAutomaton } from 'finitary/node';

const [referencePath, folder] = process.argv.slice(2);
const reference = await readAutomaton(referencePath);
const fewest = minimize(reference, { complete: true }).size;

async function grade(path) {
  const answer = await readAutomaton(path);
  // One wild answer must not hold up the class.
  const { onlyLeft: extra, onlyRight: missed } = compare(answer, reference, { timeoutMs: 5000 });
  const faults = [];
  if (extra) faults.push(`accepts ${JSON.stringify(extra.toText())}`);
  if (missed) faults.push(`rejects ${JSON.stringify(missed.toText())}`);
  if (faults.length > 0) return `wrong: it ${faults.join(' and ')}`;
  return answer.size > fewest
    ? `correct, with ${answer.size} states where ${fewest} do`
    : 'correct';
}

for (const name of readdirSync(folder)
  .filter((name) => name.endsWith('.jff'))
  .sort()) {
  const verdict = await grade(join(folder, name)).catch((error) => {
    if (error instanceof FinitaryError) return `not graded: ${error.message}`;
    throw error;
  });
  console.log(`${name}: ${verdict}`);
}
