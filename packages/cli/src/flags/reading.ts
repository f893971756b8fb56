import { Option } from 'commander';
import { type LimitFlags, limitFlags } from './limits.js';
import { parseSize } from './values.js';

/** The values of {@link readingFlags}. */
export interface ReadingFlags extends LimitFlags {
  readonly search?: boolean;
  readonly dialect?: (typeof DIALECTS)[number];
  readonly alphabet?: string;
  readonly from?: (typeof FORMATS)[number];
  readonly initial?: string[];
  readonly accepting?: string[];
  readonly epsilon?: string[];
  readonly variables?: string[];
  readonly labels?: 'split' | 'whole';
  readonly acceptor?: boolean;
  readonly maxBytes?: number;
}

const DIALECTS = ['javascript', 'textbook', 'extended'] as const;
const FORMATS = ['dot', 'json', 'jflap', 'mata', 'att', 'regex'] as const;

/** The flag that chooses the syntax of patterns. */
export function dialectFlag(): Option {
  return new Option('--dialect <name>', 'the syntax of patterns').choices(DIALECTS);
}

/** The flag that lists the symbols. */
export function alphabetFlag(): Option {
  return new Option('--alphabet <symbols>', 'the symbols: abc, open,close, [a-z0-9] or ["a",","]');
}

/** The flags of every command that has operands: how to read them, and the limits. */
export function readingFlags(): Option[] {
  const repeatable = (flags: string, description: string): Option =>
    new Option(flags, `${description} (repeatable)`).argParser<string[]>((value, earlier = []) => [
      ...earlier,
      value,
    ]);
  const patterns = [
    new Option('--search', 'a pattern stands for the strings that contain a match'),
    dialectFlag(),
    alphabetFlag(),
  ];
  const files = [
    new Option('--from <format>', 'the format, if the content does not tell').choices(FORMATS),
    repeatable('--initial <state>', 'an initial state'),
    repeatable('--accepting <state>', 'an accepting state'),
    new Option('--labels <how>', 'whether a,b is two symbols or one').choices(['split', 'whole']),
    repeatable('--epsilon <label>', 'a label that means epsilon'),
    new Option('--acceptor', 'AT&T: a fourth column is a weight, not an output'),
    repeatable('--variables <name>', 'Mata: a variable of the bit formulas'),
    new Option('--max-bytes <size>', 'the largest file, after decompression').argParser(parseSize),
  ];
  return [
    ...patterns.map((flag) => flag.helpGroup('Reading patterns:')),
    ...files.map((flag) => flag.helpGroup('Reading files:')),
    ...limitFlags(),
  ];
}
