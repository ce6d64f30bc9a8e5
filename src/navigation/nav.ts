import { describeUnknownOption, SegueError } from '../support/segue-error.js';
import { checkOptionNames, type OptionOwner } from '../support/spelling/index.js';
import type { Action, Command } from './commands/commands.js';
import { isPlainObject } from './json.js';
import type { NavigatorCore } from './navigator-core.js';
import { preloading } from './preloading/lazy.js';
import type { ImportModule } from './preloading/preloader.js';
import { formatAppUrl, parseAppUrl } from './routes/app-url.js';
import { urlOf, type RouteLike } from './routes/route.js';
import { topOf } from './stack/state.js';
import type { Nav, NavigateOptions, NavResult, TransitionChoice } from './types/index.js';

/** An action that is named after the command which makes it, and whose command takes options. */
type ActionWithOptions = Action & { type: OptionOwner };

/** The options that each type of action takes, besides `transition`. */
const OPTION_NAMES: Partial<Record<Action['type'], string[]>> = {
  navigate: ['replace', 'singleTop', 'popUpTo', 'inclusive', 'extras'],
  back: ['to', 'inclusive', 'result'],
};

/** Says what is wrong with a command's options, if anything is. */
function describeBadOptions(options: unknown, type: Action['type']): string | undefined {
  if (options !== undefined && typeof options !== 'object') {
    return `The options are a ${typeof options}. Pass an object, such as { to: "/" } or { replace: true }.`;
  }
  // With `onclick = nav.back`, the argument is an event, whose properties are not mistyped options.
  if (!isPlainObject(options)) return undefined;
  return describeUnknownOption(options, [...(OPTION_NAMES[type] ?? []), 'transition']);
}

/**
 * Wraps a navigator in the interface that apps see.
 *
 * @param toHref - Turns an app URL into a real one, with the host's base or hash.
 * @param importModule - Lets a preload import a destination's `src`.
 */
export function createNav(
  core: NavigatorCore,
  toHref: (url: string) => string,
  importModule?: ImportModule,
): Nav {
  function dispatch<Options extends { transition?: TransitionChoice }>(
    given: Options | undefined,
    toAction: (options: Options) => ActionWithOptions,
    resolveResult?: Command['resolveResult'],
  ): Promise<boolean> {
    // The options are copied, since the caller could change them while the command is queued.
    const options = { ...given } as Options;
    const action = toAction(options);
    checkOptionNames(action.type, given);
    const problem = describeBadOptions(given, action.type);
    if (problem) return Promise.reject(new SegueError('bad-option', problem));
    return core.dispatch({ action, transition: options.transition, resolveResult });
  }

  function navigateForResult<T>(url: RouteLike, given?: NavigateOptions): Promise<NavResult<T>> {
    // `singleTop` is ignored, because only an entry of its own can answer the caller.
    const toAction = (options: NavigateOptions): ActionWithOptions => ({
      type: 'navigate',
      url,
      options: { ...options, singleTop: false },
    });
    return new Promise((resolve, reject) => {
      dispatch(given, toAction, resolve as Command['resolveResult']).then((hasOpened) => {
        if (!hasOpened) resolve({ ok: false });
      }, reject);
    });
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

    navigate: (url, given) => dispatch(given, (options) => ({ type: 'navigate', url, options })),
    navigateForResult,
    back: (given) => dispatch(given, (options) => ({ type: 'back', options })),
    up: (given) => dispatch(given, () => ({ type: 'up' })),
    setStack: (urls, given) => dispatch(given, () => ({ type: 'setStack', urls })),
    selectTab: (route) => core.dispatch({ action: { type: 'selectTab', route } }),
    open: (uri) => core.dispatch({ action: { type: 'open', uri: String(uri) } }),

    async preload(url) {
      const code = preloading.loaded ?? (await preloading.load().catch(() => {}));
      await code?.preload(core, url, importModule);
    },
    href(route) {
      const [url, from] = [urlOf(route), topOf(core.state)?.url];
      const isPage = !!core.table.find(url, from)?.destination.options.pages;
      return toHref(formatAppUrl(parseAppUrl(url, from), isPage));
    },
    guard: (guard) => core.guards.add(guard),
    subscribe(listener) {
      // The snapshot is read afresh, because an earlier subscriber may have just replaced it.
      const unsubscribe = core.subscribers.add(() => listener(core.snapshot));
      listener(core.snapshot);
      return unsubscribe;
    },
    save: () => core.save(),
  };
}
