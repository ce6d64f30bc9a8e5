/*
 * An element that the update removed or hid has to be on screen to play its exit. This file shows
 * the real element again, where it was, inert and out of the flow, until the run is over.
 */
import { depthOf, latestState } from '../element-change.js';
import type { Rect } from '../geometry/rect.js';
import { endTimeOf, staticTrack } from '../run/tracks.js';
import type { ElementChange, ElementState, Track, TrackSetup } from '../types.js';
import { boxOf, offsetBetweenCenters } from './measure.js';
import { overrideAttribute, overrideStyle } from './override.js';
import type { ViewportToParent } from './transforms.js';
import { selfAndAncestors } from './tree.js';

/**
 * The elements that are in the page only to be animated. An exiting element maps to a function that
 * hands it back to the app. An element that the engine created maps to `undefined`.
 */
export const temporaryElements = /* @__PURE__ */ new Map<Element, (() => void) | undefined>();

/** Watches the parents of reinserted elements, to notice when the app moves or removes one. */
let removalObserver: MutationObserver | undefined;

/**
 * Returns the tracks that keep a disappearing element where it was until its exit is over. It also
 * changes `exitTracks`, to give them the same `fixture` and the role `old`.
 */
export function keepInPlaceTracks(
  change: ElementChange,
  exitTracks: Track[],
  root: Element,
  viewportToParent: ViewportToParent,
): Track[] {
  const { element } = change;
  const state = latestState(change);
  // An element that was hidden with `visibility` still has its box, in the right place.
  const hasBox = element.getClientRects().length > 0;
  const common = { fixture: showDuringExit(element, state, root, hasBox), role: 'old' } as const;
  for (const track of exitTracks) Object.assign(track, common);

  const hideAfterExit: Track = {
    ...common,
    element,
    keyframes: [{ visibility: 'visible' }, { visibility: 'hidden' }],
    delay: endTimeOf(exitTracks),
  };
  if (hasBox) return [hideAfterExit];
  if (state.shape) return [hideAfterExit, staticTrack(element, shapeExitStyle(state), common)];

  // The element is first given its old size in the corner of its containing block. It is then
  // measured there, and moved with margins, which leaves its transform free for the exit.
  const sizeInCorner = {
    width: `${state.width}px`,
    height: `${state.height}px`,
    boxSizing: 'border-box',
    inset: '0 auto auto 0',
    margin: 0,
    maxWidth: 'none',
    maxHeight: 'none',
  };
  const moveToOldPosition = () => {
    const { x, y } = viewportToParent(element)(offsetBetweenCenters(boxOf(element), state.box));
    const margins = { marginLeft: `${x}px`, marginTop: `${y}px` };
    return [margins, margins];
  };
  return [
    hideAfterExit,
    staticTrack(element, sizeInCorner, common),
    { ...common, element, keyframes: moveToOldPosition, depth: depthOf(change) },
  ];
}

/**
 * A shape has no flow to leave, and its own attributes keep it in place. But if its group has gone
 * too, it is shown in the root, where it needs the transforms that its groups gave it.
 */
function shapeExitStyle({ parent, shape }: ElementState): Keyframe {
  // `inert` has no effect on a shape.
  const style = { pointerEvents: 'none' };
  return parent?.isConnected ? style : { ...style, transform: String(shape?.matrix) };
}

/**
 * An absolutely positioned element is neither clipped nor scrolled by a scroller that has
 * `position: static`. If `root` is in such a scroller, this returns a track that positions it.
 */
export function positionScrollerTracks(root: Element): Track[] {
  for (const element of selfAndAncestors(root)) {
    const { position, overflow } = getComputedStyle(element);
    if (position !== 'static' || element === document.body) break;
    if (overflow !== 'visible') return [staticTrack(element, { position: 'relative' })];
  }
  return [];
}

/**
 * Measures the cells of a table row. An exiting row is out of the flow, where the table no longer
 * lines its cells up with the columns, so each cell needs styles that keep it in place.
 */
export function measureCells(row: Element, rowBox: Rect): ElementState['cells'] {
  return [...row.children].map((cell) => {
    const { left, width } = boxOf(cell);
    const style = {
      position: 'absolute',
      left: `${((left - rowBox.left) / rowBox.width) * 100}%`,
      width: `${(width / rowBox.width) * 100}%`,
      height: '100%',
      'box-sizing': 'border-box',
      'align-content': 'center',
    };
    return [cell, style];
  });
}

/** Returns the set-up that shows a removed or hidden element again. */
function showDuringExit(
  element: Element,
  { parent, display, cells = [], scroll }: ElementState,
  root: Element,
  hasBox: boolean,
): TrackSetup {
  const container = parent?.isConnected ? parent : root;

  return (dropElement) => {
    flushRemovals();
    const wasRemoved = !element.isConnected;
    const overrides = [overrideAttribute(element, 'inert', '')];
    if (wasRemoved || !hasBox) {
      overrides.push(overrideStyle(element, { display, position: 'absolute' }));
      for (const [cell, style] of cells) overrides.push(overrideStyle(cell, style));
    }

    let isRestored = false;
    function restore(): void {
      isRestored = true;
      temporaryElements.delete(element);
      for (const undo of overrides.splice(0)) undo();
    }
    temporaryElements.set(element, () => {
      restore();
      dropElement(element);
    });

    if (wasRemoved) {
      overrides.push(...removeFieldNames(element));
      container.append(element);
      removalObserver ??= new MutationObserver(handleRemovals);
      removalObserver.observe(container, { childList: true });
    }
    // An element loses its scroll position when it loses its box.
    if (scroll.x || scroll.y) {
      element.scrollTo({ left: scroll.x, top: scroll.y, behavior: 'instant' });
    }

    return () => {
      // If the app has just taken the element back, this restores it, and it must not be removed.
      flushRemovals();
      if (wasRemoved && !isRestored) element.remove();
      restore();
      if (temporaryElements.size === 0) removalObserver?.disconnect();
    };
  };
}

/**
 * Removes the `name` of each form field in an element, so that the fields are not submitted and its
 * radio buttons do not uncheck others. Returns the functions that restore the names.
 */
function removeFieldNames(element: Element): (() => void)[] {
  return [element, ...element.querySelectorAll('[name]')]
    .filter((candidate) => 'form' in candidate)
    .map((field) => overrideAttribute(field, 'name', null));
}

/** Hands back to the app each exiting element that the app has moved or removed. */
function handleRemovals(records: MutationRecord[]): void {
  for (const { removedNodes, addedNodes } of records) {
    for (const removed of removedNodes) {
      const handBack = temporaryElements.get(removed as Element);
      if (!handBack) continue;
      // `innerHTML +=` replaces the element with a copy, which nothing else would ever remove.
      for (const added of addedNodes) {
        if (added !== removed && added.isEqualNode(removed)) (added as Element).remove();
      }
      handBack();
    }
  }
}

/** Handles now the removals that the observer would report in a microtask. */
function flushRemovals(): void {
  handleRemovals(removalObserver?.takeRecords() ?? []);
}
