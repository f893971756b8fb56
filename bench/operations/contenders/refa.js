import { readFileSync } from 'node:fs';
import { CharSet, DFA, NFA } from 'refa';
import { readGraph } from '../graph-file.js';
import { serve } from './protocol.js';
import { refaMinimalDfa } from './refa-pattern.js';

const [operation, ...paths] = process.argv.slice(2);

function build({ symbols, accepting, transitions }) {
  const Kind = operation.endsWith('determinize') ? NFA : DFA;
  const maxCharacter = symbols - 1;
  const sets = Array.from({ length: symbols }, (_, c) => CharSet.fromCharacter(maxCharacter, c));
  const builder = new Kind.Builder(Kind.nodeFactory);
  const nodes = Array.from(accepting, (_, q) => (q === 0 ? builder.initial : builder.createNode()));
  accepting.forEach((flag, q) => flag && builder.makeFinal(nodes[q]));
  for (const t of transitions()) {
    for (let i = 0; i < t.length; i += 3) {
      builder.linkNodes(nodes[t[i]], nodes[t[i + 2]], sets[t[i + 1]]);
    }
  }
  return Kind.fromBuilder(builder, { maxCharacter });
}

const complementOf = (dfa) => {
  const copy = dfa.copy(DFA.nodeFactory);
  copy.complement(DFA.nodeFactory);
  return copy;
};
const isWithin = (a, b) => DFA.fromIntersection(a, complementOf(b), DFA.nodeFactory).isEmpty;

const operations = {
  minimize: (a) => (a.minimize(), a),
  determinize: (a) => DFA.fromFA(a, DFA.nodeFactory),
  product: (a, b) => DFA.fromIntersection(a, b, DFA.nodeFactory),
  equivalence: (a, b) => isWithin(a, b) && isWithin(b, a),
};
const sizeOf = (result) => (typeof result === 'boolean' ? Number(result) : result.countNodes());
const total = (results) => results.reduce((sum, result) => sum + sizeOf(result), 0);

if (operation === 'patterns') {
  const patterns = JSON.parse(readFileSync(paths[0], 'utf8'));
  serve({ run: () => patterns.map(refaMinimalDfa), summarize: total });
} else if (operation.startsWith('tiny-')) {
  const apply = operations[operation.slice('tiny-'.length)];
  const graphs = paths.map(readGraph).map((graph) => {
    const pieces = [...graph.transitions()];
    return { ...graph, transitions: () => pieces };
  });
  const automata = graphs.map(build);
  // refa minimizes in place, so each call needs an automaton of its own.
  const at = (i) =>
    operation === 'tiny-minimize' ? build(graphs[i % graphs.length]) : automata[i % graphs.length];
  serve({
    prepare: () => Array.from({ length: 100_000 }, (_, i) => at(i)),
    // Keeping only one round of results spares refa the cost of a heap that holds them all.
    run(operands) {
      const results = [];
      operands.forEach((a, i) => {
        results[i % graphs.length] = apply(a, operands[(i + 1) % operands.length]);
      });
      return results;
    },
    summarize: (results) => (total(results) * 100_000) / graphs.length,
  });
} else {
  serve({
    prepare: () => paths.map(readGraph).map(build),
    run: (automata) => operations[operation](...automata),
    summarize: sizeOf,
  });
}
