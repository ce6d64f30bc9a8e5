import type { Easing } from './easing/easing.js';
import type { Path } from './geometry/path.js';
import type { Propagation } from './geometry/propagation.js';
import type { Point, Rect } from './geometry/rect.js';

export type Direction = 'forward' | 'backward';

/** Elements, named by instance, by selector or by a test. */
export type Targets = Element | string | ((element: Element) => boolean) | Iterable<Targets>;

/** Milliseconds, or the name of one of Material's duration tokens. */
export type Duration = number | `${'short' | 'medium' | 'long' | 'extra-long'}${1 | 2 | 3 | 4}`;

export interface TimingOptions {
  duration?: Duration;
  /** In milliseconds. */
  delay?: number;
  easing?: Easing;
}

export interface EffectOptions extends TimingOptions {
  /** The descendants to animate. Default: the root's children and its `data-shared` descendants. */
  targets?: Targets;
  /** Elements to leave alone. */
  exclude?: Targets;
  /** Elements to leave alone, with everything inside them. */
  excludeSubtree?: Targets;
  /** Whether to animate what appears, what disappears, or both. */
  mode?: 'in' | 'out' | 'both';
  /** The curve that a move follows. Default: a straight line. */
  path?: Path;
  /** Staggers the targets. `null` turns off an effect's own stagger. */
  propagation?: Propagation | null;
  /** An element, a selector, or a point in the viewport. */
  epicenter?: Element | string | Point;
}

/** A plain value that turns the states before and after a change into tracks. */
export interface Effect {
  readonly options: EffectOptions;
  /**
   * Called before the update, with the options of the groups around the effect. What it returns is
   * called after the update. Neither may leave a mark on the page: that is what tracks are for.
   */
  prepare(stage: CaptureContext, inherited?: EffectOptions): (scene: Scene) => Track[];
}

/** One element at one moment. */
export interface ElementState {
  element: Element;
  parent: ParentNode | null;
  /** As drawn, in the viewport. */
  box: Rect;
  /** Its border box in its own pixels, before any transform. */
  width: number;
  height: number;
  display: string;
  /** In a scene, a table row's cells, each with the style that keeps it in its column. */
  cells?: [Element, Record<string, string>][];
  scroll: Point;
  /** Whether any of it is in view. */
  inView: boolean;
  /** What it is matched by, when it is replaced by another element. */
  keys: Record<'shared' | 'id' | 'key', string | null | undefined>;
}

/** `old` is on its way out and `new` on its way in. */
export type Role = 'old' | 'new';

/** What the update did to one element. With no role, it is there at both ends. */
export interface ElementChange {
  element: Element;
  role?: Role;
  start?: ElementState;
  end?: ElementState;
  /** The change of the nearest ancestor that has one. */
  parent?: ElementChange;
  /** Whether an earlier run was still animating it. */
  interrupted?: boolean;
  /** Whether it is a whole screen, and if so whether another covers it. */
  layer?: 'top' | 'beneath';
}

export interface Selection {
  /** The targets before the update. */
  before: Element[];
  /** What became of the targets. Filled in after the update. */
  changes: ElementChange[];
}

/** The page before the update. */
export interface CaptureContext {
  root: Element;
  /** In a screen change, the frames. */
  screens?: { leaving: Element[]; entering: Element[] };
  /** The pressed element. On a return it is in the entering screen, and has no box yet. */
  trigger?: Element;
  /** Set when the update has happened already: the few styles that were kept from before it. */
  kept?: Map<Element, Record<string, string> | undefined>;
  /** In a screen change the usual targets are the frames, or what `partsOf` finds in each. */
  select(options: EffectOptions, partsOf?: (frame: Element) => Element[]): Selection;
}

/** The page after the update. */
export interface Scene {
  root: Element;
  /** The bounds of the root, or of the frames, in the viewport. */
  box: Rect;
  direction: Direction;
  rtl: boolean;
  /** In a screen change, the layer above the frames. */
  overlay?: HTMLElement;
  /** Reports a fault that does not stop the run. */
  report(error: unknown): void;
}

/**
 * Sets up something that tracks need, such as a proxy, and returns what undoes it. It is called again
 * when a later run carries those tracks on. `drop` takes an element out of the run.
 */
export type Fixture = (drop: (element: Element) => void) => () => void;

/** One animation of one element. It holds its first and last values for the whole run. */
export interface Track {
  element: Element;
  /** A function is asked once the tracks of lower `depth` show their first frame. */
  keyframes: Keyframe[] | (() => Keyframe[] | undefined);
  depth?: number;
  /** In milliseconds. With none, the track only holds its values. */
  duration?: number;
  delay?: number;
  /** A CSS easing. */
  easing?: string;
  reversed?: boolean;
  pseudoElement?: string;
  role?: Role;
  layer?: ElementChange['layer'];
  fixture?: Fixture;
  /** The fixture of an earlier run whose tracks this one makes needless. */
  replaces?: Fixture;
  /** Makes the run pause at its end, until it is finished, cancelled or taken over. */
  waits?: boolean;
  /** The resting values that it is heading for. */
  goal?: string;
  /** Called on every frame with the eased progress, for what CSS cannot animate. */
  onFrame?: (progress: number) => void;
}

export interface Timing {
  duration: number;
  delay: number;
  easing: string;
}
