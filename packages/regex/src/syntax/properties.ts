// The members of `\p{…}`. A `RegExp` can confirm a string but not list them, so a property of
// strings is known only if UTS #51 gives it a shape with few enough candidates to try. Tag and ZWJ
// sequences have none, and `RGI_Emoji` includes both.

import { RangeSet } from '@finitary/core/internal';
import { propertySet, scan } from './character-sets.js';
import { ClassValue } from './class-value.js';

/** The shapes of the strings of a property. A shape has a class for each position. */
const SHAPES: Readonly<Record<string, string[][] | undefined>> = {
  Basic_Emoji: [['\\p{Emoji}'], ['\\p{Emoji}', '\\ufe0f']],
  Emoji_Keycap_Sequence: [['[#*0-9]', '\\ufe0f', '\\u20e3']],
  RGI_Emoji_Flag_Sequence: [['\\p{RI}', '\\p{RI}']],
  RGI_Emoji_Modifier_Sequence: [['\\p{EBase}', '\\p{EMod}']],
};

const known = new Map<string, ClassValue | undefined>();

/** The members of `\p{name}`, or `undefined` if the host cannot give them. */
export function propertyMembers(name: string, ofStrings: boolean): ClassValue | undefined {
  if (!known.has(name)) {
    try {
      known.set(name, ofStrings ? stringsWith(name) : new ClassValue(propertySet(name)));
    } catch {
      // The grammar knows a property that is newer than the host.
      return undefined;
    }
  }
  return known.get(name);
}

function stringsWith(name: string): ClassValue | undefined {
  const test = new RegExp(`^\\p{${name}}$`, 'v');
  const members = SHAPES[name]
    ?.flatMap(candidatesOf)
    .filter((codes) => test.test(String.fromCodePoint(...codes)));
  if (!members) return undefined;
  const characters = RangeSet.of(...members.filter(({ length }) => length === 1).flat());
  const strings = ClassValue.ofStrings(members.filter(({ length }) => length > 1));
  return ClassValue.unionOf([new ClassValue(characters), strings]);
}

function candidatesOf(shape: readonly string[]): number[][] {
  let strings: number[][] = [[]];
  for (const set of shape.map((source) => scan(source))) {
    strings = strings.flatMap((string) => Array.from(set, (code) => [...string, code]));
  }
  return strings;
}
