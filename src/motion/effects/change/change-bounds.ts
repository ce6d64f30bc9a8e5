import { checkOptionNames } from '../../../support/spelling/index.js';
import { boxOf, offsetBetweenCenters } from '../../dom/measure.js';
import { measureShape } from '../../dom/shapes.js';
import {
  createViewportToParent,
  matrixOf,
  toCssTranslate,
  vectorTransformOf,
  type ViewportToParent,
} from '../../dom/transforms.js';
import { depthOf, hasBothStates, type ChangeWithBothStates } from '../../element-change.js';
import { samplePath, type Path, type PathSample } from '../../geometry/path.js';
import { isSameSize, isSignificant, type Point } from '../../geometry/rect.js';
import { resolveTiming } from '../../run/timing.js';
import type { Effect, EffectOptions, ElementChange, ElementState, Track } from '../../types.js';
import { createEffect } from '../effect.js';
import { captureEpicenter, stagger } from '../stagger.js';
import { resizeShapeKeyframes } from './resize-shape.js';

/** The space between the values of a computed `translate`, but not a space inside `calc()`. */
const VALUE_SEPARATOR = / (?![^(]*\))/;

/**
 * Moves and resizes the elements that are visible both before and after the update. Their real size
 * is animated, so text, borders and corners are never stretched. By default it takes `medium2`
 * (300 ms), with the `standard` easing.
 *
 * @example
 * transition(list, () => list.prepend(list.lastElementChild), changeBounds({ path: arc() }));
 */
export function changeBounds(options: EffectOptions = {}): Effect {
  checkOptionNames('changeBounds', options);
  return createEffect(options, (context, mergedOptions) => {
    const { path, propagation } = mergedOptions;
    const selection = context.select(mergedOptions);
    const getEpicenter = captureEpicenter(context, mergedOptions);

    return (scene) => {
      const timing = resolveTiming(scene.root, mergedOptions);
      const viewportToParent = createViewportToParent();
      const changes = selection.changes.filter(hasBothStates);
      // While one element is shown at its old size, it can push any other out of place.
      const isAnyResized = changes.some(isResized);
      const animated = changes
        .filter((change) => isAnyResized || change.interrupted || hasMoved(change))
        .map((change) => {
          const { element } = change;
          const keyframes = deferMoveKeyframes(change, path, viewportToParent);
          const tracks: Track[] = [{ ...timing, element, keyframes, depth: depthOf(change) }];
          if (change.end.shape && (isResized(change) || change.interrupted)) {
            tracks.push({ ...timing, element, keyframes: resizeShapeKeyframes(change), depth: -1 });
          } else if (isResized(change)) {
            tracks.push({ ...timing, element, keyframes: resizeKeyframes(change) });
          }
          return { change, tracks };
        });
      return stagger(animated, propagation, scene, getEpicenter());
    };
  });
}

function isResized({ start, end }: ChangeWithBothStates): boolean {
  // A shape's unit may be many pixels long, and its size is not rounded.
  if (end.shape) return start.width !== end.width || start.height !== end.height;
  return !isSameSize(start, end);
}

/** An element that stays still inside a moving ancestor counts too: it has to undo that move. */
function hasMoved(change: ElementChange | undefined): boolean {
  if (!change || !hasBothStates(change)) return false;
  return (
    isSignificant(offsetBetweenCenters(change.start.box, change.end.box)) || hasMoved(change.parent)
  );
}

/**
 * Animates the real width and height. The margins make up the difference from the final size, so
 * that the element takes up the same room throughout and nothing around it has to move.
 */
function resizeKeyframes({ element, start, end }: ChangeWithBothStates): Keyframe[] {
  const style = getComputedStyle(element);
  const marginRight = parseFloat(style.marginRight) || 0;
  const marginBottom = parseFloat(style.marginBottom) || 0;
  return [start, end].map(({ width, height }) => ({
    width: `${width}px`,
    height: `${height}px`,
    marginRight: `${marginRight + end.width - width}px`,
    marginBottom: `${marginBottom + end.height - height}px`,
    boxSizing: 'border-box',
    flex: 'none',
    minWidth: 0,
    minHeight: 0,
    maxWidth: 'none',
    maxHeight: 'none',
  }));
}

/**
 * Returns a function that works out the keyframes of a move. The distance cannot be measured until
 * the element's ancestors and its other tracks show their first frame, since they move it too.
 */
function deferMoveKeyframes(
  change: ChangeWithBothStates,
  path: Path | undefined,
  viewportToParent: ViewportToParent,
): () => Keyframe[] | undefined {
  const { element, end } = change;
  // This is read now, while no track is animating it.
  const finalTranslate = getComputedStyle(element).translate;
  return () => {
    const viewportOffset = offsetToStart(change);
    if (!isSignificant(viewportOffset)) return undefined;
    const startOffset = viewportToParent(element)(viewportOffset);
    // The last point, where the element rests, is added by the functions that make the keyframes.
    const points = path
      ? samplePath(path, startOffset, { x: 0, y: 0 }).slice(0, -1)
      : [{ x: startOffset.x, y: startOffset.y, offset: 0 }];
    const style = getComputedStyle(element);
    return needsRelativePosition(end, style)
      ? relativePositionKeyframes(points, style)
      : translateKeyframes(points, style.translate, finalTranslate);
  };
}

/** The distance in the viewport from where an element is drawn now to where it was. */
function offsetToStart(change: ChangeWithBothStates): Point {
  const { element, start } = change;
  const isResizedGroup = element instanceof SVGGElement && isResized(change);
  if (!isResizedGroup || !start.shape) return offsetBetweenCenters(boxOf(element), start.box);
  // A group's centre moves with its content. Only its origin says whether the group itself has.
  const from = measureShape(element).matrix;
  const to = start.shape.matrix;
  return vectorTransformOf(matrixOf(element.ownerSVGElement))({
    x: to.e - from.e,
    y: to.f - from.f,
  });
}

/**
 * Whether to move an element with `left` and `top` instead of `translate`. A transform has no effect
 * on an inline box, and on any other box it would drag along the fixed elements inside.
 */
function needsRelativePosition(
  { element, display, shape }: ElementState,
  style: CSSStyleDeclaration,
): boolean {
  if (shape) return false;
  const isInline = display === 'inline' && !element.clientWidth;
  if (!isInline && !hasFixedDescendant(element)) return false;
  return style.position === 'static' || style.position === 'relative';
}

function hasFixedDescendant(element: Element): boolean {
  // Checking for children first saves a query on each of what may be a thousand empty tiles.
  if (!element.firstElementChild) return false;
  return [...element.querySelectorAll('*')].some(
    (descendant) => getComputedStyle(descendant).position === 'fixed',
  );
}

function relativePositionKeyframes(points: PathSample[], style: CSSStyleDeclaration): Keyframe[] {
  const left = parseFloat(style.left) || 0;
  const top = parseFloat(style.top) || 0;
  const keyframes = points.map(({ x, y, offset }) => ({
    offset,
    position: 'relative',
    left: `${left + x}px`,
    top: `${top + y}px`,
  }));
  return [...keyframes, { position: 'relative', left: '0px', top: '0px' }];
}

/** Each point is an offset from where `currentTranslate` puts the element. */
function translateKeyframes(
  points: PathSample[],
  currentTranslate: string,
  finalTranslate: string,
): Keyframe[] {
  const [baseX, baseY = '0px'] =
    currentTranslate === 'none' ? [] : currentTranslate.split(VALUE_SEPARATOR);
  const keyframes = points.map((point) => ({
    offset: point.offset,
    translate: baseX
      ? `calc(${baseX} + ${point.x}px) calc(${baseY} + ${point.y}px)`
      : toCssTranslate(point),
  }));
  // The last keyframe could be left implicit, but Chromium then does more work for each element.
  return [...keyframes, { translate: finalTranslate }];
}
