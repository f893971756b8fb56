import {
  Alphabet,
  type Dfa,
  LStar,
  type Mealy,
  SampleSetOracle,
  type Word,
  chainOracles,
  exactOracle,
  learnDfa,
  learnMealy,
  randomWpOracle,
  wpOracle,
} from 'finitary';

export async function inferred(target: Dfa<string>): Promise<unknown[]> {
  const dfa: Dfa<string> = (
    await learnDfa({
      alphabet: 'ab',
      membership: (word) => word.toText() === 'ab',
      equivalence: chainOracles(new SampleSetOracle(), wpOracle(), exactOracle(target)),
    })
  ).model;
  const own = await learnDfa({
    alphabet: 'ab',
    membership: async (word) => word.length > 1,
    equivalence: (hypothesis) => (hypothesis.accepts('ab') ? undefined : 'ab'),
  });
  const mealy: Mealy<number, boolean> = (
    await learnMealy({
      alphabet: Alphabet.of(1, 2),
      membership: { reset: () => undefined, step: async (input) => input > 1 },
      equivalence: randomWpOracle({ seed: 1 }),
    })
  ).model;
  const tests = chainOracles(wpOracle(), randomWpOracle());
  const tested = await learnDfa({ alphabet: [1], membership: () => true, equivalence: tests });
  const numeric: Dfa<number> = tested.model;
  await learnDfa({
    alphabet: 'ab',
    membership: () => true,
    equivalence: { exact: true, findCounterexample: (h) => (h.accepts('') ? undefined : '') },
  });
  const learner = LStar.mealy({ alphabet: 'ab', membership: (word) => [...word].map(Number) });
  const cell: Word<number> = learner.table().shortRows[0].cells[0];

  // @ts-expect-error An acceptor answers with a boolean.
  await learnDfa({ alphabet: 'ab', membership: (word) => word.length });
  // @ts-expect-error Its reset tells whether the empty word is accepted.
  await learnDfa({ alphabet: 'ab', membership: { reset: () => undefined, step: () => true } });
  // @ts-expect-error There is no such algorithm.
  await learnDfa({ alphabet: 'ab', membership: () => true, algorithm: 'ttt' });
  return [dfa, own, mealy, numeric, cell];
}
