import { RELOAD_TIMEOUT_MS } from '../../navigation/limits.js';
import type { Entry } from '../../navigation/types/index.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import { RefreshEvent } from './events.js';

/** How a refresh ended. It is `abandoned` if its screen left the stack first. */
export type RefreshOutcome = 'refreshed' | 'failed' | 'abandoned';

/**
 * Fires `refresh` at `tag` and, unless that is prevented, reloads the entry.
 *
 * @param report Gets the failures of the listeners' work. The entry reports those of its own.
 * @returns A promise that never rejects, or `undefined` if nothing is being done.
 */
export function startRefresh(
  tag: Element,
  entry: Entry | null,
  report: (error: SegueError) => void,
): Promise<RefreshOutcome> | undefined {
  const promises: PromiseLike<unknown>[] = [];
  const isAllowed = tag.dispatchEvent(new RefreshEvent((promise) => promises.push(promise)));
  const isGone = () => entry?.lifecycle === 'leaving' || entry?.lifecycle === 'disposed';

  // Work that uses `entry.signal` rejects when its screen goes, which is no failure.
  const work = promises.map((promise) =>
    awaitInTime(promise, (error) => isGone() || report(error)),
  );
  if (isAllowed && entry) work.push(entry.reload());
  if (work.length === 0) return undefined;

  return Promise.all(work).then((results) => {
    if (isGone()) return 'abandoned';
    return results.every(Boolean) ? 'refreshed' : 'failed';
  });
}

/** Resolves to whether `promise` was fulfilled in time. If it was not, `report` is told why, once. */
function awaitInTime(
  promise: PromiseLike<unknown>,
  report: (error: SegueError) => void,
): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  const timeout = new Promise<SegueError>((resolve) => {
    const message = `A refresh has not ended in ${RELOAD_TIMEOUT_MS / 1000} seconds, so its indicator was taken away. Make sure that the promise given to waitUntil() settles.`;
    const giveUp = () => resolve(new SegueError('refresh-timeout', message));
    timer = setTimeout(giveUp, RELOAD_TIMEOUT_MS);
  });
  const hint = 'The screen was left as it was. Listen for "naverror" to tell the user.';
  const settled = Promise.resolve(promise).then(
    () => undefined,
    (cause) => wrapError('refresh-failed', 'A refresh failed', cause, hint),
  );

  return Promise.race([settled, timeout]).then((error) => {
    clearTimeout(timer);
    if (error) report(error);
    return !error;
  });
}
