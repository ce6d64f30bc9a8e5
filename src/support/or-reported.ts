/** What `read` gives. Its fault is reported instead, so that the caller can go on without it. */
export function orReported<T>(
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
