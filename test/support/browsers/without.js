import { forgetSyntax, imitateChrome114, imitateSafari16 } from './old-browsers.js';

const REMOVALS = {
  'safari-16': imitateSafari16,
  'chrome-114': imitateChrome114,
  'view-transitions': () => {
    delete Document.prototype.startViewTransition;
    delete Element.prototype.startViewTransition;
  },
  navigation: () => Object.defineProperty(window, 'navigation', { value: undefined }),
  storage: () => {
    const get = () => {
      throw new DOMException('Storage is blocked.', 'SecurityError');
    };
    for (const name of ['sessionStorage', 'localStorage']) {
      Object.defineProperty(window, name, { get, configurable: true });
    }
  },
};

/** The APIs that the WITHOUT variable takes away from every page under test. */
export const without = (process.env.WITHOUT ?? '').split(/[\s,]+/).filter(Boolean);
if (!without.every((name) => Object.hasOwn(REMOVALS, name))) {
  throw new Error(`WITHOUT is "${without}". List any of: ${Object.keys(REMOVALS).join(', ')}.`);
}

/** A script that takes the named APIs away. A browser's name stands for all that it lacks. */
export const removalOf = (names) =>
  names.map((name) => `(${REMOVALS[name]})(${forgetSyntax});`).join('');

export const removal = removalOf(without);
