// `npm run bench -- [AREA] [ARGUMENT…]` runs bench/AREA/run.js. The default area is operations.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('.', import.meta.url));
const areas = readdirSync(root).filter((name) => existsSync(join(root, name, 'run.js')));
const words = process.argv.slice(2);
const area = words.length === 0 || words[0].startsWith('-') ? 'operations' : words.shift();
if (!areas.includes(area)) {
  console.error(`There is no benchmark "${area}". Choose from: ${areas.join(', ')}.`);
  process.exit(2);
}
const script = join(root, area, 'run.js');
process.exit(spawnSync(process.execPath, [script, ...words], { stdio: 'inherit' }).status ?? 1);
