import { inputFiles } from '../cache.js';
import { figure, table, times } from '../format.js';
import { race } from '../measure.js';
import { growthFamilies } from '../workloads.js';

/** What ten times the input costs Finitary. */
export async function growth({ contenders, filter }) {
  const finitary = contenders.filter(({ name }) => name === 'Finitary');
  const run = async (workload) =>
    (await race(finitary, workload.operation, inputFiles(workload))).Finitary;
  const rows = [];
  for (const family of growthFamilies.filter(({ name }) => filter.test(name))) {
    console.error(family.name);
    const [small, large] = [await run(family.small), await run(family.large)];
    rows.push([
      family.name,
      `${figure(small.ms)} → ${figure(large.ms)}`,
      times(large.ms / small.ms),
      `${figure(small.peakMb)} → ${figure(large.peakMb)}`,
      times(large.peakMb / small.peakMb),
    ]);
  }
  return { text: table(['Family', 'CPU ms', 'Time', 'Peak MB', 'Memory'], rows) };
}
