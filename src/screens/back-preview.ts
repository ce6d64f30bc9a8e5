// What the gestures that go back have in common.
import type { BackPreview } from '../gestures/swipe-back.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { isOverlay, stackOf, visibleEntries } from '../navigation/stack/state.js';
import { planTransition, type TransitionPlan } from './animation/plan-transition.js';
import { sourceOf } from './content/destination-source.js';
import { framesOf } from './content/screen.js';
import type { Presenter } from './presenter.js';

/** Leaves the top entry as `up()` does, with any steps that it has. */
export function goUp(core: NavigatorCore): void {
  void core.reportRejection(core.dispatch({ action: { type: 'up' } }));
}

/**
 * Starts a paused return to the previous screen, if that can be shown without waiting.
 *
 * @param driver What moves the screens, if the gesture does not scrub the transition.
 */
export function previewBack(
  core: NavigatorCore,
  presenter: Presenter,
  driver?: TransitionPlan['driver'],
): BackPreview | undefined {
  const { pool, planContext, frames } = presenter;
  const entries = visibleEntries(stackOf(core.state).slice(0, -1), frames.stage.isWide);
  const top = presenter.shown.at(-1);
  const to = entries.at(-1);
  const mayNeedModule = (entry: StackEntry) => !pool.get(entry) && sourceOf(entry).src;
  if (!top || !to || presenter.isChangePending || entries.some(mayNeedModule)) return undefined;

  for (const entry of entries) entry.load();
  const screens = entries.map((entry) => pool.mount(entry));
  // A destination's plain children cannot show two entries at once.
  if (framesOf(screens).includes(top.frame)) return undefined;

  for (const screen of screens) frames.wake(screen);
  const plan = planTransition(planContext, {
    from: top.entry,
    to,
    kind: 'pop',
    isBack: true,
    movesOnlyOverlays: isOverlay(top.entry),
  });
  const run = presenter.startPreview(screens, { ...plan, driver });
  return {
    run,
    isPlaying: () => presenter.run === run,
    cancel: () => presenter.cancelPreview(),
  };
}
