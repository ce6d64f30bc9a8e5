import { SegueError, describeUnknownOption } from '../support/segue-error.js';
import type { Action, Command } from './commands/commands.js';
import { addGuard } from './commands/guards.js';
import { isPlainObject } from './json.js';
import type { NavigatorCore } from './navigator-core.js';
import { formatAppUrl, parseAppUrl } from './routes/app-url.js';
import { urlOf } from './routes/route.js';
import { topOf } from './stack/state.js';
import type { Nav, NavResult, TransitionChoice } from './types.js';

/** The options that a kind of action takes, beside `transition`. */
const OPTIONS: Partial<Record<Action['type'], string[]>> = {
  navigate: ['replace', 'singleTop', 'popUpTo', 'inclusive', 'extras'],
  back: ['to', 'inclusive', 'result'],
};

/** The navigator as apps see it. Its functions are bound, so they can be passed around. */
export function createNav(core: NavigatorCore, toHref: (url: string) => string): Nav {
  function run<Options extends { transition?: TransitionChoice }>(
    given: Options | undefined,
    toAction: (options: Options) => Action,
    answer?: Command['answer'],
  ): Promise<boolean> {
    // A copy, since the command may wait its turn.
    const options = { ...given } as Options;
    const action = toAction(options);
    // An event, as in `onclick = nav.back`, is no plain object and has no options.
    const problem =
      given !== undefined && typeof given !== 'object'
        ? `The options are a ${typeof given}. Pass an object, such as { to: "/" } or { replace: true }.`
        : isPlainObject(given) &&
          describeUnknownOption(given, [...(OPTIONS[action.type] ?? []), 'transition']);
    if (problem) return Promise.reject(new SegueError('bad-option', problem));
    return core.dispatch({ action, transition: options.transition, answer });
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
