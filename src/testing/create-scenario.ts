import type { StackEntry } from '../navigation/entries/stack-entry.js';
import { formatAppUrl, parseAppUrl, standsFor } from '../navigation/routes/app-url.js';
import { patternOf, type ArgsOf, type RouteLike } from '../navigation/routes/route.js';
import type { BackOptions, Entry, Nav, Navigation } from '../navigation/types.js';
import { SegueError } from '../support/segue-error.js';

/** Plays the user's part in a test. A screen is named by its route or by a URL. */
export interface Scenario {
  /** Each change so far, as its kind and the URL that it led to: `'push /places/7'`. */
  readonly trace: readonly string[];
  /** Resolves once `screen` is on top, has loaded, and no guard is pending. */
  readonly waitFor: <R extends RouteLike>(
    screen: R,
    options?: { timeout?: number },
  ) => Promise<Entry<ArgsOf<R>>>;
  /** Throws unless the current stack is exactly these screens, bottom first. */
  readonly expectStack: (screens: readonly RouteLike[]) => void;
  /** Goes back. Resolves to whether the stack changed. */
  readonly back: (options?: BackOptions) => Promise<boolean>;
  /** Closes the top screen with a result. Rejects if the screen stays. */
  readonly answer: (result?: unknown) => Promise<void>;
  /** Stops recording. */
  readonly stop: () => void;
}

const DEFAULT_TIMEOUT = 1000;

const nameOf = (screen: RouteLike) => (typeof screen === 'string' ? screen : patternOf(screen));
const list = (items: readonly string[]) => `[${items.join(', ')}]`;

function isScreen(entry: Entry, screen: RouteLike): boolean {
  if (entry.route === patternOf(screen)) return true;
  return typeof screen === 'string' && standsFor(formatAppUrl(parseAppUrl(screen)), entry.url);
}

/** Watches a navigator, from `createNavigator()` or a host's `nav`, for a test. */
export function createScenario(nav: Nav): Scenario {
  if (typeof nav?.subscribe !== 'function') {
    throw new SegueError(
      'bad-scenario',
      'createScenario() needs a navigator. Pass what createNavigator() gave, or host.nav.',
    );
  }

  const trace: string[] = [];
  let asked: Navigation | undefined;
  let last: { stack: readonly Entry[]; url: string } | undefined;
  // Only guards are told a navigation's kind. This one lets everything through.
  const removeGuard = nav.guard((navigation) => void (asked = navigation));
  const unsubscribe = nav.subscribe(({ stack, current }) => {
    if (!current) return;
    const isSame = stack.length === last?.stack.length && current === last.stack.at(-1);
    if (!isSame) trace.push(`${last ? asked?.kind : 'start'} ${current.url}`);
    else if (current.url !== last?.url) trace.push(`args ${current.url}`);
    last = { stack, url: current.url };
  });

  const failure = (problem: string) =>
    new SegueError(
      'scenario-failed',
      `${problem}\n  Stack: ${list(nav.stack.map(({ url }) => url))}\n  Trace: ${list(trace)}`,
    );

  function hindrance(screen: RouteLike): string | undefined {
    const { current, pending } = nav;
    if (pending) return `a guard has not answered for "${pending.to.url}"`;
    if (!current || !isScreen(current, screen)) return 'it is not on top';
    return (current as StackEntry).loading ? 'its load has not finished' : undefined;
  }

  async function waitFor(screen: RouteLike, { timeout = DEFAULT_TIMEOUT } = {}) {
    let wake = () => {};
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      wake();
    }, timeout);
    const remove = nav.subscribe(() => wake());
    try {
      for (let reason; (reason = hindrance(screen));) {
        if (isLate) throw failure(`Waited ${timeout} ms for "${nameOf(screen)}", but ${reason}.`);
        await new Promise<void>((resolve) => {
          wake = resolve;
          void (nav.current as StackEntry | null)?.loading?.then(resolve);
        });
      }
      return nav.current;
    } finally {
      clearTimeout(timer);
      remove();
    }
  }

  return {
    get trace() {
      return [...trace];
    },
    waitFor: waitFor as Scenario['waitFor'],
    expectStack(screens) {
      if (!Array.isArray(screens)) throw failure('expectStack() takes a list, such as ["/"].');
      const expected = screens as readonly RouteLike[];
      const { stack } = nav;
      const fits = (entry: Entry, index: number) => isScreen(entry, expected[index] as RouteLike);
      if (stack.length === expected.length && stack.every(fits)) return;
      throw failure(`Expected the stack ${list(expected.map(nameOf))}.`);
    },
    back: nav.back,
    async answer(result) {
      const url = nav.current?.url;
      if (await nav.back({ result })) return;
      throw failure(`"${url}" could not answer: it is the only screen, or a guard kept it.`);
    },
    stop() {
      removeGuard();
      unsubscribe();
    },
  };
}
