import { ArgumentError } from '@finitary/core';
import { describeValue } from '@finitary/core/internal';

/** The flags that bear on what a pattern matches. */
export interface Flags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** `u` or `v`: characters are code points. */
  readonly unicode: boolean;
  /** `v`. */
  readonly unicodeSets: boolean;
  readonly sticky: boolean;
}

/** Reads the flags of a `RegExp`. `d` and `g` are allowed, and change nothing. */
export function parseFlags(text: string): Flags {
  const fault = text === '' ? undefined : faultOf(text);
  if (fault) throw new ArgumentError(`Invalid flags ${describeValue(text)}: ${fault}.`, 'flags');
  return {
    ignoreCase: text.includes('i'),
    multiline: text.includes('m'),
    dotAll: text.includes('s'),
    unicode: text.includes('u') || text.includes('v'),
    unicodeSets: text.includes('v'),
    sticky: text.includes('y'),
  };
}

function faultOf(text: string): string | undefined {
  if (typeof text !== 'string') return 'they must be a string';
  for (const flag of text) {
    if (!'dgimsuvy'.includes(flag)) return `${describeValue(flag)} is none of d g i m s u v y`;
    if (text.indexOf(flag) !== text.lastIndexOf(flag)) return `${flag} is given twice`;
  }
  return text.includes('u') && text.includes('v') ? 'u and v exclude each other' : undefined;
}
