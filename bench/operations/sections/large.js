import { inputFiles } from '../cache.js';
import { figure, table, times } from '../format.js';
import { CAP_MS, race } from '../measure.js';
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

/** How many times faster Finitary is than the fastest of some peers. */
function lead(outcomes, peers) {
  const ran = peers.map((name) => outcomes[name]).filter(Boolean);
  const finished = ran.filter(({ failure }) => !failure).map(({ ms }) => ms);
  if (finished.length > 0) return times(Math.min(...finished) / outcomes.Finitary.ms);
  const capped = ran.some(({ failure }) => failure === 'cap');
  return capped ? `over ${times(CAP_MS / outcomes.Finitary.ms)}` : '–';
}
