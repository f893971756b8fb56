// The unread input of a run, as a row of segments. They are never joined: that would copy a long
// pending match again for each chunk, and the rest of the input for each text pushed back.

import type { Position } from '@finitary/core';
import { NONE, isHighSurrogate } from '@finitary/core/internal';
import { symbolAt } from '../program/symbols.js';
import { joinText } from '../text-builder.js';
import { LineCounter } from './line-counter.js';

/** How far a rule can see past either end of its match: one character, which may be a pair. */
export const MARGIN = 2;

/** A piece of the input, which is not empty, and the position at which it starts. */
export interface Segment {
  readonly text: string;
  readonly start: number;
}

/** Positions are offsets in the input. Text that is pushed back takes those before the unread. */
export class Input {
  /** The symbols before this position are certain. A high surrogate waits for what follows it. */
  available = 0;
  /** Whether no more will come. */
  closed = false;
  private end = 0;
  private segments: Segment[] = [];
  /** The segments before this index are forgotten. */
  private head = 0;
  private recent: Segment = { text: '', start: 0 };
  private readonly lines = new LineCounter();

  append(text: string): void {
    if (text === '') return;
    this.segments.push({ text, start: this.end });
    this.end += text.length;
    this.endsWith(text);
  }

  close(): void {
    this.closed = true;
    this.available = this.end;
  }

  /** The segment that holds a position, or the nearest one. */
  segmentAt(at: number): Segment {
    const { start, text } = this.recent;
    if (at < start || at >= start + text.length) this.recent = this.segments[this.indexAt(at)];
    return this.recent;
  }

  /** As much of the text from `from` to `to` as there is. */
  slice(from: number, to: number): string {
    let result = '';
    for (let at = Math.max(from, this.start), end = Math.min(to, this.end); at < end;) {
      const { text, start } = this.segmentAt(at);
      result = joinText(result, text.slice(at - start, end - start));
      at = start + text.length;
    }
    return result;
  }

  /** A segment that holds the text from `from` to `to`, with the margin that there is around it. */
  around(from: number, to: number): Segment {
    const segment = this.segmentAt(from);
    const { text, start } = segment;
    if (from - MARGIN >= start && to + MARGIN <= start + text.length) return segment;
    return {
      text: this.slice(from - MARGIN, to + MARGIN),
      start: Math.max(from - MARGIN, this.start),
    };
  }

  /** The code unit at a position, or `NONE` outside the input. */
  unitAt(at: number): number {
    const { text, start } = this.segmentAt(at);
    return at >= start && at - start < text.length ? text.charCodeAt(at - start) : NONE;
  }

  /** The symbol at a position, which may lie just outside the input. */
  symbolAt(at: number): number {
    return symbolAt(this.slice(at - 1, at + 2), Math.min(at - this.start, 1));
  }

  /** The line and column of a position. They never go back, so pushed text has its place's. */
  positionAt(at: number): Position {
    const { lines } = this;
    while (lines.offset < at) {
      const { text, start } = this.segmentAt(lines.offset);
      lines.read(text.slice(lines.offset - start, at - start));
    }
    return lines.position;
  }

  /** Lets go of the segments that matching from `at` on cannot need. */
  forgetBefore(at: number): void {
    if (at - MARGIN <= this.start) return;
    this.positionAt(at);
    const head = this.indexAt(at - MARGIN);
    this.segments.fill(this.segments[head], this.head, head);
    this.head = head;
    if (2 * head > this.segments.length)
      [this.segments, this.head] = [this.segments.slice(head), 0];
  }

  /** Puts text before the position `at`. What was read before it stays as its left margin. */
  insert(at: number, text: string): void {
    const inserted = joinText(this.slice(at - MARGIN, at), text);
    this.positionAt(at);
    this.recent = { text: inserted, start: at - inserted.length };
    if (at === this.end) {
      [this.segments, this.head] = [[this.recent], 0];
      return this.endsWith(text);
    }
    this.head = this.indexAt(at);
    const cut = this.segments[this.head];
    this.segments[this.head] = { text: cut.text.slice(at - cut.start), start: at };
    if (this.head > 0) this.segments[--this.head] = this.recent;
    else this.segments.unshift(this.recent);
  }

  private endsWith(text: string): void {
    const waits = !this.closed && isHighSurrogate(text.charCodeAt(text.length - 1));
    this.available = waits ? this.end - 1 : this.end;
  }

  private get start(): number {
    return this.segments.length > 0 ? this.segments[this.head].start : 0;
  }

  private indexAt(at: number): number {
    let [low, high] = [this.head, this.segments.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.segments[middle].start <= at) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
