// Times Finitary beside its peers. See docs/performance.md for the method.
//
//   --section NAME   run only this section (repeatable): large, small, inclusion, growth, startup
//   --filter REGEX   run only the workloads whose names match
//   --peer NAME      run only this peer (repeatable; "none" for none)
//   --write          put the tables and the chart into docs/

import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { NAMES, findContenders } from './contenders.js';
import { growth } from './sections/growth.js';
import { inclusion } from './sections/inclusion.js';
import { large } from './sections/large.js';
import { small } from './sections/small.js';
import { startup } from './sections/startup.js';

const SECTIONS = { large, small, inclusion, growth, startup };

const { values } = parseArgs({
  options: {
    section: { type: 'string', multiple: true, default: Object.keys(SECTIONS) },
    filter: { type: 'string', default: '' },
    peer: { type: 'string', multiple: true, default: NAMES },
    write: { type: 'boolean', default: false },
  },
});
const unknown = values.section.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`There is no section "${unknown}".`);
const contenders = findContenders(NAMES.filter((n) => n === 'Finitary' || values.peer.includes(n)));
const docs = new URL('../../docs/', import.meta.url);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const name of values.section) {
  const { text, results } = await SECTIONS[name]({ contenders, filter: new RegExp(values.filter) });
  console.log(`${text}\n`);
  if (!values.write) continue;
  const page = new URL('performance.md', docs);
  const marked = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const replacement = (_, open, close) => `${open}\n\n${text}\n\n${close}`;
  writeFileSync(page, readFileSync(page, 'utf8').replace(marked, replacement));
  if (results) writeFileSync(new URL('performance.svg', docs), chart(results));
}
