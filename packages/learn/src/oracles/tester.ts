import { checkIterable } from '@finitary/core/internal';
import type { Inputs, Machine } from '../machine/machine.js';
import { inputsOf, wordOf } from '../machine/models.js';
import type { Teacher } from '../system/teacher.js';
import type { SystemTester } from './oracle.js';

/** Tests a hypothesis against the system, as many words at once as the teacher allows. */
export function testerOf<I>(teacher: Teacher<I>, hypothesis: Machine): SystemTester<I> {
  const { alphabet, meter, concurrency } = teacher;

  async function failureAmong(batch: Inputs[]): Promise<Inputs | undefined> {
    const before = meter.queries;
    try {
      await meter.poll();
      await teacher.askAll(batch);
    } finally {
      meter.testQueries += meter.queries - before;
    }
    return batch.map((word) => teacher.refutation(hypothesis, word)).find(Boolean);
  }

  return {
    async firstFailure(words) {
      let batch: Inputs[] = [];
      let failure: Inputs | undefined;
      for (const word of checkIterable(words, 'words')) {
        if (batch.push(inputsOf(alphabet, word)) < concurrency) continue;
        failure = await failureAmong(batch);
        batch = [];
        if (failure) break;
      }
      failure ??= await failureAmong(batch);
      return failure && wordOf(alphabet, failure);
    },
  };
}
