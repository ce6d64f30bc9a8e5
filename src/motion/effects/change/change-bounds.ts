import { depthOf } from '../../dom/ghost.js';
import { between, boxOf, px, spaces } from '../../dom/measure.js';
import { samplePath, type Path } from '../../geometry/path.js';
import type { Point } from '../../geometry/rect.js';
import { timingOf } from '../../run/timing.js';
import type { Effect, EffectOptions, ElementChange, ElementState, Track } from '../../types.js';
import { createEffect, epicenterOf, stagger } from '../effect.js';

/** Less than this many pixels is no change. */
const SLACK = 0.5;

const isFar = ({ x, y }: Point): boolean => Math.hypot(x, y) > SLACK;

const isResized = ({ start, end }: ElementChange): boolean =>
  isFar({ x: start!.width - end!.width, y: start!.height - end!.height });

const hasMoved = (change?: ElementChange): boolean =>
  !!change?.start &&
  !!change.end &&
  (isFar(between(change.start.box, change.end.box)) || hasMoved(change.parent));

/**
 * Animates the real size, so that text, borders and corners are drawn as they are at rest. The
 * margins make up the difference, so that nothing around it has to move.
 */
function resize({ element, start, end }: ElementChange): Keyframe[] {
  const { marginRight, marginBottom } = getComputedStyle(element);
  return [start!, end!].map(({ width, height }) => ({
    width: `${width}px`,
    height: `${height}px`,
    marginRight: `${(parseFloat(marginRight) || 0) + end!.width - width}px`,
    marginBottom: `${(parseFloat(marginBottom) || 0) + end!.height - height}px`,
    boxSizing: 'border-box',
    flex: 'none',
    minWidth: 0,
    minHeight: 0,
    maxWidth: 'none',
    maxHeight: 'none',
  }));
}

/** From `offset` to the resting place, where its `translate` is `rest`. */
function move(
  { element, display }: ElementState,
  offset: Point,
  rest: string,
  path?: Path,
): Keyframe[] {
  const style = getComputedStyle(element);
  const { translate } = style;
  const points = path
    ? samplePath(path, offset, { x: 0, y: 0 }).slice(0, -1)
    : [{ x: offset.x, y: offset.y, offset: 0 }];

  // A transform does nothing to an inline box, and would carry off what is fixed inside any other.
  const isFixed = (inner: Element) => getComputedStyle(inner).position === 'fixed';
  const isInline = display === 'inline' && !element.clientWidth;
  const holdsFixed = element.firstElementChild && [...element.querySelectorAll('*')].some(isFixed);
  if ((isInline || holdsFixed) && /static|relative/.test(style.position)) {
    const [left, top] = [parseFloat(style.left) || 0, parseFloat(style.top) || 0];
    return [
      ...points.map(({ x, y, offset }) => ({
        offset,
        position: 'relative',
        left: `${left + x}px`,
        top: `${top + y}px`,
      })),
      { position: 'relative', left: '0px', top: '0px' },
    ];
  }

  const [ownX, ownY = '0px'] = translate === 'none' ? [] : translate.split(/ (?![^(]*\))/);
  const keyframes: Keyframe[] = points.map(({ x, y, offset }) => ({
    offset,
    translate: ownX ? `calc(${ownX} + ${x}px) calc(${ownY} + ${y}px)` : px({ x, y }),
  }));
  // The end could be left out, but Chromium then does more work for each element.
  return [...keyframes, { translate: rest }];
}

/** Moves and resizes what is there both before and after. */
export const changeBounds = (own: EffectOptions = {}): Effect =>
  createEffect(own, (stage, options) => {
    const selection = stage.select(options);
    const epicenter = epicenterOf(stage, options);
    return (scene) => {
      const timing = timingOf(scene.root, options);
      const spaceFor = spaces();
      const changes = selection.changes.filter(({ start, end }) => start && end);
      // While one box has its old size, any other may be out of place.
      const reflows = changes.some(isResized);
      const animated = changes
        .filter((change) => reflows || change.interrupted || hasMoved(change))
        .map((change): [ElementChange, Track[]] => {
          const { element, start } = change;
          const rest = getComputedStyle(element).translate;
          // Measured once its ancestors and its other tracks show their first frame.
          const keyframes = () => {
            const offset = between(boxOf(element), start!.box);
            return isFar(offset)
              ? move(change.end!, spaceFor(element)(offset), rest, options.path)
              : undefined;
          };
          const tracks: Track[] = [{ ...timing, element, keyframes, depth: depthOf(change) }];
          if (isResized(change)) tracks.push({ ...timing, element, keyframes: resize(change) });
          return [change, tracks];
        });
      return stagger(animated, options, scene, epicenter());
    };
  });
