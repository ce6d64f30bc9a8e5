import { watchSwipeBack, type BackPreview } from '../gestures/swipe-back.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { isOverlay, stackOf, visibleEntries } from '../navigation/stack/state.js';
import { normalizeKeyword } from '../support/attribute-values.js';
import { SegueError } from '../support/segue-error.js';
import { planTransition } from './animation/plan-transition.js';
import { sourceOf } from './content/destination-source.js';
import { framesOf } from './content/screen.js';
import type { Presenter } from './presenter.js';

/** What `swipe-back` is set to by people and by frameworks. */
const KNOWN_VALUES = ['', 'always', 'true', 'false', 'swipe-back'];

/**
 * Connects the swipe-back gesture to a host's navigator and screens.
 *
 * @returns A function that disconnects it.
 */
export function attachSwipeBack(core: NavigatorCore, presenter: Presenter): () => void {
  const { host } = presenter.frames.stage;
  const readValue = () => normalizeKeyword(host.getAttribute('swipe-back') ?? '');
  warnIfUnknown(readValue());

  return watchSwipeBack(host, {
    canGoBack: () => canSwipeBack(core),
    overrulesBrowser: () => readValue() === 'always',
    startPreview: () => previewBack(core, presenter),
    goBack() {
      void core.reportRejection(core.dispatch({ action: { type: 'up' } }));
    },
    watchNavigation: (listener) => core.commits.add(listener),
  });
}

/** Any value but "false" turns the gesture on, so a mistake is only worth a warning. */
function warnIfUnknown(value: string): void {
  if (KNOWN_VALUES.includes(value)) return;
  const message = `swipe-back="${value}" is not known. Give it no value, or "always".`;
  console.warn(new SegueError('bad-attribute', message));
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
    movesOnlyOverlays: false,
  });
  const run = presenter.startPreview(screens, plan);
  return {
    run,
    isPlaying: () => presenter.run === run,
    cancel: () => presenter.cancelPreview(),
  };
}
