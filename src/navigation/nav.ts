import { SegueError } from '../support/segue-error.js';
import { formatAppUrl, parseAppUrl } from './app-url.js';
import { addGuard } from './checks.js';
import type { Action, Command } from './commands.js';
import type { NavigatorCore } from './navigator-core.js';
import { urlOf } from './route.js';
import { topOf } from './state.js';
import type { Nav, NavResult, TransitionChoice } from './types.js';

/** The navigator as apps see it. Its functions are bound, so they can be passed around. */
export function createNav(core: NavigatorCore, toHref: (url: string) => string): Nav {
  function run<Options extends { transition?: TransitionChoice }>(
    given: Options | undefined,
    toAction: (options: Options) => Action,
    answer?: Command['answer'],
  ): Promise<boolean> {
    if (given !== undefined && typeof given !== 'object') {
      const mend = 'Pass an object, such as { to: "/" } or { replace: true }.';
      return Promise.reject(
        new SegueError('bad-options', `The options are a ${typeof given}. ${mend}`),
      );
    }
    // A copy, since the command may wait its turn.
    const options = { ...given } as Options;
    return core.dispatch({ action: toAction(options), transition: options.transition, answer });
  }

  return {
    get stack() {
      return core.snapshot.stack;
    },
    get current() {
      return core.snapshot.current;
    },
    get visible() {
      return core.snapshot.visible;
    },
    get currentTab() {
      return core.snapshot.currentTab;
    },
    get canGoBack() {
      return core.snapshot.canGoBack;
    },
    get pending() {
      return core.snapshot.pending;
    },

    navigate: (url, given) => run(given, (options) => ({ type: 'navigate', url, options })),
    navigateForResult: <T>(...[url, given]: Parameters<Nav['navigate']>) =>
      new Promise<NavResult<T>>((resolve, reject) => {
        run(
          given,
          (options) => ({ type: 'navigate', url, options: { ...options, singleTop: false } }),
          resolve as Command['answer'],
        ).then((opened) => opened || resolve({ ok: false }), reject);
      }),
    back: (given) => run(given, (options) => ({ type: 'back', options })),
    up: (given) => run(given, () => ({ type: 'up' })),
    setStack: (urls, given) => run(given, () => ({ type: 'setStack', urls })),
    selectTab: (route) => core.dispatch({ action: { type: 'selectTab', route } }),
    open: (uri) => core.dispatch({ action: { type: 'open', uri: String(uri) } }),

    href: (url) => toHref(formatAppUrl(parseAppUrl(urlOf(url), topOf(core.state)?.url))),
    guard: (guard) => addGuard(core.guards, guard),
    subscribe(listener) {
      // Always the latest snapshot, even when an earlier subscriber has just changed it.
      const remove = core.subscribers.add(() => listener(core.snapshot));
      listener(core.snapshot);
      return remove;
    },
    save: () => core.save(),
  };
}
