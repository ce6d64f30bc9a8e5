import { watchSwipeDismiss, type SwipeDismissTarget } from '../gestures/swipe-dismiss.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { stackOf } from '../navigation/stack/state.js';
import { goUp, previewBack } from './back-preview.js';
import type { Screen } from './content/screen.js';
import type { NavEntryEvent } from './events.js';
import type { Presenter } from './presenter.js';

/** Browsers may rest a scroller a fraction of a pixel away from its start. */
const TOP_TOLERANCE_PX = 1;

/**
 * Connects the swipe-dismiss gesture to one of a host's screens.
 *
 * @returns A function that disconnects it.
 */
export function attachSwipeDismiss(
  core: NavigatorCore,
  presenter: Presenter,
  screen: Screen,
): () => void {
  const { entry, frame } = screen;
  const { frames } = presenter;

  const target: SwipeDismissTarget = {
    canDismiss() {
      const { current, visible } = core.snapshot;
      const isBesideList = !frame.isOverlay && visible.length > 1;
      return current === entry && stackOf(core.state).length > 1 && !core.isBusy && !isBesideList;
    },
    isScrolledToTop() {
      const { scroll } = frames;
      return scroll.scrollerOf(screen).scrollTop <= scroll.startOf(screen) + TOP_TOLERANCE_PX;
    },
    startPreview(driver) {
      // The screen is picked up from rest, even if it has not quite arrived there.
      presenter.cancelPreview();
      presenter.run?.finish();
      frames.settle();
      return previewBack(core, presenter, driver);
    },
    dismiss: () => goUp(core),
    watchNavigation(listener, signal) {
      signal.addEventListener('abort', core.commits.add(listener));
    },
    watchLeaving(listener, signal) {
      const handleLeave = (event: Event) => {
        // By the microtask, the app has heard of the screen beneath too, and may have changed it.
        if ((event as NavEntryEvent).entry === entry) queueMicrotask(listener);
      };
      frame.element.addEventListener('navleave', handleLeave, { signal });
    },
  };
  return watchSwipeDismiss(frame.surface, target);
}
