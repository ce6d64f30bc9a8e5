import { importAgain } from './import-again.js';
import { wrapError, type SegueError } from './segue-error.js';

/** How long an action waits for code. The plain result is then on screen within 300 ms. */
const LOAD_TIMEOUT_MS = 250;
/** A request that takes this long is reported as an error. Until then it is only slow. */
const STALLED_TIMEOUT_MS = 3000;
/** A busy page may never be idle, so a prefetch waits no longer than this. */
const IDLE_TIMEOUT_MS = 1000;

/** Code that is downloaded separately, after the code that uses it. */
export interface LazyFeature<T> {
  /** The code, or `undefined` until it has arrived. */
  readonly loaded: T | undefined;
  /** Loads the code however long that takes. Rejects with a `load-failed` error. */
  load(): Promise<T>;
  /**
   * Loads the code for an action that can go ahead without it. Resolves to `undefined` if the code
   * is late or missing, and logs a request that fails or stalls. Late code is kept for next time.
   */
  loadInTime(): Promise<T | undefined>;
  /** Loads the code once the page is idle. A failure is left for the first real use to report. */
  prefetch(): void;
}

/**
 * Declares code that is loaded late. Calls share one request, and after a request has failed the
 * next call makes another.
 *
 * @param loader Imports the code. It must return the `import()` as it is, for a retry to work.
 * @param description What the code is for, in error messages.
 * @example
 * const confetti = lazyFeature(() => import('./confetti.js'), 'confetti');
 * confetti.prefetch();
 * const code = confetti.loaded ?? (await confetti.loadInTime());
 * code?.celebrate();
 */
export function lazyFeature<T>(loader: () => Promise<T>, description: string): LazyFeature<T> {
  let loaded: T | undefined;
  let request: Promise<T> | undefined;
  let hasFailed = false;
  /** All who wait for one request share a deadline, so a stalled request delays only one action. */
  let timedRequest: Promise<T | undefined> | undefined;

  const loadError = (cause: unknown): SegueError =>
    wrapError(
      'load-failed',
      `The code for ${description} did not load`,
      cause,
      'Check the connection, and that every chunk of the build is served.',
    );

  function load(): Promise<T> {
    request ??= (hasFailed ? importAgain(loader) : loader()).then(
      (code) => (loaded = code),
      (cause) => {
        request = undefined;
        hasFailed = true;
        throw loadError(cause);
      },
    );
    return request;
  }

  function loadInTime(): Promise<T | undefined> {
    timedRequest ??= new Promise((resolve) => {
      const reportStall = () => console.error(loadError('it is taking too long'));
      const timers = [
        setTimeout(() => resolve(undefined), LOAD_TIMEOUT_MS),
        setTimeout(reportStall, STALLED_TIMEOUT_MS),
      ];
      const end = (code?: T) => {
        for (const timer of timers) clearTimeout(timer);
        timedRequest = undefined;
        resolve(code);
      };
      load().then(end, (error) => {
        console.error(error);
        end();
      });
    });
    return timedRequest;
  }

  return {
    get loaded() {
      return loaded;
    },
    load,
    loadInTime,
    prefetch() {
      if (!request) whenIdle(() => void load().catch(() => {}));
    },
  };
}

/**
 * Passes `use` some code that nobody waits for: at once if it is here, or else when it has loaded.
 * The page works without such code, so a failure is not reported.
 *
 * @param schedule Decides when the request is made. By default that is now.
 */
export function withFeature<T>(
  feature: LazyFeature<T>,
  use: (code: T) => void,
  schedule = (request: () => void) => request(),
): void {
  if (feature.loaded) use(feature.loaded);
  else schedule(() => void feature.load().then(use, () => {}));
}

/** Resolves when an action that begins now has waited for code as long as it may. */
export const loadDeadline = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, LOAD_TIMEOUT_MS));

/** Calls back when the page has time to spare. */
export function whenIdle(callback: () => void): void {
  // Safari has no requestIdleCallback. There, the next frame is painted first.
  if (typeof requestIdleCallback === 'function') {
    requestIdleCallback(callback, { timeout: IDLE_TIMEOUT_MS });
  } else {
    requestAnimationFrame(() => setTimeout(callback));
  }
}
