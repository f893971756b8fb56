import type { Limits } from '@finitary/core';
import { Option } from 'commander';
import type { Terminal } from '../terminal/terminal.js';
import { counted } from '../terminal/visible.js';
import { parseBound, parseDuration, parseSize } from './values.js';

/** The values of {@link limitFlags}. */
export interface LimitFlags {
  readonly maxStates?: number;
  readonly maxMemory?: number;
  readonly timeout?: number;
}

/** The flags that bound a command's work. */
export function limitFlags(): Option[] {
  return [
    new Option('--max-states <n>', 'the most states to build (default: 2M)').argParser(parseBound),
    new Option('--max-memory <size>', 'the most working memory (default: 1G)').argParser(parseSize),
    new Option('--timeout <time>', 'the longest time, in seconds or as 500ms or 2min').argParser(
      parseDuration,
    ),
  ].map((flag) => flag.helpGroup('Limits (none lifts one):'));
}

/** Gives the limits for each next operation of a command. They all share one deadline. */
export function limitsOf(flags: LimitFlags, terminal: Terminal): () => Limits {
  const { maxStates, maxMemory, timeout = Infinity } = flags;
  const deadline = Date.now() + timeout;
  return () => ({
    maxStates,
    maxMemory,
    timeoutMs: Math.max(0, deadline - Date.now()),
    onProgress: ({ operation, states }) =>
      terminal.progress(`${operation}: ${counted(states, 'state')}`),
  });
}
