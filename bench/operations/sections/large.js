import { inputFiles } from '../cache.js';
import { figure, lead, table } from '../format.js';
import { race } from '../measure.js';
import { workloads } from '../workloads.js';

/** The large workloads, with every contender: one table of times and one of memory. */
export async function large({ contenders, filter }) {
  const results = [];
  for (const workload of workloads) {
    const name = `${workload.operation} ${workload.name}`;
    if (!filter.test(name)) continue;
    console.error(name);
    results.push({
      name,
      outcomes: await race(contenders, workload.operation, inputFiles(workload)),
    });
  }
  const names = contenders.map(({ name }) => name);
  const natives = names.filter((name) => name !== 'Finitary' && name !== 'refa');
  const cells = (outcomes, key) =>
    names.map((name) => outcomes[name].failure ?? figure(outcomes[name][key]));
  const timeRows = results.map(({ name, outcomes }) => [
    name,
    ...cells(outcomes, 'ms'),
    lead(outcomes, natives),
    lead(outcomes, ['refa']),
  ]);
  const memoryRows = results.map(({ name, outcomes }) => [name, ...cells(outcomes, 'peakMb')]);
  const text = [
    table(['CPU ms', ...names, 'Lead on the best native', 'Lead on refa'], timeRows),
    table(['Peak MB', ...names], memoryRows),
  ].join('\n\n');
  return { text, results };
}
