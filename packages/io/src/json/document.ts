import type { ParseError } from '@finitary/core';
import { describeValue } from '@finitary/core/internal';
import type { JsonValue } from '../options.js';
import type { Source } from '../reading/source.js';
import { type Path, scanJson } from './scanner.js';

/** Repeated keys come from typing. No one types more than this, and the scan would double the time. */
const MAX_TYPED_LENGTH = 1_000_000;

/** A JSON object, any of whose keys may be missing. */
export type JsonObject = Readonly<Record<string, JsonValue | undefined>>;

/** Whether a JSON value is an object, and not an array or null. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A parsed JSON object whose faults can be reported by line and column. */
export class JsonDocument {
  readonly root: JsonObject;

  constructor(private readonly source: Source) {
    if (source.text.length <= MAX_TYPED_LENGTH) scanJson(source);
    let root: unknown;
    try {
      root = JSON.parse(source.text);
    } catch {
      throw source.malformed('This is not JSON.', scanJson(source));
    }
    if (!isObject(root)) throw this.wrong([], 'an object that describes an automaton', root);
    this.root = root;
  }

  /** The error for a fault in the value at `path`. */
  fault(path: Path, reason: string): ParseError {
    return this.source.malformed(reason, scanJson(this.source, path));
  }

  /** The error for a value that is missing, or of the wrong kind. */
  wrong(path: Path, expected: string, value: unknown): ParseError {
    if (value === undefined)
      return this.fault(path, `"${path.at(-1)}" is missing: give ${expected}.`);
    return this.fault(path, `Expected ${expected}, but found ${describeValue(value)}.`);
  }

  /** The array under a key of the root. */
  array(key: string, expected: string): readonly JsonValue[] {
    const value = this.root[key];
    if (Array.isArray(value)) return value as JsonValue[];
    throw this.wrong([key], `an array of ${expected}`, value);
  }

  /** The string under a key of the root, if the key is there. */
  optionalString(key: string): string | undefined {
    const value = this.root[key];
    if (value === undefined || typeof value === 'string') return value;
    throw this.wrong([key], 'a string', value);
  }
}
