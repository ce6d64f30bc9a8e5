import { fitCorners, type Corners } from '../geometry/corners.js';
import { lerpRect } from '../geometry/lerp.js';
import { intersect, unionOf, type Rect } from '../geometry/rect.js';
import { roundedRectIn, type RoundedRect } from './clip-paths.js';
import {
  containerGeometry,
  progressIn,
  type ContainerGeometry,
  type ContainerState,
} from './container-geometry.js';
import { ContainerSampler, type ProgressSpan } from './container-keyframes.js';
import type { ContainerEndpoint } from './endpoint.js';
import { splitRadii, type ContainerShape, type ContainerTransformOptions } from './options.js';
import { elevationShadows, parseShadows, shadowReach, type Shadow } from './shadow.js';

export type Side = 'start' | 'end';

/** How much of a container transform is drawn, and within what part of the viewport. */
export interface ContainerExtent {
  /** Nothing is drawn outside this. */
  limit: Rect;
  /** What the scrim covers. Without it there is no scrim. */
  scrim?: Rect;
  /** The part of the transform to play. Default: all of it, forwards. */
  span?: ProgressSpan;
  /** What the layers cover, if they exist already. Default: all that the container may reach. */
  bounds?: Rect;
}

/** The share of the progress in which the container comes out from under a scroller's edge. */
const EMERGE_SHARE = 0.25;

/** The room for a spring to overshoot, as a share of the width plus the height that is crossed. */
const OVERSHOOT_SHARE = 1 / 16;

/** Where everything in a container transform between two elements is, in the viewport. */
export class ContainerLayout {
  readonly endpoints: Record<Side, ContainerEndpoint>;
  readonly geometry: ContainerGeometry;
  readonly sampler: ContainerSampler;
  readonly shadows: Record<Side, Shadow[]>;
  /** The part of the viewport that the layers cover. */
  readonly bounds: Rect;
  /** All that the container, its shadows and the scrim may reach. */
  readonly #reach: Rect;

  constructor(
    start: ContainerEndpoint,
    end: ContainerEndpoint,
    options: ContainerTransformOptions,
    { limit, scrim, span = [0, 1], bounds }: ContainerExtent,
  ) {
    this.endpoints = { start, end };
    this.geometry = containerGeometry({
      ...options,
      start: start.box,
      end: end.box,
      startCorners: cornersOf(start, options.startShape),
      endCorners: cornersOf(end, options.endShape),
    });
    this.sampler = new ContainerSampler(this.geometry, span);
    this.shadows = {
      start: shadowsOf(start, options.startElevation),
      end: shadowsOf(end, options.endElevation),
    };

    const crossed = this.sampler.states.map(({ mask }) => mask).reduce(unionOf);
    const allShadows = [...this.shadows.start, ...this.shadows.end];
    const shadowMargin = Math.max(0, ...allShadows.map(shadowReach));
    const overshootMargin = (crossed.width + crossed.height) * OVERSHOOT_SHARE;
    this.#reach = unionOf(grow(crossed, shadowMargin + overshootMargin), scrim ?? crossed);
    this.bounds = bounds ?? snapToPixels(intersect(this.#reach, limit));
  }

  /** What can be seen. Near each end that narrows to what the element's own scrollers show. */
  viewAt({ progress }: ContainerState): Rect {
    const viewNear = ({ view }: ContainerEndpoint, distance: number) =>
      lerpRect(view, unionOf(this.#reach, view), progressIn([0, EMERGE_SHARE], distance));
    const { start, end } = this.endpoints;
    return intersect(viewNear(start, progress), viewNear(end, 1 - progress));
  }

  /** The part of the container that can be seen. */
  shapeAt(state: ContainerState): RoundedRect {
    return roundedRectIn(this.viewAt(state), state.mask, state.corners);
  }

  /** Where the whole of one side's element is drawn. */
  elementBoxAt(state: ContainerState, side: Side): Rect {
    const { box: restingBox, elementBox } = this.endpoints[side];
    const { box, scale } = state[side];
    return {
      left: box.left + (elementBox.left - restingBox.left) * scale,
      top: box.top + (elementBox.top - restingBox.top) * scale,
      width: elementBox.width * scale,
      height: elementBox.height * scale,
    };
  }
}

/** A shape's radii on screen. Percentages are of the shorter side, and fewer than four repeat. */
function cornersOf(endpoint: ContainerEndpoint, shape?: ContainerShape): Corners {
  const { box, scale, borderRadius } = endpoint;
  const onePercent = Math.min(box.width, box.height) / 100;
  const radii = splitRadii(shape ?? borderRadius).map(
    (radius) => (parseFloat(radius) || 0) * (radius.endsWith('%') ? onePercent : scale),
  );
  const [topLeft = 0, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = radii;
  return fitCorners([topLeft, topRight, bottomRight, bottomLeft], box);
}

const shadowsOf = ({ boxShadow, scale }: ContainerEndpoint, elevation?: number): Shadow[] =>
  elevation == null ? parseShadows(boxShadow, scale) : elevationShadows(elevation);

const grow = ({ left, top, width, height }: Rect, margin: number): Rect => ({
  left: left - margin,
  top: top - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

/** A layer that lay between pixels would blur all that is in it. */
function snapToPixels(rect: Rect): Rect {
  const left = Math.round(rect.left);
  const top = Math.round(rect.top);
  return {
    left,
    top,
    width: Math.max(0, Math.round(rect.left + rect.width - left)),
    height: Math.max(0, Math.round(rect.top + rect.height - top)),
  };
}
