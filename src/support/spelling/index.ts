// The part of the spell checker that every download holds. It only decides when the rest may load.
import { withFeature } from '../lazy-feature.js';
import type { OPTION_NAMES } from './known-names.js';
import { spellChecker } from './lazy.js';

type SpellChecker = NonNullable<typeof spellChecker.loaded>;

/** The name of a public function or method that takes options. */
export type OptionOwner = keyof typeof OPTION_NAMES;

const POLL_INTERVAL_MS = 500;

/** Calls back with the spell checker, which is not fetched until the first screen is up. */
export function withSpellChecker(use: (checker: SpellChecker) => void): void {
  if (typeof document !== 'undefined') withFeature(spellChecker, use, afterFirstScreen);
}

function afterFirstScreen(callback: () => void): void {
  setTimeout(() => {
    const isLoading =
      document.readyState !== 'complete' || document.querySelector('nav-host[aria-busy]');
    if (isLoading) afterFirstScreen(callback);
    else callback();
  }, POLL_INTERVAL_MS);
}

/** Warns, now or a little later, of each key of `options` that their `owner` does not know. */
export function checkOptionNames(owner: OptionOwner, options: unknown): void {
  // The argument may also be a preset's name, or an event if the function is used as a listener.
  if (options?.constructor !== Object || !Object.keys(options).length) return;
  withSpellChecker((checker) => checker.checkOptions(owner, options));
}
