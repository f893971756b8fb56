// Everything that the user can set, by view. These names and values are also the format of links,
// so none may be renamed, and no blank value may change.

import type { Dialect } from '@finitary/regex';

/** A typed pattern with its flags, or else the name of a file and its text, under the key `K`. */
export type OperandSettings<K extends string> = Record<K | `${K}Flags` | `${K}File`, string>;

/** How patterns are read. */
export interface Reading {
  dialect: Dialect;
  mode: 'full' | 'search';
}

/** What Explore shows. */
export type Stage = 'nfa' | 'dfa' | 'minimal' | 'regex';

/** The settings of each view. */
export interface Settings {
  compare: OperandSettings<'left' | 'right'> & Reading;
  explore: OperandSettings<'pattern'> &
    Reading & {
      stage: Stage;
      word: string;
      colour: 'partition' | 'none';
      /** The states eliminated so far, in order, between dots. */
      eliminated: string;
    };
  match: OperandSettings<'pattern'> & { dialect: Dialect; text: string };
}

/** The name of a view. */
export type View = keyof Settings;

const NO_PATTERN = { pattern: '', patternFlags: '', patternFile: '' };
const READING: Reading = { dialect: 'javascript', mode: 'full' };

/** The value of each setting that a link or an example leaves out. */
export const BLANK: Settings = {
  compare: {
    left: '',
    leftFlags: '',
    leftFile: '',
    right: '',
    rightFlags: '',
    rightFile: '',
    ...READING,
  },
  explore: {
    ...NO_PATTERN,
    ...READING,
    stage: 'minimal',
    word: '',
    colour: 'partition',
    eliminated: '',
  },
  match: { ...NO_PATTERN, dialect: 'javascript', text: '' },
};

/** The values of the settings that are not free text. */
export const CHOICES: Partial<Record<string, readonly string[]>> = {
  dialect: ['javascript', 'extended', 'textbook'],
  mode: ['full', 'search'],
  stage: ['nfa', 'dfa', 'minimal', 'regex'],
  colour: ['partition', 'none'],
};

/** One operand, taken out of the settings. */
export interface Operand {
  readonly key: string;
  readonly text: string;
  readonly flags: string;
  /** The name of the file that `text` came from. It is empty for a pattern. */
  readonly file: string;
}

/** The operand under a key. */
export function operandOf<K extends string>(
  settings: OperandSettings<NoInfer<K>>,
  key: K,
): Operand {
  return { key, text: settings[key], flags: settings[`${key}Flags`], file: settings[`${key}File`] };
}

/** The settings that put an operand under a key. */
export function settingsOf<K extends string>(
  key: K,
  { text, flags, file }: Omit<Operand, 'key'>,
): OperandSettings<K> {
  return { [key]: text, [`${key}Flags`]: flags, [`${key}File`]: file } as OperandSettings<K>;
}
