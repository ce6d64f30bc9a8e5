import { composedContains } from '../../support/composed-tree.js';
import { measureElement, visibleRect } from '../dom/measure.js';
import { targetsIn } from '../dom/targets.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import type {
  CaptureContext,
  Direction,
  EffectOptions,
  ElementChange,
  Role,
  TargetSelection,
} from '../types.js';
import type { ScreenChange } from './types.js';

type Screens = NonNullable<CaptureContext['screens']>;

/** What one effect has asked to animate. */
interface Query {
  findTargets: (frame: Element) => Element[];
  mode: EffectOptions['mode'];
}

/** A selection whose leaving targets have been measured, and whose entering ones have not. */
interface PendingSelection {
  query: Query;
  exits: ElementChange[];
  selection: TargetSelection;
}

/** The leaving frames, without those that are shown again with new content. */
export const removedFrames = ({ leaving, entering }: Screens): Element[] =>
  leaving.filter((frame) => !entering.includes(frame));

/** The frames that are displayed both before and after a change, bottom first. */
export const stayingFrames = ({ lasting, entering }: ScreenChange): Element[] =>
  lasting.filter((frame) => !entering.includes(frame));

/** The one of `frames` that an element is in. */
export const frameOf = (element: Element, frames: Element[]): Element | undefined =>
  frames.find((frame) => composedContains(frame, element));

/**
 * A screen change as effects see it. Unlike a scene, it matches no elements: everything in a leaving
 * frame disappears, and everything in an entering frame appears.
 */
export class ScreenCapture implements CaptureContext {
  readonly root: Element;
  readonly screens: Screens;
  readonly trigger: Element | undefined;
  /** What happens to the frames themselves. */
  readonly frames: TargetSelection;
  readonly #pending: PendingSelection[] = [];
  readonly #direction: Direction | undefined;

  /**
   * @param direction Decides which frames lie on top. Leave it out if `screens` holds ordinary
   *   elements, which are not opaque and do not cover one another.
   */
  constructor(root: Element, screens: Screens, trigger?: Element, direction?: Direction) {
    this.root = root;
    this.screens = screens;
    this.trigger = trigger;
    this.#direction = direction;
    this.frames = this.select({});
  }

  select(options: EffectOptions, partsOf = (frame: Element) => [frame]): TargetSelection {
    const query: Query = {
      findTargets: (frame) => targetsIn(frame, options, () => partsOf(frame)),
      mode: options.mode,
    };
    const exits = this.#measure(removedFrames(this.screens), query, 'old');
    const selection = { before: exits.map(({ element }) => element), changes: [] };
    this.#pending.push({ query, exits, selection });
    return selection;
  }

  /** Fills in the changes of every selection. Call it once the entering frames are displayed. */
  compare(): void {
    for (const { query, exits, selection } of this.#pending) {
      // The host may have pinned a leaving frame to the viewport since it was measured.
      for (const exit of exits) {
        if (exit.layer) exit.start = measureElement(exit.element) ?? exit.start;
      }
      selection.changes = [...exits, ...this.#measure(this.screens.entering, query, 'new')];
      linkParents(selection.changes);
    }
  }

  #measure(frames: Element[], query: Query, role: Role): ElementChange[] {
    const frameLayer = this.#layerOf(frames, query, role);
    const changes: ElementChange[] = [];
    for (const frame of frames) {
      const view = visibleRect(frame);
      for (const element of query.findTargets(frame)) {
        const state = measureElement(element, view);
        const layer = element === frame ? frameLayer : undefined;
        // A frame always takes part. What is inside it does only if it can be seen.
        if (!state || !(layer || state.inView)) continue;
        const measured = role === 'old' ? { start: state } : { end: state };
        changes.push({ element, role, layer, ...measured });
      }
    }
    return changes;
  }

  #layerOf(frames: Element[], { mode = 'both' }: Query, role: Role): ElementChange['layer'] {
    if (!this.#direction) return undefined;
    // An effect that is meant for only one of the screens moves it, even if it is the lower one.
    if (mode !== 'both') return 'top';
    const opposite = role === 'old' ? this.screens.entering : this.screens.leaving;
    const hasOtherFrame = opposite.some((frame) => !frames.includes(frame));
    const lowerRole = this.#direction === 'forward' ? 'old' : 'new';
    return hasOtherFrame && role === lowerRole ? 'beneath' : 'top';
  }
}

/** Links each change to that of its nearest ancestor which has one. */
function linkParents(changes: ElementChange[]): void {
  const byElement = new Map(changes.map((change) => [change.element, change]));
  for (const change of changes) {
    for (const ancestor of selfAndAncestors(composedParentElement(change.element))) {
      change.parent = byElement.get(ancestor);
      if (change.parent) break;
    }
  }
}
