/** Whether `await` would wait for `value`. It may be a promise from another library or frame. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
