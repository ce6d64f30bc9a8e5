import type { StackEntry } from '../navigation/entries/stack-entry.js';
import { formatAppUrl, matchesUrl, parseAppUrl } from '../navigation/routes/app-url.js';
import { patternOf, type ArgsOf, type RouteLike } from '../navigation/routes/route.js';
import type { BackOptions, Entry, Nav } from '../navigation/types/index.js';
import { SegueError } from '../support/segue-error.js';
import { recordTrace } from './record-trace.js';

/**
 * Plays the user's part in a test.
 *
 * A screen is named by its route, such as `/places/:id`, or by a URL. A URL with no query matches
 * that path with any query. A failure is a `SegueError` with the code `scenario-failed`, whose
 * message shows the stack and the trace.
 */
export interface Scenario {
  /**
   * Each change so far, as its kind and the URL that it led to, such as `'push /places/7'`. A change
   * of arguments in place has the kind `args`, an `entry.step()` has `step`, and undoing one has `undo`.
   */
  readonly trace: readonly string[];
  /**
   * Resolves to the entry for `screen` once it is on top, its `load` has ended and no guard is
   * pending. Rejects after `timeout` milliseconds, which is 1,000 by default.
   *
   * @typeParam D - What the screen's `load` gives, if you want `data` to have a type.
   */
  readonly waitFor: <R extends RouteLike, D = unknown>(
    screen: R,
    options?: { timeout?: number },
  ) => Promise<Entry<ArgsOf<R>, D>>;
  /** Throws unless the current tab's stack is exactly these screens, bottom first. */
  readonly expectStack: (screens: readonly RouteLike[]) => void;
  /** Goes back, or undoes a step, as `nav.back()` does. Resolves to whether anything changed. */
  readonly back: (options?: BackOptions) => Promise<boolean>;
  /** Preloads a screen, as a hover over its link or `nav.preload()` does, and waits for that. */
  readonly preload: (url: RouteLike) => Promise<void>;
  /** Closes the top screen with a result. Rejects if it is the only screen, or a guard keeps it. */
  readonly answer: (result?: unknown) => Promise<void>;
  /** Stops recording the trace. */
  readonly stop: () => void;
}

const DEFAULT_TIMEOUT_MS = 1000;

const nameOf = (screen: RouteLike) => (typeof screen === 'string' ? screen : patternOf(screen));

const formatList = (items: readonly string[]) => `[${items.join(', ')}]`;

function isScreen(entry: Entry, screen: RouteLike): boolean {
  if (entry.route === patternOf(screen)) return true;
  return typeof screen === 'string' && matchesUrl(entry.url, formatAppUrl(parseAppUrl(screen)));
}

/** The top entry's `load`, if it is in progress. */
const currentLoad = (nav: Nav) => (nav.current as StackEntry | null)?.loading;

/** Says why `screen` is not ready, or returns `undefined` if it is. */
function whyNotReady(nav: Nav, screen: RouteLike): string | undefined {
  const { current, pending } = nav;
  if (pending) return `a guard has not answered for "${pending.to.url}"`;
  if (!current || !isScreen(current, screen)) return 'it is not on top';
  return currentLoad(nav) ? 'its load has not finished' : undefined;
}

/**
 * Starts a scenario, which drives a navigator as a user would and records where it goes. It needs no
 * DOM, and works with any test runner.
 *
 * @param nav - What `createNavigator()` returned, or a host's `nav`.
 * @throws `bad-scenario` if `nav` is not a navigator.
 *
 * @example
 * ```ts
 * const nav = createNavigator({ destinations });
 * const scenario = createScenario(nav);
 * const picked = nav.navigateForResult('/pick-color');
 *
 * await scenario.waitFor('/pick-color');
 * await scenario.answer('green');
 *
 * assert.deepEqual(await picked, { ok: true, value: 'green' });
 * assert.deepEqual(scenario.trace, ['start /', 'push /pick-color', 'pop /']);
 * ```
 */
export function createScenario(nav: Nav): Scenario {
  if (typeof nav?.subscribe !== 'function') {
    throw new SegueError(
      'bad-scenario',
      'createScenario() needs a navigator. Pass what createNavigator() gave, or host.nav.',
    );
  }
  const { trace, stop } = recordTrace(nav);

  function failure(problem: string): SegueError {
    const stack = formatList(nav.stack.map(({ url }) => url));
    return new SegueError(
      'scenario-failed',
      `${problem}\n  Stack: ${stack}\n  Trace: ${formatList(trace)}`,
    );
  }

  async function waitFor(screen: RouteLike, { timeout = DEFAULT_TIMEOUT_MS } = {}) {
    // The loop below sleeps until the navigator changes, a load ends or the time is up.
    let wake = () => {};
    let hasTimedOut = false;
    const timer = setTimeout(() => {
      hasTimedOut = true;
      wake();
    }, timeout);
    const unsubscribe = nav.subscribe(() => wake());
    try {
      for (;;) {
        const reason = whyNotReady(nav, screen);
        if (!reason) return nav.current;
        if (hasTimedOut) {
          throw failure(`Waited ${timeout} ms for "${nameOf(screen)}", but ${reason}.`);
        }
        await new Promise<void>((resolve) => {
          wake = resolve;
          void currentLoad(nav)?.then(resolve);
        });
      }
    } finally {
      clearTimeout(timer);
      unsubscribe();
    }
  }

  function expectStack(screens: readonly RouteLike[]): void {
    if (!Array.isArray(screens)) throw failure('expectStack() takes a list, such as ["/"].');
    const { stack } = nav;
    const isMatch =
      stack.length === screens.length &&
      stack.every((entry, index) => isScreen(entry, screens[index] as RouteLike));
    if (!isMatch) throw failure(`Expected the stack ${formatList(screens.map(nameOf))}.`);
  }

  async function answer(result?: unknown): Promise<void> {
    const url = nav.current?.url;
    if (await nav.back({ result })) return;
    throw failure(`"${url}" could not answer: it is the only screen, or a guard kept it.`);
  }

  return {
    get trace() {
      return [...trace];
    },
    waitFor: waitFor as Scenario['waitFor'],
    expectStack,
    back: nav.back,
    preload: nav.preload,
    answer,
    stop,
  };
}
