// How long `finitary compare` takes on two small patterns, beside a Node that does nothing.

import { spawnSync } from 'node:child_process';
import { bin, inRoot } from '../../scripts/build/project.js';

const ROUNDS = 40;
const COMMANDS = {
  'node -e 0': ['-e', '0'],
  'finitary compare, two patterns': [bin, 'compare', '/\\d\\d*/', '/\\d+/'],
  'finitary compare, a file and a pattern': [
    bin,
    'compare',
    inRoot('examples/divisible-by-3.dot'),
    '/(0|1(01*0)*1)*/',
  ],
};

// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, and would flatter the ratio.
const env = {};

function milliseconds(args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return performance.now() - start;
}

// The commands take turns, so that a busy moment slows them all.
const rounds = Array.from({ length: ROUNDS }, () => Object.values(COMMANDS).map(milliseconds));
const median = (i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS / 2];

console.log(`| Command | Median of ${ROUNDS} runs | Ratio |\n| --- | --: | --: |`);
Object.keys(COMMANDS).forEach((name, i) => {
  console.log(`| ${name} | ${median(i).toFixed(0)} ms | ${(median(i) / median(0)).toFixed(1)}× |`);
});
