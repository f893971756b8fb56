import { deepStrictEqual as same } from 'node:assert';
import { expect } from 'chai';
import fc from 'fast-check';
import { Alphabet } from 'finitary';
import { ClassMap, RangeSet } from '@finitary/core/internal';
import { check, upTo } from './support.js';

/** The members of a bit mask, and their set. */
const membersOf = (mask) => upTo(8).filter((i) => mask & (1 << i));
const setOf = (mask) => RangeSet.of(...membersOf(mask).reverse());

describe('RangeSet', () => {
  it('agrees with bit masks on all pairs of subsets of five', () => {
    for (const a of upTo(32)) {
      const set = setOf(a);
      same([[...set], set.size, set.isEmpty], [membersOf(a), membersOf(a).length, a === 0]);
      same(
        [-1, ...upTo(6)].filter((i) => set.has(i)),
        membersOf(a),
      );
      same(set.complement(5).bounds, setOf(31 - a).bounds);
      for (const b of upTo(32)) {
        const other = setOf(b);
        const results = [
          set.union(other),
          RangeSet.unionOf([set, other]),
          set.intersect(other),
          set.minus(other),
        ];
        same(
          results.map((r) => r.bounds),
          [a | b, a | b, a & b, a & ~b].map((m) => setOf(m).bounds),
        );
        same(
          [set.isSubsetOf(other), set.equals(other), set.key === other.key],
          [(a & ~b) === 0, a === b, a === b],
        );
      }
    }
  });

  it('joins ranges that touch or overlap', () => {
    expect(
      RangeSet.fromRanges([
        [9, 9],
        [2, 3],
        [0, 5],
        [6, 7],
      ]).ranges(),
    ).to.deep.equal([
      [0, 7],
      [9, 9],
    ]);
    expect(RangeSet.range(3, 2).isEmpty).to.equal(true);
  });
});

describe('ClassMap', () => {
  const alphabet = Alphabet.integers(0, 7);

  it('puts two symbols together exactly when no set separates them', () => {
    check(
      fc.property(fc.array(fc.nat(255), { maxLength: 5 }), fc.nat(255), (masks, probe) => {
        const classes = ClassMap.separating(alphabet, masks.map(setOf));
        const signatures = upTo(8).map((i) => masks.map((mask) => (mask >> i) & 1).join());
        const distinct = [...new Set(signatures)];
        const expected = signatures.map((signature) => distinct.indexOf(signature));
        same(
          upTo(8).map((i) => classes.classOf(i)),
          expected,
        );
        same(
          classes.sets.map((set) => [...set]),
          distinct.map((_, id) => upTo(8).filter((i) => expected[i] === id)),
        );
        same(
          classes.classesIn(setOf(probe)),
          [...new Set(membersOf(probe).map((i) => expected[i]))].sort(),
        );
        same(classes.equals(ClassMap.separating(alphabet, masks.toReversed().map(setOf))), true);
      }),
    );
  });

  it('has one identity for an alphabet, and a single class unless that is empty', () => {
    expect(ClassMap.fromRuns(alphabet, upTo(8), upTo(8).reverse())).to.equal(
      ClassMap.identity(alphabet),
    );
    expect([alphabet, Alphabet.of()].map((a) => ClassMap.single(a).count)).to.deep.equal([1, 0]);
    expect(ClassMap.single(alphabet).equals(ClassMap.single(Alphabet.integers(1, 8)))).to.equal(
      false,
    );
  });
});
