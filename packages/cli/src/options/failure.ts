/** What the command ends with. */
export const EXIT = {
  failed: 1,
  usage: 2,
  noBrowser: 3,
  /** These two are what `timeout` and shells use. */
  timedOut: 124,
  interrupted: 130,
} as const;

/** A problem that is explained to the user, and needs no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message);
  }
}

export function misuse(message: string): never {
  throw new Failure(message, EXIT.usage);
}
