// What kind of symbols an alphabet has, which decides how its words are typed and shown.

import { Alphabet } from './alphabet.js';
import { isCharacter } from './characters.js';

/** Whether the alphabet is all of the code units or all of the code points. */
export function isText(alphabet: Alphabet<unknown>): boolean {
  return alphabet.equals(Alphabet.codeUnits) || alphabet.equals(Alphabet.codePoints);
}

/** Whether every symbol is one character, so that a word is a string. */
export function isCharacters(alphabet: Alphabet<unknown>): boolean {
  if (isText(alphabet)) return true;
  for (const symbol of alphabet) if (!isCharacter(symbol)) return false;
  return true;
}
