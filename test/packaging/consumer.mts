// A user's program. It is compiled and run against each installed copy of the package.

import { type Dfa, fromRegex, isEquivalent, minimize, toRegExp } from 'finitary';
import { Alphabet } from 'finitary/core';
import { fromJflap, toJflap } from 'finitary/io';
import { exactOracle, learnDfa } from 'finitary/learn';
import { Matcher } from 'finitary/match';
import { readAutomaton } from 'finitary/node';
import { isSubset } from 'finitary/ops';
import { parseRegex } from 'finitary/regex';

const alphabet = Alphabet.of('0', '1');
const threes: Dfa<string> = minimize(fromRegex(/(0|1(01*0)*1)*/, { alphabet }));
const { model } = await learnDfa({
  alphabet,
  membership: (word) => threes.accepts(word),
  equivalence: exactOracle(threes),
});

// @ts-expect-error The types are there, and are not `any`.
export const wrong: string = threes.size;

console.log(
  isEquivalent(await readAutomaton('divisible-by-3.dot'), threes),
  isSubset(fromJflap(toJflap(model)), threes),
  toRegExp(threes).test('110'),
  new Matcher(/b+/).find('abbc')?.text,
  String(parseRegex('ab*')),
);
