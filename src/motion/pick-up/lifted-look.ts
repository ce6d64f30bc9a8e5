import { descendantsOf } from '../../support/composed-tree.js';
import { isShown } from '../../support/environment.js';
import { edgesOf, insetClip, insetsOf } from '../container-transform/clip-paths.js';
import { boxOf, layoutSizeOf } from '../dom/measure.js';
import { isTransparent } from '../dom/surface.js';
import { sharedElementsIn } from '../dom/targets.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import { hasArea, intersect, type Rect } from '../geometry/rect.js';
import {
  cardBackgroundOf,
  DEFAULT_SCRIM_COLOR,
  plainBackground,
} from '../screen-change/backdrop.js';
import type { ScreenChange } from '../screen-change/types.js';
import { planMoves } from './planned-moves.js';
import { liftOf, toTransform, type Pose } from './pose.js';

/** An element whose look depends on the pose of the screen. */
export interface LiftedPart {
  readonly element: Element;
  styleAt(pose: Pose): Keyframe;
}

/** One that is around the screen, or inside it. */
interface Surrounding extends LiftedPart {
  /** What changes by the time that the screen has gone. */
  readonly finalStyle: Keyframe;
}

/** Material's extra-large corner. */
const CORNER_RADIUS_PX = 28;
/** A page beneath is dimmed as much as Material's scrim would dim it. */
const DIM_OPACITY = 0.32;
/** The lift by which the corners are round, and whatever makes way has faded out. */
const EARLY_LIFT = 0.15;

const earlyProgressOf = (pose: Pose): number => Math.min(liftOf(pose) / EARLY_LIFT, 1);

/**
 * How a screen that has been picked up looks in each pose, and all that is around it.
 *
 * Most screens become a card with round corners, above a scrim. A dialog is one already. In a photo
 * viewer only the photo seems to be picked up: its controls fade, and its backdrop thins.
 */
export class LiftedLook {
  readonly surface: HTMLElement;
  /** The surface's box in the viewport, at rest. */
  readonly box: Rect;
  /** How many pixels of the viewport each of the surface's own covers, at rest. */
  readonly zoom: number;
  /** The scrim, or the pages that are dimmed, and the overlays that wait to return above those. */
  readonly beneath: Surrounding[];
  /** What fades out early: the controls around a photo, and the elements that it will land on. */
  readonly fading: Surrounding[];
  /** The card's insets in the surface. There are none unless its corners have to be rounded. */
  readonly #cardInsets: number[] | undefined;
  readonly #background: Keyframe | undefined;

  constructor(root: Element, change: ScreenChange, surface: HTMLElement) {
    this.surface = surface;
    this.box = boxOf(surface);
    this.zoom = this.box.width / layoutSizeOf(surface).width || 1;

    // An error in the transition is reported when the screen lands.
    const moves = planMoves(root, { ...change, onError() {} });
    const backdrop = change.backdrops?.get(surface);
    const hasContainer = moves.some(({ kind }) => kind === 'container');
    const controls = backdrop && !hasContainer ? controlsAroundPhoto(surface) : undefined;
    const isDialog = !backdrop && change.topLayer?.includes(surface);
    if (!controls && !isDialog) {
      const edges = edgesOf(paintedBoxOf(surface));
      this.#cardInsets = insetsOf([...edges, 0, 0, 0, 0], this.box, this.zoom).slice(0, 4);
      this.#background = backdrop && cardBackgroundOf(surface, backdrop);
    }

    const scrims = change.scrims.map(([scrim, role]) => {
      if (role === 'new') return returning(scrim);
      return controls ? thinningBackdrop(scrim) : thinningScrim(scrim, !!backdrop);
    });
    const frames = change.entering.map((frame) =>
      change.topLayer?.includes(frame) ? returning(frame) : dimmed(frame),
    );
    this.beneath = [...scrims, ...frames];
    this.fading = [...(controls ?? []), ...moves.map(({ to }) => to)].map(fadingEarly);
  }

  get parts(): LiftedPart[] {
    const surface = { element: this.surface, styleAt: (pose: Pose) => this.surfaceAt(pose) };
    return [surface, ...this.beneath, ...this.fading];
  }

  surfaceAt(pose: Pose): Keyframe {
    const corners = this.#cardInsets && insetClip([...this.#cardInsets, radiusAt(pose)]);
    return { transform: toTransform(pose), ...corners, ...this.#background };
  }

  /** Calls `measure` while the screen has a pose, in the styles that flights and containers read. */
  measureAt<Result>(pose: Pose, measure: () => Result): Result {
    const corners = this.#cardInsets && { borderRadius: `${radiusAt(pose)}px` };
    const hold = (element: Element, style: Keyframe) =>
      element.animate([style, style], { fill: 'both' });
    const animations = [
      hold(this.surface, { transform: toTransform(pose), ...corners }),
      ...this.fading
        .filter(({ element }) => [...selfAndAncestors(element)].includes(this.surface))
        .map((part) => hold(part.element, part.styleAt(pose))),
    ];
    try {
      return measure();
    } finally {
      for (const animation of animations) animation.cancel();
    }
  }
}

const radiusAt = (pose: Pose): number => CORNER_RADIUS_PX * earlyProgressOf(pose);

/** On a page that scrolls, a moving frame is a window, and its screen is only a part of that. */
export function paintedBoxOf(surface: Element): Rect {
  const slot = surface.shadowRoot?.querySelector('slot');
  const isWindow = slot && getComputedStyle(slot).position === 'absolute';
  const box = boxOf(surface);
  return isWindow && hasArea(intersect(box, boxOf(slot))) ? intersect(box, boxOf(slot)) : box;
}

/**
 * Everything in a fullscreen overlay but its shared elements. It is `undefined` if there are none,
 * or if they lie on a background of the content's own, which makes the content a card.
 */
function controlsAroundPhoto(surface: Element): Element[] | undefined {
  const shared = new Set(sharedElementsIn(surface).filter(isShown));
  const holders = new Set<Element>();
  for (const element of shared) {
    const ancestors = [...selfAndAncestors(composedParentElement(element))];
    if (ancestors.some((ancestor) => shared.has(ancestor))) continue;
    for (const ancestor of ancestors.slice(0, ancestors.indexOf(surface) + 1))
      holders.add(ancestor);
  }
  if (!holders.size || [...holders].some(paintsBackground)) return undefined;

  // An element with no box has no opacity, so its children fade in its place.
  const isBoxless = (element: Element) => getComputedStyle(element).display === 'contents';
  const isControl = (element: Element): boolean => {
    const parent = composedParentElement(element);
    if (!parent || holders.has(element) || shared.has(element)) return false;
    return holders.has(parent) || (isControl(parent) && isBoxless(parent));
  };
  return descendantsOf(surface).filter(isControl).filter(isShown);
}

function paintsBackground(element: Element): boolean {
  const { backgroundColor, backgroundImage, display } = getComputedStyle(element);
  return display !== 'contents' && (!isTransparent(backgroundColor) || backgroundImage !== 'none');
}

/** It is opaque at rest, so it has to thin faster than a scrim for the page to show through. */
const thinningBackdrop = (element: Element): Surrounding => ({
  element,
  styleAt: (pose) => ({ opacity: (1 - liftOf(pose)) ** 2 }),
  finalStyle: { opacity: 0 },
});

/** @param isBackdrop Whether it has lent its background to the card, and needs a scrim's. */
function thinningScrim(element: Element, isBackdrop: boolean): Surrounding {
  const background = isBackdrop ? plainBackground(DEFAULT_SCRIM_COLOR) : undefined;
  return {
    element,
    styleAt: (pose) => ({ opacity: 1 - liftOf(pose), ...background }),
    finalStyle: { opacity: 0 },
  };
}

const dimmed = (element: Element): Surrounding => ({
  element,
  styleAt: (pose) => ({ filter: `brightness(${1 - DIM_OPACITY * (1 - liftOf(pose))})` }),
  finalStyle: { filter: 'brightness(1)' },
});

/** An overlay that a page was opened from would be drawn above that page, so it waits. */
const returning = (element: Element): Surrounding => ({
  element,
  styleAt: () => ({ opacity: 0 }),
  finalStyle: { opacity: 1 },
});

function fadingEarly(element: Element): Surrounding {
  const ownOpacity = Number(getComputedStyle(element).opacity);
  return {
    element,
    styleAt: (pose) => ({ opacity: ownOpacity * (1 - earlyProgressOf(pose)) }),
    finalStyle: { opacity: 0 },
  };
}
