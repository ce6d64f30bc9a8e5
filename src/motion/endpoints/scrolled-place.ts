// The user can scroll while a shared element or a container is on its way. Its end then moves.
import { boxOf, visibleRect } from '../dom/measure.js';
import { onScrollAround } from '../dom/scrolling.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import {
  intersect,
  isSignificant,
  translateRect,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import type { TrackSetup } from '../types.js';

/** Where scrolling has taken an element, as seen from the layer in which its proxy is drawn. */
export interface ScrolledPlace {
  /** How far the element has moved, in its own pixels. */
  shift: Point;
  /** What the scrollers around it leave visible, in the viewport as the layer first saw that. */
  view: Rect;
}

/** Gives the track that has the keyframes `current` other keyframes, while it plays. */
export type ReplaceKeyframes = (current: Keyframe[], next: Keyframe[]) => void;

/**
 * Extends a fixture, so that `listener` is called whenever one of `elements` may have moved: when
 * something around it scrolls, or the window changes its height.
 */
export function withScrollListener(
  fixture: TrackSetup,
  elements: Element[],
  listener: (replaceKeyframes: ReplaceKeyframes) => void,
): TrackSetup {
  return (dropElement, reloadKeyframes) => {
    const replaceKeyframes: ReplaceKeyframes = (current, next) => {
      current.splice(0, current.length, ...next);
      reloadKeyframes?.(current);
    };
    const handleMove = () => listener(replaceKeyframes);
    const listeners = new AbortController();
    for (const element of elements) onScrollAround(element, handleMove, listeners.signal);
    addEventListener('resize', handleMove, { signal: listeners.signal });

    const tearDown = fixture(dropElement);
    return () => {
      listeners.abort();
      tearDown();
    };
  };
}

/**
 * Measures an element while it is at rest. The function that it returns can be called during a run,
 * whatever transforms then apply. That gives nothing until scrolling has moved it, or if the element
 * has no box.
 *
 * @param layerParent The element whose content the layer scrolls with. A fixed layer has none.
 */
export function trackScrolledPlace(
  element: Element,
  layerParent: Element | null,
): () => ScrolledPlace | undefined {
  if (!hasBox(element)) return () => undefined;
  const trackShift = (tracked: Element | null) => {
    const offset = () => difference(layoutPositionOf(tracked), contentPositionOf(layerParent));
    const initial = offset();
    return () => difference(offset(), initial);
  };
  const getShift = trackShift(element);
  const clips = [
    { box: visibleRect(null), getShift: trackShift(null) },
    ...clippersOf(element).map((clip) => ({ box: boxOf(clip), getShift: trackShift(clip) })),
  ];

  // Layout alone may shift things a little during a run, so nothing counts until something scrolls.
  // An event does not prove that: a scroll that was made before the run has its event during it.
  const initialState = scrollStateOf(element);
  let hasMoved = false;
  return () => {
    const isUnscrolled = !hasMoved && scrollStateOf(element) === initialState;
    if (isUnscrolled || !hasBox(element)) return undefined;
    const shift = getShift();
    const movedClips = clips.map((clip) => ({ box: clip.box, ...clip.getShift() }));
    hasMoved ||= [shift, ...movedClips].some(isSignificant);
    if (!hasMoved) return undefined;
    const view = movedClips.map(({ box, x, y }) => translateRect(box, x, y)).reduce(intersect);
    return { shift, view };
  };
}

const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

const difference = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

const scrollOf = ({ scrollLeft: x, scrollTop: y }: Element): Point => ({ x, y });

/** The window's height and the scroll positions around an element, in a form that can be compared. */
const scrollStateOf = (element: Element): string =>
  JSON.stringify([innerHeight, [...selfAndAncestors(element)].map(scrollOf)]);

/** The ancestors that carry an element along when they scroll. A fixed box escapes those around it. */
function carriersOf(element: Element): Element[] {
  const carriers: Element[] = [];
  for (const current of selfAndAncestors(element)) {
    if (current !== element) carriers.push(current);
    if (getComputedStyle(current).position === 'fixed') break;
  }
  return carriers;
}

function clippersOf(element: Element): Element[] {
  return carriersOf(element).filter((carrier) => {
    // The `overflow` of these two applies to the viewport.
    if (carrier === document.body || carrier === document.documentElement) return false;
    const { overflow, display } = getComputedStyle(carrier);
    return overflow !== 'visible' && display !== 'contents';
  });
}

/** Where an element would be in the viewport without any transform. `null` is the viewport itself. */
function layoutPositionOf(element: Element | null): Point {
  const position = { x: 0, y: 0 };
  let box = element;
  while (box) {
    const { offsetLeft = 0, offsetTop = 0, offsetParent } = box as Partial<HTMLElement>;
    position.x += offsetLeft + (offsetParent?.clientLeft ?? 0);
    position.y += offsetTop + (offsetParent?.clientTop ?? 0);
    // An SVG element has no offsets, and moves with its parent.
    box = offsetParent === undefined ? composedParentElement(box) : offsetParent;
  }
  return element ? carriersOf(element).map(scrollOf).reduce(difference, position) : position;
}

function contentPositionOf(element: Element | null): Point {
  const position = layoutPositionOf(element);
  return element ? difference(position, scrollOf(element)) : position;
}
