import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { importAfresh } from '../../support/import-again.js';
import { wrapError } from '../../support/segue-error.js';
import { sourceOf } from './destination-source.js';

const URL_START = /^([./]|https?:)/;
const SCRIPT_EXTENSION = /\.[mc]?[jt]sx?([?#]|$)/;

/** Imports the modules that destinations name in `src`, each once. */
export class ModuleLoader {
  readonly #getBaseUrl: () => string;
  readonly #loaded = new Set<string>();
  readonly #failed = new Set<string>();

  /** @param getBaseUrl Gives the URL that a relative `src` is resolved against. */
  constructor(getBaseUrl: () => string) {
    this.#getBaseUrl = getBaseUrl;
  }

  /**
   * Imports the module of an entry's destination. A failure becomes the entry's `error`, until
   * the module does load.
   *
   * @returns `undefined` if there is nothing to wait for, or else a promise that never rejects.
   */
  load(entry: StackEntry): Promise<void> | undefined {
    const src = sourceOf(entry).src?.trim();
    entry.retryModule = undefined;
    if (!src) return undefined;
    if (!this.#loaded.has(src)) return this.#import(src, entry);
    // Another entry of the destination may have loaded it since this one failed.
    entry.recoverFrom('module-failed');
    return undefined;
  }

  async #import(src: string, entry: StackEntry): Promise<void> {
    try {
      await this.#request(src);
      this.#loaded.add(src);
      entry.recoverFrom('module-failed');
    } catch (cause) {
      this.#failed.add(src);
      entry.retryModule = async () => this.load(entry);
      const hint = 'Check the path and the module. The next navigation to it tries again.';
      entry.fail(wrapError('module-failed', `The module "${src}" did not load`, cause, hint));
    }
  }

  #request(src: string): Promise<unknown> {
    // A bare name is left for an import map to resolve.
    const isUrl = URL_START.test(src) || SCRIPT_EXTENSION.test(src);
    const specifier = isUrl ? new URL(src, this.#getBaseUrl()).href : src;
    if (isUrl && this.#failed.has(src)) return importAfresh(specifier);
    return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
  }
}
