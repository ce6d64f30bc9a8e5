import { watchSwipeBack, type BackPreview } from '../gestures/swipe-back.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { isOverlay, stackOf, visibleEntries } from '../navigation/stack/state.js';
import { sourceOf } from './content/destination-source.js';
import { framesOf } from './content/screen.js';
import type { Presenter } from './presenter.js';

/**
 * Connects the swipe-back gesture to a host's navigator and screens.
 *
 * @returns A function that disconnects it.
 */
export function attachSwipeBack(core: NavigatorCore, presenter: Presenter): () => void {
  return watchSwipeBack(presenter.frames.stage.host, {
    canGoBack: () => canSwipeBack(core),
    startPreview: () => previewBack(core, presenter),
    goBack() {
      void core.reportRejection(core.dispatch({ action: { type: 'up' } }));
    },
    watchNavigation: (listener) => core.commits.add(listener),
  });
}

/** Only a page that has the host to itself can be swiped away, and only to another of its stack. */
function canSwipeBack(core: NavigatorCore): boolean {
  const stack = stackOf(core.state);
  const top = stack.at(-1);
  if (!top || stack.length < 2 || core.isBusy) return false;
  return !isOverlay(top) && core.snapshot.visible.length === 1;
}

/** Starts a paused return to the previous screen, if that can be shown without waiting. */
function previewBack(core: NavigatorCore, presenter: Presenter): BackPreview | undefined {
  const { pool, planner, frames } = presenter;
  const entries = visibleEntries(stackOf(core.state).slice(0, -1), frames.stage.isWide);
  const top = presenter.shown.at(-1);
  const to = entries.at(-1);
  const mayNeedModule = (entry: StackEntry) => !pool.get(entry) && sourceOf(entry).src;
  if (!top || !to || presenter.isChangePending || entries.some(mayNeedModule)) return undefined;

  for (const entry of entries) entry.load();
  const screens = entries.map((entry) => pool.mount(entry));
  // A destination's plain children cannot show two entries at once.
  if (framesOf(screens).includes(top.frame)) return undefined;

  const plan = planner.plan({
    from: top.entry,
    to,
    kind: 'pop',
    isBack: true,
    movesOnlyOverlays: false,
  });
  const run = presenter.startPreview(screens, plan);
  return {
    run,
    isPlaying: () => presenter.run === run,
    cancel: () => presenter.cancelPreview(),
  };
}
