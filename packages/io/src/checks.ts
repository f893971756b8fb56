// Checks of options, for callers whom the types do not reach.

import { ArgumentError } from '@finitary/core';
import {
  badArgument,
  checkAlphabet,
  checkObject,
  checkOptional,
  describeValue,
} from '@finitary/core/internal';
import type { DecodeOptions, ReadOptions, WriteOptions } from './options.js';

/** Checks the options that all readers have. */
export function checkReadOptions(options: ReadOptions<unknown, unknown>): void {
  const { alphabet, labels } = checkDecodeOptions(options);
  if (alphabet !== undefined) checkAlphabet(alphabet);
  if (labels !== undefined) checkChoice(labels, ['split', 'whole'], 'labels');
  for (const name of ['accepting', 'epsilon', 'variables'] as const) {
    const list: unknown = options[name];
    if (list === undefined || (Array.isArray(list) && list.every(isName))) continue;
    throw badArgument(name, 'an array of strings', list);
  }
  checkCodecs(options, 'decode');
}

function isName(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

/** Checks the options of everything that turns bytes into text, and returns them. */
export function checkDecodeOptions<T extends DecodeOptions>(options: T): T {
  checkOptional(checkObject(options).onWarning, 'function', 'onWarning');
  return options;
}

/** Checks the options that all writers have. */
export function checkWriteOptions<I, O>(options: WriteOptions<I, O>): void {
  checkCodecs(checkObject(options), 'encode');
}

function checkCodecs(options: { codec?: object; outputCodec?: object }, method: string): void {
  for (const name of ['codec', 'outputCodec'] as const) {
    if (options[name] === undefined || typeof Object(options[name])[method] === 'function')
      continue;
    throw new ArgumentError(`The option ${name} needs a method ${method}.`, name);
  }
}

/** Returns the value of an option that must be one of a few strings. */
export function checkChoice<T extends string>(value: T, choices: readonly T[], option: string): T {
  if (choices.includes(value)) return value;
  throw new ArgumentError(
    `The option ${option} must be one of ${choices.join(', ')}, but is ${describeValue(value)}.`,
    option,
  );
}
