/** The exit codes, which scripts rely on. */
export const EXIT = { yes: 0, no: 1, badInput: 2, limit: 3, bug: 70, interrupted: 130 } as const;

/** One of {@link EXIT}. */
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with a message that is ready to print. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode = EXIT.badInput,
  ) {
    super(message);
  }
}
