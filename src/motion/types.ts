/*
 * The options of an effect, and the protocol between effects and the engine that plays them.
 *
 * A transition has three steps. Before the update, the engine calls `Effect.prepare()` with a
 * `CaptureContext`, from which the effect selects its targets. After the update, the engine
 * describes what happened to each target as an `ElementChange`. It then calls the function that
 * `prepare()` returned, which turns those changes into `Track`s.
 *
 * An effect made by one copy of this package can be played by another copy on the same page, even
 * one of another version. So no property in this file may be renamed or change its meaning.
 */
import type { Easing } from './easing/easing.js';
import type { Path } from './geometry/path.js';
import type { Propagation } from './geometry/propagation.js';
import type { Point, Rect } from './geometry/rect.js';

/** Which way a directional effect goes. Going back to an earlier screen is `backward`. */
export type Direction = 'forward' | 'backward';

/** Picks elements: an element, a CSS selector, a predicate, or a list of any of these. */
export type Targets = Element | string | ((element: Element) => boolean) | Iterable<Targets>;

/** Milliseconds, or the name of one of Material's duration tokens, such as `medium2`. */
export type Duration = number | `${'short' | 'medium' | 'long' | 'extra-long'}${1 | 2 | 3 | 4}`;

/** How long an animation takes, when it starts, and how it accelerates. */
export interface TimingOptions {
  /**
   * How long each element animates: milliseconds, or a Material token from `short1` to
   * `extra-long4`. Default: the effect's own duration, or with a spring, the time it takes to rest.
   */
  duration?: Duration;
  /** How long to wait before starting, in milliseconds. Default: 0. */
  delay?: number;
  /**
   * A Material token such as `emphasized`, a named curve such as `bounce`, any CSS easing, or a
   * function such as `spring()` returns. Default: the effect's own easing.
   */
  easing?: Easing;
}

/** The options that every effect takes. `together()` and `sequence()` pass theirs down. */
export interface EffectOptions extends TimingOptions {
  /**
   * The descendants of the root to animate: an element, a selector, a predicate, or a list of
   * these. Default: the root's children and its `data-shared` descendants.
   */
  targets?: Targets;
  /** Elements not to animate, picked in the same ways as `targets`. Default: none. */
  exclude?: Targets;
  /** Elements not to animate, along with everything inside them. Default: none. */
  excludeSubtree?: Targets;
  /** Whether to animate what appears (`in`), what disappears (`out`), or both. Default: `both`. */
  mode?: 'in' | 'out' | 'both';
  /** The curve that a moving element follows, such as `arc()`. Default: a straight line. */
  path?: Path;
  /**
   * Staggers the targets, as `circularPropagation()` does. `null` turns off an effect's own
   * stagger. Default: none, except in `slide()` and `explode()`.
   */
  propagation?: Propagation | null;
  /**
   * Where a reveal, an explosion or a stagger starts: an element, a selector, or a point in the
   * viewport. Default: the pressed element in a navigation, and otherwise the centre.
   */
  epicenter?: Element | string | Point;
}

/**
 * Describes how to animate a change. An effect holds no state, so one can be played any number of
 * times, on any root. Get one from a function such as `fade()`, or make your own with
 * `defineEffect()` or `defineVisibilityEffect()`.
 */
export interface Effect {
  /** The options that the effect was created with. */
  readonly options: EffectOptions;
  /**
   * Called by the engine before the update. The function that it returns is called after the
   * update, and returns the animations to play. Neither function may change the page.
   *
   * @param inherited The options of the groups that contain the effect.
   */
  prepare(context: CaptureContext, inherited?: EffectOptions): TrackBuilder;
}

/** The second half of an effect: it is called after the update, and returns what to animate. */
export type TrackBuilder = (scene: Scene) => Track[];

/** The measurements of one visible element at one moment. */
export interface ElementState {
  element: Element;
  /** Its parent node at that moment. A removed element is put back there to play its exit. */
  parent: ParentNode | null;
  /** Its bounding box in the viewport, with all transforms applied. */
  box: Rect;
  /** The width of its border box as laid out, before any transform. */
  width: number;
  /** The height of its border box as laid out, before any transform. */
  height: number;
  /** Its computed `display`. */
  display: string;
  /** For a table row in a scene: each cell, with the styles that keep it in its column. */
  cells?: [Element, Record<string, string>][];
  /** Set if it is drawn inside an `<svg>`. Its `width` and `height` are then in its own units. */
  shape?: ShapeState;
  /** Its own scroll position. */
  scroll: Point;
  /** Whether any part of it is inside the viewport and the scrollers around the root. */
  inView: boolean;
  /** Its `data-shared`, `id` and `data-key`, which match it with an element that replaces it. */
  keys: Record<'shared' | 'id' | 'key', string | null | undefined>;
}

/** The measurements that only a shape or a group inside an `<svg>` has. */
export interface ShapeState {
  /** Converts from its own units to those of its `<svg>`. */
  matrix: DOMMatrix;
  /** Its centre in its parent's units, unless it has been given a `transform-origin`. */
  center?: Point;
}

/** Whether an element is disappearing (`old`) or appearing (`new`). */
export type Role = 'old' | 'new';

/** What the update did to one element. At least one of `start` and `end` is set. */
export interface ElementChange {
  /** The element to animate. If one element replaced another, this is the new one. */
  element: Element;
  /** Unset for an element that is visible both before and after the update. */
  role?: Role;
  /** Its state before the update. An appearing element has one only if it was playing its exit. */
  start?: ElementState;
  /** Its state after the update. A disappearing element has none. */
  end?: ElementState;
  /** The change of its nearest ancestor that has one. */
  parent?: ElementChange;
  /** Whether the run that this one interrupts was animating the element. */
  interrupted?: boolean;
  /** Set if the element is a whole, opaque screen: `beneath` if another covers it, else `top`. */
  layer?: 'top' | 'beneath';
}

/** The elements that one effect animates. */
export interface TargetSelection {
  /** The targets as they were found before the update. */
  before: Element[];
  /** What the update did to the targets. It is empty until the engine fills it in afterwards. */
  changes: ElementChange[];
}

/** What an effect can see of the page before the update. */
export interface CaptureContext {
  /** The element inside which the update happens. */
  root: Element;
  /** In a screen change, the frames of the screens that leave and of those that enter. */
  screens?: {
    leaving: Element[];
    entering: Element[];
    /** The frames that are displayed both before and after, such as a screen beneath a dialog. */
    staying?: Element[];
    /** Those of all these frames that are in the browser's top layer. */
    topLayer?: Element[];
    /** For each fullscreen frame that comes or goes, the element that is its background. */
    backdrops?: Map<Element, Element>;
    /** Where the run that this one interrupts was showing the elements that it moved. */
    drawnBoxes?: Map<Element, Rect>;
  };
  /** The pressed element. When going back it is in the entering screen, so it has no box yet. */
  trigger?: Element;
  /**
   * Set if the effect is prepared late, when the update has already happened. It maps each element
   * that was captured to the few computed styles that were saved for it, if any.
   */
  kept?: Map<Element, Record<string, string> | undefined>;
  /**
   * Finds and measures the targets that `options` pick.
   *
   * @param partsOf In a screen change, finds the default targets inside a frame. Without it, the
   *   frame itself is the target.
   */
  select(options: EffectOptions, partsOf?: (frame: Element) => Element[]): TargetSelection;
}

/** What an effect can see of the page after the update. */
export interface Scene {
  /** The element inside which the update happened. */
  root: Element;
  /** The bounds of the root, or in a screen change of the frames, in the viewport. */
  box: Rect;
  direction: Direction;
  /** Whether the root is laid out from right to left. */
  rtl: boolean;
  /** In a screen change, an empty layer above the frames, for temporary elements. */
  overlay?: HTMLElement;
  /** Reports an error that does not stop the run. */
  report(error: unknown): void;
}

/**
 * Makes a change to the page that some tracks need, such as inserting a temporary element, and
 * returns the function that undoes it. It is called again if a later run continues those tracks.
 *
 * @param dropElement Stops the run from animating an element.
 * @param reloadKeyframes Tells the run that a track's list of keyframes has been changed in place.
 *   The track keeps its time. An older copy of this package does not pass this.
 */
export type TrackSetup = (
  dropElement: (element: Element) => void,
  reloadKeyframes?: (keyframes: Keyframe[]) => void,
) => () => void;

/** One animation of one element. It fills both ways, so it applies for the whole run. */
export interface Track {
  element: Element;
  /**
   * The keyframes, or a function that measures the page to work them out. The function is called
   * once all tracks with plain keyframes or a lower `depth` show their first frame. If it returns
   * nothing, the track is left out.
   */
  keyframes: Keyframe[] | (() => Keyframe[] | undefined);
  /** Orders the tracks whose `keyframes` is a function, ancestors first. Default: 0. */
  depth?: number;
  /** In milliseconds. Without a duration, the track only holds its values. */
  duration?: number;
  /** In milliseconds from the start of the run. It is negative if the track is already under way. */
  delay?: number;
  /** A CSS easing function. */
  easing?: string;
  /** Whether the keyframes and the easing are played from their end to their start. */
  reversed?: boolean;
  /** The pseudo-element of `element` to animate, such as `::before`. */
  pseudoElement?: string;
  /** Set if the track is part of an exit (`old`) or an entrance (`new`). */
  role?: Role;
  /** Set if the element is a whole screen. It has the same meaning as in `ElementChange`. */
  layer?: ElementChange['layer'];
  /** Sets up what the track needs. It is called once, however many tracks share it. */
  fixture?: TrackSetup;
  /** The `fixture` of tracks in an interrupted run that this track replaces. They are dropped. */
  replaces?: TrackSetup;
  /** Whether the run pauses at its end, until it is finished, cancelled or interrupted. */
  waits?: boolean;
  /**
   * The values that the animated properties have without any animation, joined into one string. A
   * run that interrupts this one lets the track continue if those values are still the same.
   */
  goal?: string;
  /** Called on every frame with the eased progress, to animate what CSS cannot. */
  onFrame?: (progress: number) => void;
}

/** Timing with all tokens resolved, as the Web Animations API takes it. */
export interface Timing {
  duration: number;
  delay: number;
  easing: string;
}
