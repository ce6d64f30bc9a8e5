import { isInstant, transitionScreens } from '../../motion/screen-change/engine.js';
import type { MotionRun, ScreenChange } from '../../motion/screen-change/index.js';
import { isPageScreen, type PageScreen, type Screen } from '../content/screen.js';
import { without } from '../lists.js';
import type { PaneFiller } from '../panes/pane-filler.js';
import { withoutPinning } from '../pinning/pinners.js';
import type { ScrollKeeper } from '../scroll/scroll-keeper.js';
import { movingParts, type DisplayedFrames } from './moving-parts.js';
import { PaneResize } from './pane-resize.js';
import { NO_TRANSITION, type TransitionPlan } from './plan-transition.js';

/** What is read of the `FrameStack`, which documents these members. */
interface Frames extends DisplayedFrames {
  readonly scroll: ScrollKeeper;
  readonly filler?: PaneFiller | undefined;
  settle(): void;
}

interface PlayOptions extends Pick<ScreenChange, 'update' | 'onError'> {
  /** Without a plan, there is no transition. */
  readonly plan: TransitionPlan | undefined;
  readonly run: MotionRun;
  /** Ends the wait for more code. */
  readonly deadline: Promise<void> | undefined;
}

/** Has the motion engine take a frame stack to the `next` screens. */
export function playTransition(
  frames: Frames,
  next: readonly Screen[],
  { plan, update, ...options }: PlayOptions,
): void {
  const pagesBefore = frames.screens.filter(isPageScreen);
  const pagesAfter = next.filter(isPageScreen);
  const measure = (pages: PageScreen[]) =>
    plan ? pages.map((page) => new PaneResize(page, frames.scroll)) : [];
  const leaving = without(pagesBefore, next);
  const changesPanes = pagesBefore.length !== pagesAfter.length;
  const resizes = measure(changesPanes ? without(pagesBefore, leaving) : []);
  const exits = measure(leaving.filter(({ frame }) => frame.element.getAnimations().length));

  // A gesture moves the screens whatever the transition is.
  const isStill =
    plan && !plan.linear && !plan.driver && isInstant(frames.stage.element, plan.transition);

  const parts = movingParts(frames, next);
  const filler = frames.filler?.prepareMotion(next);
  transitionScreens(frames.stage.element, {
    ...(plan ?? NO_TRANSITION),
    ...options,
    ...parts,
    leaving: [...(filler?.leaving ?? []), ...parts.leaving],
    entering: [...parts.entering, ...(filler?.entering ?? [])],
    update() {
      const holds = exits.map((exit) => exit.holdWidth());
      try {
        if (isStill) withoutPinning(frames.stage, update);
        else update();
      } finally {
        for (const hold of holds) hold?.cancel();
      }
      for (const resize of resizes) resize.keepScrollPosition();
      // The pages that left are hidden already, so the next change must not find them displayed.
      if (isStill) frames.settle();
    },
    addTracks: (tracks, duration) => [
      ...resizes.reduce((all, resize) => resize.addTrack(all, duration), tracks),
      ...(filler?.makeTracks(duration) ?? []),
    ],
  });
}
