import { deepStrictEqual as same } from 'node:assert';
import { expect } from 'chai';
import fc from 'fast-check';
import { Alphabet, ArgumentError, InvalidAutomatonError, Mealy } from 'finitary';
import {
  ClassMap,
  EPSILON,
  IntList,
  NONE,
  RangeSet,
  RowWriter,
  StateSet,
  SymbolTableBuilder,
  TableBuilder,
  bytes,
  ints,
  intsOf,
  tableOf,
} from '@finitary/core/internal';
import { check, nfaFrom, threes, upTo } from './support.js';

const identity = (size) => ClassMap.identity(Alphabet.integers(0, size - 1));

/** A table's transitions as `[from, label, to]`, in their stored order. */
const triplesOf = ({ size, offsets, labels, targets }) =>
  upTo(size).flatMap((q) =>
    upTo(offsets[q + 1] - offsets[q]).map((i) => [
      q,
      labels[offsets[q] + i],
      targets[offsets[q] + i],
    ]),
  );

const sortedSet = (triples) =>
  [...new Map(triples.map((t) => [t.join(), [...t]])).values()].sort(
    (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2],
  );

function withStates(builder, count) {
  for (const q of upTo(count)) builder.addState(q === 1);
  builder.addInitial(0);
  return builder;
}

describe('the table builders', () => {
  it('sort short and long rows, and drop repeats', () => {
    const triple = fc.tuple(fc.nat(2), fc.integer({ min: EPSILON, max: 19 }), fc.nat(3));
    const lists = fc.oneof(
      fc.array(triple, { maxLength: 6 }),
      fc.array(triple, { minLength: 200, maxLength: 220 }),
    );
    check(
      fc.property(lists, fc.boolean(), (triples, inOrder) => {
        const builder = withStates(new TableBuilder(), 4);
        const expected = sortedSet(triples);
        for (const t of inOrder ? expected : triples) builder.add(...t);
        const table = builder.build(identity(20));
        const hasEpsilon = triples.some((t) => t[1] === EPSILON);
        const distinct =
          new Set(expected.map(([q, label]) => `${q} ${label}`)).size === expected.length;
        same(triplesOf(table), expected);
        same([table.hasEpsilon, table.isDeterministic], [hasEpsilon, distinct && !hasEpsilon]);
      }),
      100,
    );
  });

  it('turn symbols and sets into classes without changing a transition', () => {
    const move = fc.tuple(fc.nat(2), fc.uniqueArray(fc.integer({ min: 296, max: 303 })), fc.nat(2));
    check(
      fc.property(fc.array(move, { maxLength: 6 }), (moves) => {
        const builder = withStates(new SymbolTableBuilder(), 3);
        builder.addEpsilon(0, 2);
        builder.addSymbol(2, 300, 0);
        for (const [from, indices, to] of moves) builder.addSet(from, RangeSet.of(...indices), to);
        const table = builder.buildOver(Alphabet.codeUnits);
        const found = upTo(3).flatMap((q) =>
          table.edgesFrom(q).flatMap(([to, set]) => [...set].map((i) => [q, i, to])),
        );
        const given = moves.flatMap(([from, indices, to]) => indices.map((i) => [from, i, to]));
        same(sortedSet(found), sortedSet([...given, [2, 300, 0]]));
        same([...table.epsilonTargets(0)], [2]);
      }),
    );
  });

  it('write rows in order, past their first guess of the size', () => {
    const writer = new RowWriter(undefined, 1, 1);
    for (const q of upTo(40)) {
      for (const label of q === 39 ? [1] : [0, 1]) writer.add(label, (q + label) % 40);
      writer.endRow(q === 7);
    }
    const table = writer.finish(identity(2), [0]);
    expect([table.size, table.accepting.indexOf(1), table.isDense]).to.deep.equal([40, 7, false]);
    expect([table.step(5, 1), table.step(39, 1), table.step(39, 0)]).to.deep.equal([6, 0, NONE]);
  });
});

describe('Table', () => {
  it('has variants that share its rows', () => {
    const table = tableOf(threes());
    const flipped = table.withAccepting(Uint8Array.of(0, 1, 1));
    expect(flipped.targets).to.equal(table.targets);
    expect([flipped.isDense, flipped.accepting[0], table.accepting[0]]).to.deep.equal([true, 0, 1]);
    expect([[1], [0, 1]].map((q) => table.withInitials(intsOf(q)).isDeterministic)).to.deep.equal([
      true,
      false,
    ]);
  });

  it('runs a word whose iterator runs the same NFA', () => {
    const nfa = nfaFrom({
      initials: [0, 3],
      accepting: [2],
      moves: [
        [0, 'a', 1],
        [1, 'b', 2],
      ],
    });
    function* word() {
      yield 'a';
      expect(nfa.accepts('b')).to.equal(false);
      yield 'b';
    }
    expect([nfa.accepts('ab'), nfa.accepts(word())]).to.deep.equal([true, true]);
  });

  it('is refused for anything but a frozen acceptor, with the way out', () => {
    const mealy = Mealy.builder(Alphabet.of()).withInitial(0).create();
    const cases = [
      [/a/, 'fromRegex'],
      [threes().toMutable(), 'freeze'],
      [mealy, 'Mealy'],
      [null, 'null'],
    ];
    for (const [value, hint] of cases) expect(() => tableOf(value)).to.throw(ArgumentError, hint);
    expect(() => threes().successor(3, '0')).to.throw(InvalidAutomatonError, '0 to 2');
    expect(() => threes().accepts(110)).to.throw(ArgumentError, 'word');
  });
});

describe('memory', () => {
  it('hands out zeroed arrays that never overlap', () => {
    const arrays = upTo(600).map((i) => (i % 2 ? ints(i) : bytes(5 * i + 1)));
    arrays.forEach((array, i) => {
      same(array.some(Boolean), false);
      array.fill(1 + (i % 200));
    });
    arrays.forEach((array, i) =>
      same(
        array.every((value) => value === 1 + (i % 200)),
        true,
      ),
    );
  });

  it('grows a list', () => {
    const list = new IntList(undefined, 0);
    for (const i of upTo(100)) list.push(i);
    expect([list.pop(), [...list.view()]]).to.deep.equal([99, upTo(99)]);
  });

  it('clears a set of states without a trace', () => {
    const set = new StateSet(4);
    for (const state of [3, 1, 3]) set.add(state);
    expect([...set.view()]).to.deep.equal([3, 1]);
    set.clear();
    set.add(1);
    expect(upTo(4).filter((state) => set.has(state))).to.deep.equal([1]);
  });
});
