/** Marks Segue's errors with a key that every copy of the package on a page knows. */
const BRAND = Symbol.for('segue.error');

/**
 * The class of every error that Segue throws or reports. Its message says what went wrong and how
 * to fix it. If the app's own code threw first, that error is the `cause`.
 *
 * @example
 * try {
 *   await nav.navigate(url);
 * } catch (error) {
 *   if (error instanceof SegueError && error.code === 'no-route') showNotFound();
 * }
 */
export class SegueError extends Error {
  override readonly name = 'SegueError';
  /** Names the kind of error, such as `no-route`. Codes stay the same between releases. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Makes `instanceof` accept errors from another copy of the package too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** Wraps `cause` in an error whose message reads "<what>: <its message>. <hint>". */
export function wrapError(code: string, what: string, cause: unknown, hint: string): SegueError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new SegueError(code, `${what}: ${reason.replace(/\.$/, '')}. ${hint}`, { cause });
}

/** Returns what `callback` returns. If it throws, reports the error and returns `undefined`. */
export function tryOrReport<T>(
  callback: () => T,
  report: (error: unknown) => void = console.error,
): T | undefined {
  try {
    return callback();
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** An error message for the first key of `options` that is not `known`, if there is such a key. */
export function describeUnknownOption(
  options: object,
  known: readonly string[],
): string | undefined {
  const key = Object.keys(options).find((name) => !known.includes(name));
  return key && `There is no option "${key}". Use one of: ${known.join(', ')}.`;
}
