import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { examples } from './flags/command.js';
import { Terminal } from './terminal/terminal.js';

/** A command's module. It describes the command, and attaches the action. */
type Loader = () => Promise<{ define(command: Command, terminal: Terminal): void }>;

/** The commands, under their headings in the help. Each is loaded only when it is wanted. */
const COMMANDS: Record<string, Record<string, Loader>> = {
  'Ask about languages:': {
    compare: () => import('./commands/compare.js'),
    info: () => import('./commands/info.js'),
    accepts: () => import('./commands/accepts.js'),
    words: () => import('./commands/words.js'),
    sample: () => import('./commands/sample.js'),
    regex: () => import('./commands/regex.js'),
  },
  'Make automata:': {
    minimize: () => import('./commands/minimize.js'),
    determinize: () => import('./commands/determinize.js'),
    complement: () => import('./commands/complement.js'),
    reverse: () => import('./commands/reverse.js'),
    trim: () => import('./commands/trim.js'),
    complete: () => import('./commands/complete.js'),
    combine: () => import('./commands/combine.js'),
    convert: () => import('./commands/convert.js'),
  },
  'Tools:': {
    draw: () => import('./commands/draw.js'),
    grep: () => import('./commands/grep.js'),
    learn: () => import('./commands/learn.js'),
    playground: () => import('./commands/playground.js'),
  },
};

const ABOUT = `Exact answers about regular languages.

An operand is a /pattern/flags literal, a file (DOT, JSON, JFLAP, Mata, AT&T or a \
pattern; gzipped or not), or - for standard input.`;

const EXAMPLES = examples([
  "compare '/\\d{3}/' '/\\d+/'",
  'minimize machine.jff -o minimal.dot',
  "combine minus '/[a-z]+/' '/if|else/' --to regex",
  'compare --help',
]);

/** The command line. If `wanted` names a command, the others are left out. */
export async function createProgram(
  terminal = new Terminal(process),
  wanted?: string,
): Promise<Command> {
  const { host } = terminal;
  const program = new Command('finitary')
    .description(ABOUT)
    .version(manifest.version, '-V, --version', 'show the version')
    .helpOption('-h, --help', 'show this help')
    .addHelpText('after', EXAMPLES)
    .addHelpText('afterAll', '\nExit code: 0 success or yes, 1 no, 2 bad input, 3 a limit.')
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: (text) => terminal.say(text.replace(/^error: /, '').trimEnd()),
    });
  const all = Object.entries(COMMANDS).flatMap(([heading, loaders]) =>
    Object.entries(loaders).map(([name, load]) => ({ heading, name, load })),
  );
  const named = all.filter(({ name }) => name === wanted);
  for (const { heading, name, load } of named.length > 0 ? named : all) {
    const command = program.command(name).helpGroup(heading);
    command.showHelpAfterError(`See: finitary ${name} --help`);
    (await load()).define(command, terminal);
  }
  return program
    .commandsGroup('Tools:')
    .helpCommand('help [command]', 'show the help of a command');
}
