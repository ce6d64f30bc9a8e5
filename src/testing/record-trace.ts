import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { Entry, Nav, NavKind } from '../navigation/types/index.js';

interface TraceRecorder {
  /** Grows by one line, such as `push /places/7`, with each change. */
  trace: readonly string[];
  stop: () => void;
}

/** The ids of an entry's steps. An entry from an older release has none. */
const stepIdsOf = (entry: Entry): string[] =>
  (entry as Partial<StackEntry>).steps?.map(({ id }) => id) ?? [];

/** Records each change of a navigator. */
export function recordTrace(nav: Nav): TraceRecorder {
  const trace: string[] = [];
  let latestKind: NavKind | undefined;
  let previous: { top: Entry; url: string; depth: number; steps: string[] } | undefined;

  // Only guards are told a navigation's kind. This one notes it and allows everything.
  const removeGuard = nav.guard(({ kind }) => {
    latestKind = kind;
  });
  const unsubscribe = nav.subscribe(({ stack, current }) => {
    if (!current) return;
    const { url } = current;
    const steps = stepIdsOf(current);
    if (!previous) {
      trace.push(`start ${url}`);
    } else if (current !== previous.top || stack.length !== previous.depth) {
      trace.push(`${latestKind} ${url}`);
    } else if (steps.some((id) => !previous?.steps.includes(id))) {
      trace.push(`step ${url}`);
    } else if (steps.length < previous.steps.length) {
      trace.push(`undo ${url}`);
    } else if (url !== previous.url) {
      trace.push(`args ${url}`);
    }
    previous = { top: current, url, depth: stack.length, steps };
  });

  return {
    trace,
    stop() {
      removeGuard();
      unsubscribe();
    },
  };
}
