import type { Command, Option } from 'commander';

/** What the help says about a command, and its flags. */
export interface Description {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What more there is to say. */
  readonly details?: string;
  /** Command lines, without the leading `finitary`. */
  readonly examples: readonly string[];
  readonly flags: readonly Option[];
}

/** Gives a command its help and its flags. */
export function describe(command: Command, description: Description): Command {
  const { summary, details, flags } = description;
  const sentence = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
  for (const flag of flags) command.addOption(flag);
  return command
    .summary(summary)
    .description(details ? `${sentence} ${details}` : sentence)
    .addHelpText('after', examples(description.examples));
}

/** The examples at the end of a help page. */
export function examples(lines: readonly string[]): string {
  return ['\nExamples:', ...lines.map((line) => `  finitary ${line}`)].join('\n');
}

/** How the help describes an operand. */
export const OPERAND = 'a /pattern/flags literal, a file, or - for standard input';
