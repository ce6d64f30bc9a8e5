const BRAND = Symbol.for('segue.error');

/** Every error that Segue raises. `code` names the cause; the message adds the mend. */
export class SegueError extends Error {
  override readonly name = 'SegueError';
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** An error from another copy of the package is a `SegueError` too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** Names what failed and keeps the app's own error as the `cause`. */
export function wrapError(code: string, what: string, cause: unknown, mend: string): SegueError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new SegueError(code, `${what}: ${reason.replace(/\.$/, '')}. ${mend}`, { cause });
}

/** What `read` gives. Its fault is reported instead, so that the caller can go on without it. */
export function tryOrReport<T>(
  read: () => T,
  report: (error: unknown) => void = console.error,
): T | undefined {
  try {
    return read();
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** Says which key of `options` is not `known`, and what to do about it, if there is one. */
export function describeUnknownOption(
  options: object,
  known: readonly string[],
): string | undefined {
  const key = Object.keys(options).find((name) => !known.includes(name));
  return key && `There is no option "${key}". Use one of: ${known.join(', ')}.`;
}
