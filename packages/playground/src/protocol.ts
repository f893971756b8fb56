// What the page asks of the worker, and what it gets back. A job answers several times, each time
// with all that it knows so far, so that a quick verdict does not wait for a slow pattern.

import type { Relation } from '@finitary/ops';
import type { Dialect } from '@finitary/regex';
import type { Settings, Stage } from './state/settings.js';

/** Why there is no result. */
export interface Problem {
  readonly kind: 'input' | 'limit' | 'bug';
  readonly message: string;
  /** The key of the operand at fault. */
  readonly operand?: string;
  /** The place of the fault in that operand's text. */
  readonly offset?: number;
}

/** A result, or why there is none. */
export type Outcome<T> =
  | { readonly value: T; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: Problem };

/** A pattern that was worked out. */
export interface Printed {
  readonly source: string;
  readonly flags: string;
  readonly dialect: Dialect;
}

/** A part of the Venn diagram. */
export type RegionName = 'onlyLeft' | 'both' | 'onlyRight';

/** The words in a part of the Venn diagram that is not empty. */
export interface Region {
  /** A shortest one, quoted. */
  readonly witness: string;
  readonly count?: string;
  readonly pattern?: Outcome<Printed>;
}

/** The answer of Compare. */
export interface Compared {
  readonly relation: Relation;
  readonly regions: Partial<Record<RegionName, Region>>;
  readonly notes: readonly string[];
}

/** Where an automaton is after a prefix of a word. */
export interface Frame {
  readonly states: readonly number[];
  /** The edges that led there. */
  readonly edges: readonly (readonly [from: number, to: number])[];
  readonly accepting: boolean;
}

/** A word's way through an automaton. There is one more frame than there are symbols. */
export interface Run {
  readonly symbols: readonly string[];
  readonly frames: readonly Frame[];
}

/** How far state elimination has come. */
export interface Elimination {
  readonly eliminated: readonly number[];
  readonly remaining: readonly { readonly state: number; readonly name: string }[];
  /** The cheapest state to eliminate. */
  readonly next: number | undefined;
  /** The last label, once no state remains. */
  readonly result: Printed | undefined;
}

/** One stage of Explore. */
export interface Shown {
  readonly svg: Outcome<string>;
  readonly run?: Outcome<Run>;
  readonly elimination?: Elimination;
}

/** The answer of Explore. */
export interface Explored {
  readonly shown: Outcome<Shown>;
  /** The number of states, or `null` where it is past the limit. */
  readonly sizes: Partial<Record<Stage, number | null>>;
  readonly notes: readonly string[];
}

/** A stretch of text, in code units. */
export type Span = readonly [start: number, end: number];

/** The answer of Match. */
export interface Matched {
  readonly count: number;
  /** The name or else the number of each group. */
  readonly groups: readonly string[];
  /** The first matches. */
  readonly matches: readonly { readonly span: Span; readonly groups: (Span | undefined)[] }[];
}

/** A format to download. */
export type Format = 'svg' | 'dot' | 'json' | 'jflap';

/** The input of each job. */
export interface Inputs extends Settings {
  download: Settings['explore'] & { format: Format };
}

/** The answer of each job. */
export interface Answers {
  compare: Compared;
  explore: Explored;
  match: Matched;
  download: string;
}

/** The name of a job. */
export type Job = keyof Inputs;

/** A message to the worker. */
export interface Request<J extends Job = Job> {
  readonly job: J;
  readonly input: Inputs[J];
}

/** A message from the worker. It is `'idle'` when it has started, and after each job. */
export type Reply = Outcome<Answers[Job]> | 'idle';
