import { formatAppUrl, parseAppUrl } from './app-url.js';
import type { Command } from './commands.js';
import type { NavigatorCore } from './navigator-core.js';
import { urlOf } from './route.js';
import { topOf } from './state.js';
import type { Nav, NavResult } from './types.js';

/** The navigator as apps see it. Its functions are bound, so they can be passed around. */
export function createNav(core: NavigatorCore, toHref: (url: string) => string): Nav {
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

    navigate: (url, options = {}) =>
      core.dispatch({ action: { type: 'navigate', url, options }, transition: options.transition }),
    navigateForResult: <T>(...[url, options = {}]: Parameters<Nav['navigate']>) =>
      new Promise<NavResult<T>>((resolve, reject) => {
        const command: Command = {
          action: { type: 'navigate', url, options: { ...options, singleTop: false } },
          transition: options.transition,
          answer: resolve as Command['answer'],
        };
        core.dispatch(command).then((opened) => opened || resolve({ ok: false }), reject);
      }),
    back: (options = {}) =>
      core.dispatch({ action: { type: 'back', options }, transition: options.transition }),
    up: (options) => core.dispatch({ action: { type: 'up' }, transition: options?.transition }),
    setStack: (urls, options) =>
      core.dispatch({ action: { type: 'setStack', urls }, transition: options?.transition }),
    selectTab: (route) => core.dispatch({ action: { type: 'selectTab', route } }),
    open: (uri) => core.dispatch({ action: { type: 'open', uri: String(uri) } }),

    href: (url) => toHref(formatAppUrl(parseAppUrl(urlOf(url), topOf(core.state)?.url))),
    guard(guard) {
      const item = { guard };
      core.guards.add(item);
      return () => void core.guards.delete(item);
    },
    subscribe(listener) {
      const remove = core.subscribers.add(listener);
      listener(core.snapshot);
      return remove;
    },
    save: () => core.save(),
  };
}
