import { ArgumentError, type Dfa, type Mealy, Word } from '@finitary/core';
import {
  badArgument,
  checkFunction,
  checkIterable,
  checkObject,
  describeValue,
  symbolsOf,
} from '@finitary/core/internal';
import { describeWord } from '../errors.js';
import { checkModel } from '../machine/models.js';
import type { Awaitable } from '../system/membership.js';
import type { EquivalenceOracle } from './oracle.js';

interface Sample<I> {
  /** A string stays one until the alphabet says how to split it. */
  readonly word: Word<I> | string;
  readonly expected: boolean | Word<unknown>;
}

/**
 * Tests each hypothesis against words whose answers are known, at no cost in queries. An answer is
 * a boolean for a DFA. For a Mealy machine it is the outputs of the word, or only its last ones:
 * the inputs before those are then a prefix whose outputs do not matter.
 */
export class SampleSetOracle<I = string> implements EquivalenceOracle<I> {
  private readonly samples = new Set<Sample<I>>();
  private readonly removeUnsuccessful: boolean;

  /** With `removeUnsuccessful`, a sample that a hypothesis passes is not tried again. */
  constructor(options: { readonly removeUnsuccessful?: boolean } = {}) {
    this.removeUnsuccessful = checkObject(options).removeUnsuccessful ?? false;
  }

  /** The number of samples. */
  get size(): number {
    return this.samples.size;
  }

  /** Adds a word with its answer. */
  add(word: Iterable<I> | string, expected: boolean | Iterable<unknown>): this {
    if (typeof expected !== 'boolean' && !(Symbol.iterator in Object(expected))) {
      throw badArgument('expected', 'true, false or a word of outputs', expected);
    }
    this.samples.add({
      word: typeof word === 'string' ? word : Word.from(word),
      expected: typeof expected === 'boolean' ? expected : Word.from(expected),
    });
    return this;
  }

  /** Adds pairs of a word and its answer. */
  addAll(samples: Iterable<readonly [Iterable<I> | string, boolean | Iterable<unknown>]>): this {
    for (const sample of checkIterable(samples, 'samples')) {
      if (!Array.isArray(sample))
        throw badArgument('samples', 'pairs of a word and its answer', sample);
      this.add(sample[0], sample[1]);
    }
    return this;
  }

  /** Adds words with the answers that a membership function gives them now. */
  async addAnswered(
    membership: (word: Word<I>) => Awaitable<boolean | Iterable<unknown>>,
    words: Iterable<Iterable<I> | string>,
  ): Promise<this> {
    checkFunction(membership, 'membership');
    for (const symbols of checkIterable(words, 'words')) {
      const word = Word.from(symbols as Iterable<I>);
      this.add(word, await membership(word));
    }
    return this;
  }

  /** The first sample that the hypothesis gets wrong. It stays in the set. */
  findCounterexample(hypothesis: Dfa<I> | Mealy<I, unknown>): Word<I> | undefined {
    checkModel(hypothesis);
    for (const sample of this.samples) {
      const word = Word.from(symbolsOf(hypothesis.alphabet, sample.word));
      if (!passes(hypothesis, word, sample.expected)) return word;
      if (this.removeUnsuccessful) this.samples.delete(sample);
    }
    return undefined;
  }
}

function passes<I>(
  hypothesis: Dfa<I> | Mealy<I, unknown>,
  word: Word<I>,
  expected: Sample<I>['expected'],
): boolean {
  if (typeof expected === 'boolean') {
    if (hypothesis.kind === 'dfa') return hypothesis.accepts(word) === expected;
  } else if (hypothesis.kind === 'mealy' && expected.length <= word.length) {
    const outputs = hypothesis.run(word).toArray();
    return expected.equals(Word.from(outputs.slice(word.length - expected.length)));
  }
  const needed = hypothesis.kind === 'dfa' ? 'true or false' : 'at most one output for each input';
  const given = typeof expected === 'boolean' ? expected : describeValue(expected.toArray());
  throw new ArgumentError(
    `The sample ${describeWord(word)} expects ${given}, but needs ${needed}.`,
    'expected',
  );
}
