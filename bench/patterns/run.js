// How long the patterns are that come back from minimal DFAs, against the originals and refa's.
// `--every N` measures every Nth pattern of the corpora.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { Alphabet, MutableDfa, fromRegex, minimize, toRegex } from 'finitary';
import { CharSet, DFA, JS } from 'refa';
import { figure, table } from '../operations/format.js';
import { lengthOf } from './length.js';

const HOSTNAME = /([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,6}/;
const MODULI = [3, 5, 7, 11, 13];

const { values } = parseArgs({ options: { every: { type: 'string', default: '1' } } });

const percentile = (numbers, p) =>
  numbers.toSorted((a, b) => (a > b) - (a < b))[Math.ceil(p * numbers.length) - 1];
const share = (rows, holds) => `${((100 * rows.filter(holds).length) / rows.length).toFixed(1)}%`;
const ratios = (rows, key) => {
  const all = rows.map((row) => row[key] / row.original);
  return [0.5, 0.9].map((p) => percentile(all, p).toFixed(2)).join(', ');
};

/** The figures of each pattern of a corpus, from one process for each core. */
async function measureCorpus(name) {
  const every = Number(values.every);
  const cores = availableParallelism();
  const shares = Array.from({ length: cores }, async (_, core) => {
    const script = new URL('corpus.js', import.meta.url);
    const child = fork(script, [name, core * every, cores * every], { serialization: 'advanced' });
    const [rows] = await once(child, 'message');
    return rows;
  });
  return (await Promise.all(shares)).flat();
}

async function corpusColumn(name) {
  const rows = await measureCorpus(name);
  const shared = rows.filter((row) => row.refaLength !== undefined);
  const times = rows.map((row) => row.ms);
  return {
    'Patterns with a DFA': figure(rows.length),
    'Refused as too long': rows.filter((row) => row.length === Infinity).length,
    'Length against the original: median, 90th percentile': ratios(rows, 'length'),
    'Milliseconds: median, 90th percentile': [0.5, 0.9]
      .map((p) => figure(percentile(times, p)))
      .join(', '),
    'Patterns that refa prints too': figure(shared.length),
    'Of those, length against the original': ratios(shared, 'length'),
    'The same for refa': ratios(shared, 'refaLength'),
    'No longer than refa: `toRegExp`': share(shared, (row) => row.withFlags <= row.refaLength),
    'No longer than refa: `toRegex`': share(shared, (row) => row.length <= row.refaLength),
  };
}

/** The lengths of our pattern and refa's for the binary multiples of `m`. */
function multiples(m) {
  const ours = new MutableDfa(Alphabet.of('0', '1'));
  const builder = new DFA.Builder(DFA.nodeFactory);
  const nodes = Array.from({ length: m }, (_, r) =>
    r === 0 ? builder.initial : builder.createNode(),
  );
  nodes.forEach((_, r) => ours.addState({ accepting: r === 0 }));
  ours.setInitial(0);
  builder.makeFinal(builder.initial);
  for (let value = 0; value < 2 * m; value++) {
    const bit = String(value % 2);
    ours.addTransition(value >> 1, bit, value % m);
    builder.linkNodes(
      nodes[value >> 1],
      nodes[value % m],
      CharSet.fromCharacter(0xffff, bit.charCodeAt(0)),
    );
  }
  const theirs = JS.toLiteral(DFA.fromBuilder(builder, { maxCharacter: 0xffff }).toRegex());
  return [String(toRegex(ours.freeze())), theirs.source].map(lengthOf);
}

const lengths = MODULI.map(multiples);
const rows = ['Finitary', 'refa'].map((name, i) => [name, ...lengths.map((pair) => pair[i])]);
console.log(`${table(['Binary multiples of', ...MODULI], rows)}\n`);

const hostname = String(toRegex(minimize(fromRegex(HOSTNAME))));
console.log(`Hostnames, in ${hostname.length} characters: \`${hostname}\`\n`);

const columns = [await corpusColumn('regexlib'), await corpusColumn('schemastore')];
const facts = Object.keys(columns[0]).map((fact) => [fact, ...columns.map((c) => c[fact])]);
console.log(table(['', 'RegExLib', 'SchemaStore'], facts));
