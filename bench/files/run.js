// How long a random DFA with 1,000,000 transitions takes to load, beside `JSON.parse` on the JSON
// of the same automaton. `npm run bench -- files [RUNS]`

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Alphabet, MutableDfa, toDot, toJson } from 'finitary';
import { seeded } from '../../test/support/random.js';

const STATES = 500_000;
const RUNS = Number(process.argv[2] ?? 3);
const folder = mkdtempSync(join(tmpdir(), 'finitary-bench-'));

function randomDfa(nameOf) {
  const random = seeded(1);
  const dfa = new MutableDfa(Alphabet.of('a', 'b'));
  for (let q = 0; q < STATES; q++) dfa.addState({ accepting: random(2) === 0, name: nameOf(q) });
  dfa.setInitial(0);
  for (let q = 0; q < STATES; q++) for (const a of 'ab') dfa.addTransition(q, a, random(STATES));
  return dfa.freeze();
}

/** The same automaton as AutomataLib would write it. */
function automataLibDot(dfa) {
  const lines = ['digraph g {'];
  for (let q = 0; q < dfa.size; q++) {
    lines.push(`\ts${q} [shape="${dfa.isAccepting(q) ? 'doublecircle' : 'circle'}" label="${q}"];`);
  }
  for (let q = 0; q < dfa.size; q++) {
    for (const a of dfa.alphabet) lines.push(`\ts${q} -> s${dfa.successor(q, a)} [label="${a}"];`);
  }
  return [...lines, '__start0 [label="" shape="none"];', '__start0 -> s0;', '}'].join('\n');
}

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** The median time of several fresh processes, and the highest of their peaks. */
function measure(reader, path) {
  const script = fileURLToPath(new URL('load.js', import.meta.url));
  const runs = Array.from({ length: RUNS }, () =>
    JSON.parse(execFileSync(process.execPath, [script, reader, path])),
  );
  if (reader !== 'JSON.parse' && runs[0].size !== STATES) throw new Error(`${path} was misread`);
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1];
  return {
    ms: median('ms'),
    cpuMs: median('cpuMs'),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}

function report(states, dfa, otherFiles = []) {
  const json = save('a.json', toJson(dfa));
  const rows = [
    ['JSON.parse', 'JSON', json],
    ['fromJson', 'JSON', json],
    ['fromDot', 'DOT', save('a.dot', toDot(dfa))],
    ...otherFiles,
  ];
  let baseline;
  for (const [reader, file, path] of rows) {
    const { ms, cpuMs, megabytes } = measure(reader, path);
    baseline ??= { ms, cpuMs };
    const size = `${file}, ${Math.round(statSync(path).size / 1e6)} MB`;
    const figures = [
      Math.round(ms),
      (ms / baseline.ms).toFixed(1),
      (cpuMs / baseline.cpuMs).toFixed(1),
      Math.round(megabytes),
    ];
    console.log(`| ${[states, `\`${reader}\``, size, ...figures].join(' | ')} |`);
  }
}

try {
  console.log('| States | Reader | File | ms | × `JSON.parse` | × in CPU time | Peak MB |');
  console.log('| --- | --- | --- | --: | --: | --: | --: |');
  report(
    'numbered',
    randomDfa(() => undefined),
  );
  const named = randomDfa((q) => `s${q}`);
  report('named', named, [['fromDot', "AutomataLib's DOT", save('b.dot', automataLibDot(named))]]);
} finally {
  rmSync(folder, { recursive: true });
}
