/** What `read` gives. Its fault is logged instead, and the tag goes on without that option. */
export function orLogged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    console.error(error);
    return undefined;
  }
}
