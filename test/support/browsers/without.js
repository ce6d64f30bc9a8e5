const REMOVALS = {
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

/** A script that takes them away. */
export const removal = without.map((name) => `(${REMOVALS[name]})();`).join('');
