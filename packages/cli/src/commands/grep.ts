import { createReadStream } from 'node:fs';
import { ParseError } from '@finitary/core';
import { Matcher } from '@finitary/match';
import { type Command, Option } from 'commander';
import { parseLiteral } from '@finitary/regex/internal';
import { describe } from '../flags/command.js';
import { type ReadingFlags, dialectFlag } from '../flags/reading.js';
import { linesOf } from '../search/lines.js';
import { EXIT, type ExitCode, Failure } from '../terminal/exit.js';
import { reading } from '../terminal/explain.js';
import type { Terminal } from '../terminal/terminal.js';

interface Flags extends Pick<ReadingFlags, 'dialect'> {
  readonly onlyMatching?: boolean;
  readonly count?: boolean;
  readonly lineNumber?: boolean;
  readonly invertMatch?: boolean;
  readonly ignoreCase?: boolean;
  readonly quiet?: boolean;
}

/** `finitary grep`. */
export function define(command: Command, terminal: Terminal): void {
  describe(command, {
    summary: 'print the lines that match, in time linear in the text',
    details: 'The exit code is 0 if a line was selected, 1 if none was, and 2 after an error.',
    examples: [
      "grep -n 'time(d )?out' server.log.gz",
      "grep --dialect extended '^(.*error.*&~(.*retry.*))$' app.log",
    ],
    flags: [
      new Option('-o, --only-matching', 'print each match on a line of its own'),
      new Option('-c, --count', 'print only how many lines were selected'),
      new Option('-n, --line-number', 'start each line with its number'),
      new Option('-v, --invert-match', 'select the lines that do not match'),
      new Option('-i, --ignore-case', 'ignore case'),
      new Option('-q, --quiet', 'print nothing, and stop at the first selected line'),
      dialectFlag(),
    ],
  })
    .argument('<pattern>', 'a pattern, bare or as a /pattern/flags literal')
    .argument('[files...]', 'text files, gzipped or not; by default standard input')
    .action((pattern: string, files: string[], flags: Flags) =>
      grep(pattern, files.length > 0 ? files : ['-'], flags, terminal),
    );
}

async function grep(
  pattern: string,
  files: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const matcher = matcherOf(pattern, flags);
  let selected = 0;
  let failure: ExitCode | undefined;
  for (const file of files) {
    const name = file === '-' ? '(standard input)' : file;
    try {
      const lines = linesOf(file === '-' ? terminal.host.stdin : createReadStream(file));
      selected += await search(matcher, lines, files.length > 1 ? `${name}:` : '', flags, terminal);
      if (flags.quiet && selected > 0) return;
    } catch (error) {
      if (!(error instanceof Failure || (error instanceof Error && 'errno' in error))) throw error;
      // Node writes "ENOENT: no such file or directory, open 'name'".
      terminal.say(`${name}: ${error.message.replace(/^E[A-Z]+: ([^,]*),.*/s, '$1')}`);
      failure = error instanceof Failure ? error.exitCode : EXIT.badInput;
    }
  }
  terminal.exitCode = failure ?? (selected > 0 ? EXIT.yes : EXIT.no);
}

function matcherOf(pattern: string, { dialect, ignoreCase }: Flags): Matcher {
  const { source, flags } = parseLiteral(pattern) ?? { source: pattern, flags: undefined };
  const compile = (own: string): Matcher =>
    new Matcher(source, {
      dialect,
      longest: true,
      flags: ignoreCase && !own.includes('i') ? `${own}i` : own,
    });
  return reading(pattern, source, () => {
    if (flags !== undefined) return compile(flags);
    try {
      // As in grep, . is any whole character of a line, a carriage return included.
      return compile('su');
    } catch (error) {
      // Only the syntax without u allows escapes such as \- and \".
      if (error instanceof ParseError) return compile('s');
      throw error;
    }
  });
}

/** Prints what one file gives, and counts its selected lines. */
async function search(
  matcher: Matcher,
  batches: AsyncIterable<string[]>,
  prefix: string,
  flags: Flags,
  terminal: Terminal,
): Promise<number> {
  let [number, selected] = [0, 0];
  for await (const lines of batches) {
    let output = '';
    for (const line of lines) {
      number++;
      if (matcher.test(line) === Boolean(flags.invertMatch)) continue;
      selected++;
      if (flags.quiet) return selected;
      if (flags.count) continue;
      const start = flags.lineNumber ? `${prefix}${number}:` : prefix;
      if (!flags.onlyMatching) output += `${start}${line}\n`;
      else for (const { text } of matcher.findAll(line)) if (text) output += `${start}${text}\n`;
    }
    if (output) await terminal.write(output);
  }
  if (flags.count && !flags.quiet) await terminal.print([`${prefix}${selected}`]);
  return selected;
}
