import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Destination } from '../../navigation/routes/route-table.js';
import { importAfresh } from '../../support/import-again.js';
import { wrapError } from '../../support/segue-error.js';
import { sourceOf } from './destination-source.js';

const URL_START = /^([./]|https?:)/;
const SCRIPT_EXTENSION = /\.[mc]?[jt]sx?([?#]|$)/;

export interface LoaderSettings {
  /** The URL that a relative `src` is resolved against. */
  readonly moduleBase: string;
}

/** Imports the modules that destinations name in `src`, each once. */
export class ModuleLoader {
  readonly #settings: LoaderSettings;
  readonly #loaded = new Set<string>();
  readonly #failed = new Set<string>();

  constructor(settings: LoaderSettings) {
    this.#settings = settings;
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
    if (!this.#loaded.has(src)) return this.#importFor(entry, src);
    // Another entry of the destination may have loaded it since this one failed.
    entry.recoverFrom('module-failed');
    return undefined;
  }

  /**
   * Imports a destination's module ahead of a navigation. One that has failed is left for the
   * navigation to try again, so that it is never imported under two URLs at once.
   */
  preload(destination: Destination): Promise<void> | undefined {
    const src = sourceOf({ destination }).src?.trim();
    return src && !this.#loaded.has(src) && !this.#failed.has(src) ? this.#import(src) : undefined;
  }

  async #importFor(entry: StackEntry, src: string): Promise<void> {
    try {
      await this.#import(src);
      entry.recoverFrom('module-failed');
    } catch (cause) {
      entry.retryModule = async () => this.load(entry);
      const hint = 'Check the path and the module. The next navigation to it tries again.';
      entry.fail(wrapError('module-failed', `The module "${src}" did not load`, cause, hint));
    }
  }

  async #import(src: string): Promise<void> {
    try {
      await this.#request(src);
      this.#loaded.add(src);
    } catch (error) {
      this.#failed.add(src);
      throw error;
    }
  }

  #request(src: string): Promise<unknown> {
    // A bare name is left for an import map to resolve.
    const isUrl = URL_START.test(src) || SCRIPT_EXTENSION.test(src);
    const specifier = isUrl ? new URL(src, this.#settings.moduleBase).href : src;
    if (isUrl && this.#failed.has(src)) return importAfresh(specifier);
    return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
  }
}
