import type { Run } from '../motion/index.js';
import { settleTiming } from '../motion/run/timing.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { isOverlay, stackOf, visibleEntries } from '../navigation/stack/state.js';
import type { Presenter } from '../screens/presenter.js';
import { isRtl } from '../support/environment.js';
import { watchDrag, type Drag } from './watch-drag.js';

/** How near the leading edge a swipe must begin, in pixels. */
const EDGE = 24;
/** A release at this many pixels a millisecond decides by its direction alone. */
const FLICK = 0.35;
/** The share of the width from which a slower release goes back. */
const COMMIT_AT = 0.35;
/** A run that is sought to its very end would finish under the finger. */
const ALMOST = 0.999;

/** Eases a paused run to one of its ends, then calls `done`. Returns what stops it. */
function glide(run: Run, to: 0 | 1, duration: number, done: () => void): () => void {
  const from = run.progress;
  const start = performance.now();
  let isOver = false;
  const stop = () => void (isOver = true);
  void run.finished.then(stop);
  const step = () => {
    if (isOver) return;
    const time = document.hidden ? 1 : (performance.now() - start) / duration;
    if (!(time < 1)) return done();
    run.seek(Math.min(from + (to - from) * (1 - (1 - time) ** 3), ALMOST));
    requestAnimationFrame(step);
  };
  step();
  return stop;
}

function swipe(host: HTMLElement, core: NavigatorCore, presenter: Presenter, sign: number): Drag {
  const run = presenter.preview(visibleEntries(stackOf(core.state).slice(0, -1), presenter.isWide));
  const width = host.clientWidth;
  const progress = (distance: number) => Math.min(Math.max((sign * distance) / width, 0), ALMOST);
  const { duration } = settleTiming(host);
  let stopSpringing: (() => void) | undefined;
  let hasNavigated = false;

  // Any navigation ends the gesture: its own, the browser's Back, or a slow guard's late yes.
  const unwatch = core.commits.add(() => {
    unwatch();
    hasNavigated = true;
    stopSpringing?.();
    // If the screens adopt the preview, it must play on. If not, they take it over.
    if (run) setTimeout(() => presenter.run === run && glide(run, 1, duration, () => run.finish()));
  });

  return {
    move: (distance) => hasNavigated || run?.seek(progress(distance)),
    end(distance, velocity) {
      const speed = sign * (velocity ?? -sign * Infinity);
      const commits = Math.abs(speed) >= FLICK ? speed > 0 : progress(distance) >= COMMIT_AT;
      if (commits && !hasNavigated) void core.reporting(core.dispatch({ action: { type: 'up' } }));
      if (hasNavigated || !run) return unwatch();
      // It was abandoned or refused, or a guard is thinking.
      void run.finished.then(unwatch);
      stopSpringing = glide(
        run,
        0,
        duration,
        () => presenter.run === run && presenter.endPreview(),
      );
    },
  };
}

/** Lets a drag from the leading edge scrub the return to the previous screen. Returns its remover. */
export function watchSwipeBack(host: HTMLElement, core: NavigatorCore, presenter: Presenter) {
  const sign = () => (isRtl(host) ? -1 : 1);
  const canSwipe = (press: PointerEvent) => {
    const { left, right } = host.getBoundingClientRect();
    const fromEdge = sign() > 0 ? press.x - left : right - press.x;
    const stack = stackOf(core.state);
    const top = stack.at(-1);
    // In a Safari tab on iOS, that edge is the browser's.
    const isBrowsers =
      press.pointerType === 'touch' && 'standalone' in navigator && !navigator.standalone;
    const isAlone = top && !isOverlay(top) && core.snapshot.visible.length === 1;
    return fromEdge <= EDGE && isAlone && stack.length > 1 && !core.isBusy && !isBrowsers;
  };
  const claim = (press: PointerEvent, _: unknown, distance: number) => {
    if (!canSwipe(press) || sign() * distance <= 0 || claimed.has(press)) return undefined;
    claimed.add(press);
    return swipe(host, core, presenter, sign());
  };
  return watchDrag(host, 'x', claim, canSwipe);
}

/** A host inside another hears a press first, and the outer one must then leave it. */
const claimed = new WeakSet<Event>();
