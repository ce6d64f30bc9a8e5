import { isThenable } from '../../support/is-thenable.js';
import { SegueError } from '../../support/segue-error.js';

/**
 * The `refresh` event: the user has pulled a screen down, or `refresh()` was called. It bubbles.
 * `preventDefault()` keeps `<pull-refresh>` from calling `entry.reload()`.
 *
 * @example
 * pullRefresh.addEventListener('refresh', (event) => {
 *   event.preventDefault();
 *   event.waitUntil(inbox.fetchNewMail());
 * });
 */
export class RefreshEvent extends Event {
  readonly #onWait: (promise: PromiseLike<unknown>) => void;

  /** @param onWait Gets each promise that a listener gives to `waitUntil()`. */
  constructor(onWait: (promise: PromiseLike<unknown>) => void = () => {}) {
    super('refresh', { bubbles: true, composed: true, cancelable: true });
    this.#onWait = onWait;
  }

  /**
   * Keeps the indicator spinning until `promise` settles, for 30 seconds at most. If it rejects, the
   * refresh has failed. Call it before the listener's first `await`, as often as you need.
   *
   * @throws A `bad-option` error if it gets no promise, or if the listener has already returned.
   */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (!isThenable(promise)) {
      throw new SegueError(
        'bad-option',
        'waitUntil() takes a promise. Call your function, and pass what it returns.',
      );
    }
    if (this.eventPhase === Event.NONE) {
      throw new SegueError(
        'bad-option',
        'waitUntil() came after the "refresh" event was over. Call it before your listener awaits anything.',
      );
    }
    this.#onWait(promise);
  }
}
