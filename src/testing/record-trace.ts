import type { Entry, Nav, NavKind } from '../navigation/types/index.js';

interface TraceRecorder {
  /** Grows by one line, such as `push /places/7`, with each change. */
  trace: readonly string[];
  stop: () => void;
}

/** Records each change of a navigator, through its public interface alone. */
export function recordTrace(nav: Nav): TraceRecorder {
  const trace: string[] = [];
  let latestKind: NavKind | undefined;
  let previous: { top: Entry; url: string; depth: number } | undefined;

  // Only guards are told a navigation's kind. This one notes it and allows everything.
  const removeGuard = nav.guard(({ kind }) => {
    latestKind = kind;
  });
  const unsubscribe = nav.subscribe(({ stack, current }) => {
    if (!current) return;
    const { url } = current;
    if (!previous) {
      trace.push(`start ${url}`);
    } else if (current !== previous.top || stack.length !== previous.depth) {
      trace.push(`${latestKind} ${url}`);
    } else if (url !== previous.url) {
      trace.push(`args ${url}`);
    }
    previous = { top: current, url, depth: stack.length };
  });

  return {
    trace,
    stop() {
      removeGuard();
      unsubscribe();
    },
  };
}
