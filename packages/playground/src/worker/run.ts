import { LimitError } from '@finitary/core';
import type { Frame, Run } from '../protocol.js';
import { reveal } from '../text.js';
import { MAX_WORD_LENGTH } from './limits.js';
import { readWord, symbolText } from './notation.js';
import type { Language } from './operands.js';

/** The states that a typed word passes, and the edges that it takes. */
export function runWord(automaton: Language, text: string): Run {
  const word = readWord(text, automaton.alphabet);
  if (word.length > MAX_WORD_LENGTH) {
    const message = `A word to step through can have ${MAX_WORD_LENGTH} symbols at most.`;
    throw new LimitError(message, 'word', MAX_WORD_LENGTH);
  }
  const runner = automaton.start();
  const edgesFrom = (states: number[], targets: (state: number) => number[]): Frame['edges'] =>
    states.flatMap((from) => targets(from).map((to) => [from, to] as const));
  const frameAfter = (taken: Frame['edges']): Frame => ({
    states: runner.states,
    edges: [...taken, ...edgesFrom(runner.states, (from) => automaton.epsilonSuccessors(from))],
    accepting: runner.isAccepting,
  });

  const frames = [frameAfter([])];
  for (const symbol of word) {
    const sources = automaton.alphabet.has(symbol) ? runner.states : [];
    runner.step(symbol);
    frames.push(frameAfter(edgesFrom(sources, (from) => automaton.successors(from, symbol))));
  }
  return { symbols: word.map((symbol) => reveal(symbolText(symbol))), frames };
}
