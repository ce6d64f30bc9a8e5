import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { wrapError } from '../../support/segue-error.js';
import { sourceOf } from './destination-source.js';

/** Imports the modules that destinations name in `src`, each once. */
export class Modules {
  readonly #base: () => string;
  readonly #loaded = new Set<string>();
  readonly #failures = new Map<string, number>();

  /** `base` gives the URL that a relative `src` starts from. */
  constructor(base: () => string) {
    this.#base = base;
  }

  /** A promise, which never rejects, unless there is nothing to wait for. */
  load(visit: StackEntry): Promise<void> | undefined {
    const src = sourceOf(visit).src?.trim();
    if (!src || this.#loaded.has(src) || visit.error?.code === 'module-failed') return undefined;
    const failures = this.#failures.get(src) ?? 0;
    return this.#import(src, failures).then(
      () => void this.#loaded.add(src),
      (cause) => {
        this.#failures.set(src, failures + 1);
        const mend = 'Check the path and the module. The next visit tries again.';
        visit.fail(wrapError('module-failed', `The module "${src}" did not load`, cause, mend));
      },
    );
  }

  async #import(src: string, failures: number): Promise<unknown> {
    let specifier = src;
    // Anything else is a bare name, for an import map.
    if (/^[./]|^https?:|\.[mc]?[jt]sx?([?#]|$)/.test(src)) {
      const url = new URL(src, this.#base());
      // Browsers remember a failure by its URL.
      if (failures) url.searchParams.set('retry', String(failures));
      specifier = url.href;
    }
    return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
  }
}
