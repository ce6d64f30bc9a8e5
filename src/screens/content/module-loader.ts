import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { wrapError } from '../../support/segue-error.js';
import { sourceOf } from './destination-source.js';

const URL_START = /^([./]|https?:)/;
const SCRIPT_EXTENSION = /\.[mc]?[jt]sx?([?#]|$)/;

/** Imports the modules that destinations name in `src`, each once. */
export class ModuleLoader {
  readonly #getBaseUrl: () => string;
  readonly #loaded = new Set<string>();
  readonly #failureCounts = new Map<string, number>();

  /** @param getBaseUrl Gives the URL that a relative `src` is resolved against. */
  constructor(getBaseUrl: () => string) {
    this.#getBaseUrl = getBaseUrl;
  }

  /**
   * Imports the module of an entry's destination. A failure becomes the entry's `error`.
   *
   * @returns `undefined` if there is nothing to wait for, or else a promise that never rejects.
   */
  load(entry: StackEntry): Promise<void> | undefined {
    const src = sourceOf(entry).src?.trim();
    if (!src || this.#loaded.has(src) || entry.error?.code === 'module-failed') return undefined;
    return this.#import(src, entry);
  }

  async #import(src: string, entry: StackEntry): Promise<void> {
    const failureCount = this.#failureCounts.get(src) ?? 0;
    try {
      const specifier = this.#specifierOf(src, failureCount);
      await import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
      this.#loaded.add(src);
    } catch (cause) {
      this.#failureCounts.set(src, failureCount + 1);
      const hint = 'Check the path and the module. The next navigation to it tries again.';
      entry.fail(wrapError('module-failed', `The module "${src}" did not load`, cause, hint));
    }
  }

  #specifierOf(src: string, failureCount: number): string {
    // A bare name is left for an import map to resolve.
    if (!URL_START.test(src) && !SCRIPT_EXTENSION.test(src)) return src;
    const url = new URL(src, this.#getBaseUrl());
    // Browsers may remember a failed import by its URL, so a retry needs a new one.
    // https://github.com/whatwg/html/issues/6768
    if (failureCount) url.searchParams.set('retry', String(failureCount));
    return url.href;
  }
}
