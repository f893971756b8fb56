// `npm run bench -- match [search] [growth] [dictionary] [stream]`; all four by default.
// Times are CPU milliseconds, the median of five runs after one to warm up. Contenders take turns,
// and must agree on the answer.

import assert from 'node:assert/strict';
import { Filter, Matcher } from 'finitary';
import { RE2JS } from 're2js';
import { cpuMs } from '../operations/contenders/protocol.js';
import { figure, table, times } from '../operations/format.js';
import { logText, vocabulary } from './log.js';

const MEGABYTE = 1e6;
const words = vocabulary(100_000, 1);
const log = logText(10 * MEGABYTE, words);

/** The median time of each task, and their common answer. */
function race(tasks, rounds = 5) {
  const answers = tasks.map((task) => task());
  for (const answer of answers) assert.ok(answer === answers[0], 'The contenders disagree.');
  const samples = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, i) => {
      const start = cpuMs();
      task();
      samples[i].push(cpuMs() - start);
    });
  }
  return [samples.map((list) => list.sort((a, b) => a - b)[rounds >> 1]), answers[0]];
}

/** Each contender adds up the lengths of the matches, in the fastest way that its API has. */
function findAll(source) {
  const [ours, native, re2] = [new Matcher(source), new RegExp(source, 'g'), RE2JS.compile(source)];
  return [
    () => ours.findAll(log).reduce((sum, match) => sum + match.text.length, 0),
    () => log.match(native).reduce((sum, match) => sum + match.length, 0),
    () => {
      let sum = 0;
      for (const matcher = re2.matcher(log); matcher.find();)
        sum += matcher.end() - matcher.start();
      return sum;
    },
  ];
}

/** Each contender counts the texts that match as a whole. */
function matchWhole(source, texts) {
  const [ours, re2] = [new Matcher(source), RE2JS.compile(source)];
  const native = new RegExp(`^(?:${source})$`);
  // A loop for each, so that each call site sees one contender.
  return [
    () => {
      let count = 0;
      for (let i = 0; i < texts.length; i++) if (ours.matches(texts[i])) count++;
      return count;
    },
    () => {
      let count = 0;
      for (let i = 0; i < texts.length; i++) if (native.test(texts[i])) count++;
      return count;
    },
    () => {
      let count = 0;
      for (let i = 0; i < texts.length; i++) if (re2.testExact(texts[i])) count++;
      return count;
    },
  ];
}

function search() {
  const line = String.raw`\d{4}-\d\d-\d\dT[\d:.]+Z (?:DEBUG|INFO|WARN|ERROR) \[[\w-]+\] [^\n]*`;
  const tasks = {
    'find all e-mail addresses': findAll(String.raw`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`),
    'find all IPv4 addresses': findAll(String.raw`\d{1,3}(?:\.\d{1,3}){3}`),
    'find all URLs': findAll(String.raw`https?://[^\s/]+(?:/\S*)?`),
    'whole match, one string': matchWhole(`(?:${line}\\n)*`, [log]),
    'whole match, each line': matchWhole(line, log.split('\n')),
    'whole match, each word': matchWhole('[a-z]+(?:=[0-9]+)?', log.split(/\s/)),
  };
  let product = 1;
  const rows = Object.entries(tasks).map(([name, contenders]) => {
    const [[ours, native, re2], answer] = race(contenders);
    assert.ok(answer > 0, 'Nothing matched.');
    product *= ours / native;
    return [name, ...[ours, native, re2].map(figure), times(ours / native), times(re2 / ours)];
  });
  rows.push(['geometric mean', '', '', '', times(product ** (1 / rows.length)), '']);
  const header = ['10 MB of log lines, ms', 'Matcher', 'RegExp', 're2js'];
  return table([...header, 'Matcher ÷ RegExp', 're2js ÷ Matcher'], rows);
}

function growth() {
  const nested = new Matcher('(a+)+$');
  const overshooting = new Matcher('a*b|a{100}');
  const filter = Filter.compile([{ pattern: /a*b/ }, { pattern: /a/, action: Filter.copy }]);
  const sizes = [1.25, 2.5, 5, 10];
  const rows = Object.entries({
    'find (a+)+$': (text) => nested.find(text),
    'findAll a*b|a{100}': (text) => overshooting.findAll(text).length,
    'a filter of a*b and a': (text) => filter.run(text).length,
  }).map(([name, task]) => [
    name,
    ...sizes.map((size) => {
      const text = `${'a'.repeat(size * MEGABYTE)}!`;
      return figure(race([() => task(text)], 1)[0][0]);
    }),
  ]);
  return table(['A run of a, then !, ms', ...sizes.map((size) => `${size} MB`)], rows);
}

/** One word of the vocabulary in ten. */
const dictionaryWords = words.slice(0, 10_000);
const compileDictionary = () =>
  Filter.compile(dictionaryWords.map((pattern) => ({ pattern, action: () => '#' })));

function dictionary() {
  const start = cpuMs();
  const filter = compileDictionary();
  const compileMs = cpuMs() - start;
  // With the longest words first, the alternation too takes the longest match.
  const native = new RegExp(dictionaryWords.toSorted((a, b) => b.length - a.length).join('|'), 'g');
  const [[ours, theirs]] = race([() => filter.run(log), () => log.replace(native, '#')], 3);
  return table(
    ['10,000 words in the same 10 MB, ms', 'Filter', 'RegExp', 'RegExp ÷ Filter', 'Filter.compile'],
    [['replace each', figure(ours), figure(theirs), times(theirs / ours), figure(compileMs)]],
  );
}

async function stream() {
  const bytes = Buffer.from(log);
  const [chunkSize, marks] = [2 ** 16, [100, 500, 1000]];
  const rows = [];
  let [sent, at, peak] = [0, 0, 0];
  const source = new ReadableStream({
    pull(controller) {
      const chunk = bytes.subarray(at, at + chunkSize);
      controller.enqueue(chunk);
      at = (at + chunk.length) % bytes.length;
      sent += chunk.length;
      peak = Math.max(peak, process.memoryUsage.rss());
      if (sent < marks[rows.length] * MEGABYTE) return;
      rows.push([
        `${marks[rows.length]} MB`,
        figure((cpuMs() - start) / 1000),
        figure(peak / MEGABYTE),
      ]);
      if (rows.length === marks.length) controller.close();
    },
  });
  const filtered = source.pipeThrough(compileDictionary().stream());
  const start = cpuMs();
  await filtered.pipeTo(new WritableStream());
  return table(
    ['That filter as a stream, after', 'Seconds', 'Peak memory of the process, MB'],
    rows,
  );
}

// The stream goes first, so that the others' garbage is no part of its memory.
const sections = { stream, search, growth, dictionary };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
for (const name of chosen) {
  if (!Object.hasOwn(sections, name)) throw new Error(`There is no section "${name}".`);
  console.log(`${await sections[name]()}\n`);
}
