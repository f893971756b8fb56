// Takes each pattern of a corpus to its minimal DFA and back, and sends the figures to the parent.
// Arguments: the corpus, the index of the first pattern, and the step to the next.

import { LimitError, UnsupportedError, fromRegex, minimize, toRegExp, toRegex } from 'finitary';
import { readJsonLines } from '../../test/support/corpora.js';
import { lengthOf } from './length.js';

/** A DFA with more states is left out: the point is the pattern, not the way to the DFA. */
const MAX_STATES = 20_000;

function unlessRefused(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError || error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** The figures for one record; none if it has no DFA. A refused pattern is infinitely long. */
function measure({ source, flags, refaLength }) {
  const limits = { maxStates: MAX_STATES };
  const dfa = unlessRefused(() => minimize(fromRegex(source, { flags, ...limits }), limits));
  if (!dfa) return [];
  const before = process.cpuUsage();
  const regex = unlessRefused(() => toRegex(dfa));
  const ms = process.cpuUsage(before).user / 1000;
  const length = regex ? lengthOf(String(regex)) : Infinity;
  // refa may use the i flag, and so may toRegExp. Its anchors and their group are not counted.
  const frame = regex?.node.kind === 'union' ? '^()$' : '^$';
  const withFlags =
    regex && length > refaLength ? lengthOf(toRegExp(dfa).source) - frame.length : length;
  return [{ original: lengthOf(source), refaLength, length, withFlags, ms }];
}

const [name, first, stride] = process.argv.slice(2);
const records = readJsonLines('regex', `${name}.jsonl`);
process.send(records.filter((_, i) => i % stride === Number(first)).flatMap(measure));
