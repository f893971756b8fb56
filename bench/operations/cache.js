import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeGraph } from './graph-file.js';

const folder = fileURLToPath(new URL('../.cache', import.meta.url));
mkdirSync(folder, { recursive: true });

/** A path in the folder of generated inputs and compiled drivers. */
export const cachePath = (name = '') => join(folder, name);

const generators = ['families.js', 'workloads.js']
  .map((file) => readFileSync(new URL(file, import.meta.url), 'utf8'))
  .join('');

/** The input files of a workload, which are made again when it or its generators change. */
export function inputFiles({ operation, name, inputs }) {
  const key = createHash('sha1')
    .update(`${operation}${name}${inputs}`)
    .update(generators)
    .digest('hex');
  const index = cachePath(`${key}.json`);
  if (!existsSync(index)) {
    const names = inputs().map((graph, i) => {
      writeGraph(cachePath(`${key}-${i}`), graph);
      return `${key}-${i}`;
    });
    writeFileSync(index, JSON.stringify(names));
  }
  return JSON.parse(readFileSync(index, 'utf8')).map((file) => cachePath(file));
}
