import type { Settings, View } from './settings.js';

const { raw } = String;

/** The examples of each view, by title. A view opens with its first. */
export const EXAMPLES: { [V in View]: Record<string, Partial<Settings[V]>> } = {
  compare: {
    'Two number formats': { left: raw`-?\d+(\.\d+)?`, right: raw`(0|[1-9]\d*)(\.\d*)?` },
    'A byte, almost': {
      left: raw`25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d`,
      right: raw`[12]?\d?\d`,
    },
    'A safe rewrite': { left: '(a|b)*', right: '(a*b*)*' },
    'Password rules': { left: raw`(?=.*\d)\w{4,}`, right: raw`[a-z]{3,}\d` },
    'Clashing routes': { left: '/users/[^/]+/posts', right: '/users/me/[a-z]+' },
  },
  explore: {
    'Ends in abb': { pattern: '(a|b)*(abb|babb)', stage: 'dfa', word: 'ababb' },
    'A JSON number': { pattern: raw`-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?`, word: '-3.14e8' },
    'Multiples of 3': { pattern: '(0+1(01*0)*1)*', dialect: 'textbook', stage: 'regex' },
    'A C comment': { pattern: raw`/\*~([^]*\*/[^]*)\*/`, dialect: 'extended', word: '/* a **/' },
    'A blow-up': { pattern: '[ab]*a[ab]{40}' },
  },
  match: {
    Dates: {
      pattern: raw`(?<year>\d{4})-(?<month>0[1-9]|1[0-2])-(?<day>[0-3]\d)`,
      text:
        'The order of 2024-02-29 was shipped on 2024-03-04.\n' +
        'Its invoice says 2024-13-01, which is no date.\n' +
        'Payment is due by 2024-04-15.',
    },
    Addresses: {
      pattern: raw`([\w.]+)@((?:\w+\.)+(\w+))`,
      text: 'Write to sales@example.com or help.desk@mail.example.org, but not to nobody@home.',
    },
    'No backtracking': { pattern: '(a+)+b', text: `${'a'.repeat(60)}\naaab` },
  },
};
