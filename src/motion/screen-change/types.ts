import type { ResolvedTransition } from '../effects/registry.js';
import type { Rect } from '../geometry/rect.js';
import type { InterruptedTrack } from '../run/playback.js';
import type { MotionRun, Player } from '../run/run.js';
import type { Direction, Role, Track } from '../types.js';

/**
 * A change from some screens to others. A frame is the element that holds one screen. Frames are
 * opaque, and lie exactly over one another.
 */
export interface ScreenChange {
  /** The frames that are displayed now. They have to stay displayed until the run is over. */
  leaving: HTMLElement[];
  /** The frames that `update` displays. One that gets new content in place is in both lists. */
  entering: HTMLElement[];
  /** The frames that are displayed once the run is over: those that enter, and those that stay. */
  lasting: HTMLElement[];
  /** The frames that are in the browser's top layer, where no other screen can cover them. */
  topLayer?: HTMLElement[];
  /**
   * Displays the entering frames. It is called exactly once: before `transitionScreens` returns,
   * unless the change has to wait for code or for a View Transition.
   */
  update(): void;
  transition: ResolvedTransition;
  direction: Direction;
  /** The pressed element. On a return, the one that opened the leaving screen. */
  trigger?: Element;
  /** An empty, positioned layer above the frames, in which copies of shared elements fly. */
  overlay: HTMLElement;
  /** Elements that only fade, out or in, over the length of the run. */
  scrims: [HTMLElement, Role][];
  /** For each fullscreen frame that comes or goes, the scrim that serves as its background. */
  backdrops?: Map<Element, Element>;
  /**
   * Adds the tracks of what stays but makes room, such as a pane that narrows. It is called after
   * the update, unless the change takes no time, and returns all the tracks to play.
   *
   * @param tracks The change's own, and those that carry on from an interrupted run.
   */
  addTracks?: (tracks: Track[], duration: number) => Track[];
  player?: 'auto' | Player;
  /** Makes every easing linear, for a gesture that seeks the run. */
  linear?: boolean;
  /** Makes the tracks in place of the transition, for a gesture that moves the screens itself. */
  driver?: ChangeDriver | undefined;
  /** Receives an error that cost the animation, or part of it, but did not stop the change. */
  onError: (error: unknown) => void;
}

/** Takes charge of the run of a screen change. */
export interface ChangeDriver {
  /** Is called after the update, and returns the first tracks. It may give `run` others later. */
  start(root: Element, change: ScreenChange, run: MotionRun): Track[];
}

/** A screen change whose run is not over yet. */
export interface ActiveChange {
  change: ScreenChange;
  run: MotionRun;
  /** Whether its tracks start with everything at rest, so that they can be played backwards. */
  isReversible: boolean;
}

/** What a screen change inherits from the run that it interrupts. With no such run, it is empty. */
export interface Interruption {
  /** The tracks of the interrupted run, with the values that they had reached. */
  leftovers: InterruptedTrack[];
  /** Where that run was showing the elements that it moved, the pressed one and the shared ones. */
  drawnBoxes: Map<Element, Rect>;
  /** The leaving frames that were not on their way out already. */
  newlyLeaving: Element[];
  /**
   * The frames that a pop finds leaving already, above all those that it removes itself. They stay
   * on top while they finish their exit, and take no part in the pop's effect.
   */
  leavingAbove: Element[];
  /** Whether the change only takes the interrupted one back, by playing its tracks in reverse. */
  isReversal: boolean;
}

/** The steps of a screen change, which both players take. */
export interface ChangeSteps {
  /**
   * Measures the screens before the update, and returns a function that makes the tracks after it.
   * A player may pass a copy of the change, with stand-ins for the leaving frames or the overlay.
   */
  prepare(change: ScreenChange): () => Track[];
  /** Applies the update, unless that has been done. */
  update(): void;
  /** Runs a step, and reports an error instead of throwing it, so that the screens still change. */
  attempt<T>(step: () => T): T | undefined;
}
