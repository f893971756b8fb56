// The worker: it does the jobs that the page sends, one at a time.

import type { Answers, Inputs, Job, Reply, Request } from '../protocol.js';
import { compareJob } from './compare.js';
import { downloadJob, exploreJob } from './explore.js';
import { matchJob } from './match.js';
import { problemOf } from './problems.js';

type Answering<T> = Iterable<T> | AsyncIterable<T>;

const JOBS: { [J in Job]: (input: Inputs[J]) => Answering<Answers[J]> } = {
  compare: compareJob,
  explore: exploreJob,
  match: matchJob,
  download: downloadJob,
};

const send = (reply: Reply): void => postMessage(reply);

async function work<J extends Job>({ job, input }: Request<J>): Promise<void> {
  try {
    for await (const value of JOBS[job](input)) send({ value });
  } catch (error) {
    send({ problem: problemOf(error) });
  }
  send('idle');
}

addEventListener('message', ({ data }: MessageEvent<Request>) => void work(data));
send('idle');
