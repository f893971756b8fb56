import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { figure, table, times } from '../format.js';
import { median } from '../measure.js';

const root = new URL('../../../', import.meta.url);

function wallMs(args) {
  const start = performance.now();
  // Some variables, such as NODE_EXTRA_CA_CERTS, slow every start and would flatter the ratio.
  const { status, stderr } = spawnSync(process.execPath, args, { env: {} });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return performance.now() - start;
}

/** The wall time of a small command, beside that of an empty Node process, taking turns. */
export function startup() {
  const { bin } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  const command = [fileURLToPath(new URL(bin.finitary, root)), 'compare', '/(ab)*a/', '/a(ba)*/'];
  const runs = Array.from({ length: 31 }, () => [wallMs(command), wallMs(['-e', '0'])]);
  const [ours, node] = [0, 1].map((column) => median(runs.map((run) => run[column])));
  const row = ['start-up', figure(ours), figure(node), times(ours / node)];
  return { text: table(['Wall ms', '`finitary compare`', '`node -e 0`', 'Ratio'], [row]) };
}
