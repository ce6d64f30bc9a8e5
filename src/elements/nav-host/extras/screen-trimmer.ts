import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { backTargetOf } from '../../../navigation/stack/back-target.js';
import type { Presenter } from '../../../screens/presenter.js';
import { SegueError } from '../../../support/segue-error.js';
import { DEFAULT_KEEP } from '../host-settings.js';

/** Frees the DOM of the covered screens that a host's `keep` leaves no room for. */
export class ScreenTrimmer {
  readonly #core: NavigatorCore;
  readonly #presenter: Presenter;
  readonly #reportedValues = new Set<unknown>();

  constructor(core: NavigatorCore, presenter: Presenter) {
    this.#core = core;
    this.#presenter = presenter;
  }

  /**
   * Unmounts the least recently shown of the covered screens, until `keep` are left. The back
   * target counts as one of those, but stays even when `keep` is 0.
   */
  trim(keep: unknown): void {
    const { pool, shown } = this.#presenter;
    const covered = pool.covered(shown);
    const excessCount = Math.max(covered.length - this.#toCount(keep ?? DEFAULT_KEEP), 0);
    const candidates = covered.filter(({ entry }) => entry !== backTargetOf(this.#core));
    for (const { entry } of candidates.slice(0, excessCount)) pool.unmount(entry);
  }

  /** A bad value is reported once, and ignored. */
  #toCount(keep: unknown): number {
    if (typeof keep === 'number' && keep >= 0) return Math.floor(keep);
    const text = String(keep);
    if (!this.#reportedValues.has(text)) {
      this.#reportedValues.add(text);
      const message = `keep is "${text}", so ${DEFAULT_KEEP} is used. Give a number of screens, 0 or more.`;
      this.#core.report(new SegueError('bad-attribute', message));
    }
    return DEFAULT_KEEP;
  }
}
