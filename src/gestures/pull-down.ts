import { watchDrags, type Drag, type Gesture } from './arbiter.js';

/** What a pull moves, and what it sets off. */
export interface PullTarget {
  /** The element at whose top a pull can begin, or `null` if none can begin now. */
  getScroller(): Element | null;
  /** Whether the last pull's work is still going on. A pull is then taken, but moves nothing. */
  isBusy(): boolean;
  begin(): void;
  /** @param progress How far it has come: 1 at the threshold, and never as much as 2. */
  follow(progress: number): void;
  /** The finger was lifted beyond the threshold. */
  trigger(): void;
  /** The pull has come to nothing. */
  retract(): void;
  /** Calls `listener` at each navigation, until `signal` aborts. */
  watchNavigation(listener: () => void, signal: AbortSignal): void;
}

/** How far a finger travels to reach the threshold. */
const THRESHOLD_TRAVEL_PX = 140;
/** Browsers round a scroller's size but not its position. */
const TOP_TOLERANCE_PX = 1;

/** The progress for a finger's travel. Each further stretch of the same length adds half as much. */
export function progressOfPull(travelPx: number): number {
  return 2 * (1 - 0.5 ** (Math.max(travelPx, 0) / THRESHOLD_TRAVEL_PX));
}

/**
 * Lets a finger or a pen pull down from the top of a scroller, inside any of `elements`.
 *
 * @returns A function that stops watching, and retracts a pull in progress.
 */
export function watchPullDown(elements: readonly HTMLElement[], target: PullTarget): () => void {
  const gesture: Gesture = {
    winsTies: true,
    accepts({ pointerType, path }) {
      // A mouse selects text.
      const scroller = pointerType !== 'mouse' && target.getScroller();
      return !!scroller && path.includes(scroller);
    },
    wants: (direction) => direction === 'down' && isAtTop(target.getScroller()),
    start: () => startPull(target),
  };
  const unwatchers = elements.map((element) => watchDrags(element, gesture));
  return () => unwatchers.forEach((unwatch) => unwatch());
}

function isAtTop(scroller: Element | null): boolean {
  if (!scroller) return false;
  // A reversed column starts at its bottom, and has negative positions above that.
  const { display, flexDirection } = getComputedStyle(scroller);
  const isReversed = display.endsWith('flex') && flexDirection === 'column-reverse';
  const top = isReversed ? scroller.clientHeight - scroller.scrollHeight : 0;
  return scroller.scrollTop <= top + TOP_TOLERANCE_PX;
}

/** A pull that has been called off keeps the finger, which the browser would take for its own pull. */
function startPull(target: PullTarget): Drag {
  const listeners = new AbortController();
  const { signal } = listeners;

  /** Ends the pull, and returns whether it still had the indicator. */
  function end(): boolean {
    const wasLive = !signal.aborted && !target.isBusy();
    listeners.abort();
    return wasLive;
  }
  function cancel(): void {
    if (end()) target.retract();
  }

  if (target.isBusy()) end();
  else target.begin();
  target.watchNavigation(cancel, signal);

  return {
    move({ y }) {
      // A script may have started the same work meanwhile.
      if (target.isBusy()) end();
      if (!signal.aborted) target.follow(progressOfPull(y));
    },
    release({ y }) {
      if (progressOfPull(y) < 1) cancel();
      else if (end()) target.trigger();
    },
    cancel,
  };
}
