import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { EXIT, type ExitCode } from './terminal/exit.js';
import { explain } from './terminal/explain.js';
import { type Host, OutputClosed, Terminal } from './terminal/terminal.js';

/** Runs the `finitary` command on its arguments, and gives its exit code. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<ExitCode> {
  const terminal = new Terminal(host);
  try {
    const program = await createProgram(terminal, args[0]);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.yes : EXIT.badInput;
    if (!(error instanceof OutputClosed)) {
      const { message, exitCode } = explain(error);
      terminal.say(message);
      return exitCode;
    }
  } finally {
    terminal.clearProgress();
  }
  return terminal.exitCode;
}
