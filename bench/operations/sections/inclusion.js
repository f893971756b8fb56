import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { corpusPath } from '../../../test/support/corpora.js';
import { cpuMs } from '../contenders/protocol.js';
import { figure, table } from '../format.js';

/** The inclusion pairs, each run once, beside the times that their index states for Mata. */
export async function inclusion() {
  const path = (name) => corpusPath('mata', 'inclusion', name);
  if (!existsSync(path('index.json'))) return { text: 'The inclusion pairs are not here.' };
  const { fromMata, isSubset } = await import('finitary');
  const load = (name) => fromMata(gunzipSync(readFileSync(path(name))).toString());
  const pairs = JSON.parse(readFileSync(path('index.json'), 'utf8'));
  const ours = pairs.map(({ left, right, included }) => {
    const operands = [load(left), load(right)];
    const start = cpuMs();
    if (isSubset(...operands) !== included) throw new Error(`Wrong answer for ${left}.`);
    return cpuMs() - start;
  });
  const stated = pairs.map(({ mataMs }) => mataMs);
  const sum = (times) => times.reduce((a, b) => a + b);
  const rows = [
    [`all ${pairs.length} pairs`, figure(sum(ours)), figure(sum(stated))],
    ['the slowest pair', figure(Math.max(...ours)), figure(Math.max(...stated))],
  ];
  return { text: table(['CPU ms', 'Finitary', 'Mata (stated, not run)'], rows) };
}
