import { offsetBetweenCenters } from '../dom/measure.js';
import { toCssTranslate } from '../dom/transforms.js';
import type { Rect } from '../geometry/rect.js';
import { staticTrack } from '../run/tracks.js';
import { EFFECT_LEVELS } from '../screen-change/z-levels.js';
import type { Track } from '../types.js';
import { edgesOf, insetClip, insetsOf } from './clip-paths.js';
import { progressIn, type ContainerState } from './container-geometry.js';
import type { ContainerExtent, ContainerLayout, Side } from './container-layout.js';
import { debugTracks } from './debug.js';
import { contentStyle } from './endpoint.js';
import { addFill, alignLayer, createLayer } from './layer.js';
import type { ContainerTransformOptions } from './options.js';
import { shadowTracks } from './shadow.js';

/** Where in the page a container transform is drawn. */
export interface ContainerPlacement extends ContainerExtent {
  /** Receives the layers, which have to share a stacking context with an element that itself moves. */
  parent: Element;
  position: 'absolute' | 'fixed';
  /** The lowest z-index to use. `EFFECT_LEVELS` are counted from it. */
  zIndex: number;
}

/** Along the dimension that they share, a content and the mask differ only by rounding. */
const ROUNDING_TOLERANCE_PX = 0.1;

/** The share of the progress in which a container comes out from under what lay over its element. */
const COVER_FADE_SHARE = 0.4;

/**
 * The elements of a container transform and their keyframes. From the bottom up they are the scrim,
 * the shadows, the container's colour, and the two contents. A content may be the app's own element,
 * which cannot be put inside a layer, so there is one layer beneath it and one above.
 */
export class ContainerDrawing {
  readonly layers: Record<'beneath' | 'above', HTMLElement>;
  /** It is animated even when it has no colour, so that the progress can be read from it. */
  readonly scrim: HTMLElement;
  /** The tracks that are still to be given the container's timing. */
  readonly movingTracks: Track[] = [];
  readonly holdingTracks: Track[];
  readonly #layout: ContainerLayout;
  readonly #maskKeyframes: Keyframe[];
  readonly #topSide: Side;

  constructor(
    layout: ContainerLayout,
    options: ContainerTransformOptions,
    { position, zIndex, scrim }: ContainerPlacement,
  ) {
    const { bounds, sampler, geometry } = layout;
    const beneath = createLayer(bounds, position, zIndex + EFFECT_LEVELS.beneath);
    const above = createLayer(bounds, position, zIndex + EFFECT_LEVELS.above);
    this.layers = { beneath, above };
    this.holdingTracks = [alignLayer(beneath, bounds), alignLayer(above, bounds)];
    this.#layout = layout;
    this.#maskKeyframes = sampler.keyframes(
      (state) => insetsOf(layout.shapeAt(state), bounds),
      insetClip,
    );
    this.#topSide = geometry.endOnTop ? 'end' : 'start';

    this.scrim = this.#addScrim(scrim, options.scrimColor);
    this.movingTracks.push(...shadowTracks(beneath, layout.shadows, layout));
    if (options.containerColor) this.#addMaskedFill(beneath, options.containerColor);

    let layer = beneath;
    const bottomSide = geometry.endOnTop ? 'start' : 'end';
    for (const side of [bottomSide, this.#topSide] as const) {
      const { copy, opaqueColor } = layout.endpoints[side];
      const color = options[`${side}ContainerColor`];
      if (copy) {
        this.#addCopy(this.#addMaskedFill(layer, color ?? opaqueColor), copy, side);
      } else {
        if (color) this.#fade(this.#addMaskedFill(layer, color), side);
        this.#moveElement(side, zIndex + EFFECT_LEVELS.element);
        layer = above;
      }
    }
    this.#addCovers('start');
    this.#addCovers('end');
    if (options.debug) this.movingTracks.push(...debugTracks(above, bounds, sampler));
  }

  #addScrim(area: Rect | undefined, color = ''): HTMLElement {
    const { bounds, sampler } = this.#layout;
    const scrim = addFill(this.layers.beneath);
    if (area) {
      const clip = insetClip(insetsOf([...edgesOf(area), 0, 0, 0, 0], bounds));
      Object.assign(scrim.style, { background: color }, clip);
    }
    const keyframes = sampler.opacityKeyframes((state) => state.scrim);
    this.#animate(scrim, keyframes);
    return scrim;
  }

  /** Adds a fill that is clipped to the container. */
  #addMaskedFill(layer: Element, background = ''): HTMLElement {
    const fill = addFill(layer, { background });
    this.#animate(fill, this.#maskKeyframes);
    return fill;
  }

  #addCopy(fill: Element, copy: HTMLElement, side: Side): void {
    const layout = this.#layout;
    copy.style.transformOrigin = '0 0';
    fill.append(copy);
    this.#fade(fill, side);
    const transformAt = (state: ContainerState) => {
      const { left, top } = layout.elementBoxAt(state, side);
      return [left - layout.bounds.left, top - layout.bounds.top, this.#scaleAt(state, side)];
    };
    this.#animate(copy, layout.sampler.keyframes(transformAt, transformKeyframe));
  }

  /** The covers stay where they are. Their copies are the part of them that the container hides. */
  #addCovers(side: Side): void {
    const { endpoints, bounds, sampler } = this.#layout;
    const { covers = [] } = endpoints[side];
    if (!covers.length) return;
    const fill = this.#addMaskedFill(this.layers.above);
    for (const { box, copy } of covers) {
      copy.style.translate = toCssTranslate({ x: box.left - bounds.left, y: box.top - bounds.top });
      fill.append(copy);
    }
    const opacityAt = ({ progress }: ContainerState) =>
      1 - progressIn([0, COVER_FADE_SHARE], side === 'start' ? progress : 1 - progress);
    this.#animate(fill, sampler.opacityKeyframes(opacityAt));
  }

  /** Moves, clips and fades the app's own element, on top of any transform that it has. */
  #moveElement(side: Side, zIndex: number): void {
    const layout = this.#layout;
    const { element, elementBox, space, transform, centerFromOrigin } = layout.endpoints[side];
    const transformAt = (state: ContainerState) => {
      const { scale } = state[side];
      const { x, y } = space(offsetBetweenCenters(elementBox, layout.elementBoxAt(state, side)));
      // Scaling about the transform origin moves the centre too, and that has to be taken off.
      return [x - (scale - 1) * centerFromOrigin.x, y - (scale - 1) * centerFromOrigin.y, scale];
    };
    const insetsAt = (state: ContainerState) =>
      insetsOf(layout.shapeAt(state), layout.elementBoxAt(state, side), this.#scaleAt(state, side));
    const toKeyframe = (numbers: number[]) => transformKeyframe(numbers, transform);

    this.#fade(element, side);
    this.#animate(element, layout.sampler.keyframes(transformAt, toKeyframe));
    this.#animate(element, layout.sampler.keyframes(insetsAt, insetClip));
    this.holdingTracks.push(
      staticTrack(element, { zIndex }),
      staticTrack(element, contentStyle(element)),
    );
    // A z-index applies only to an element that is positioned.
    if (getComputedStyle(element).position === 'static') {
      this.holdingTracks.push(staticTrack(element, { position: 'relative' }));
    }
  }

  /** The size on screen of one of a content's own pixels. */
  #scaleAt(state: ContainerState, side: Side): number {
    return state[side].scale * this.#layout.endpoints[side].scale;
  }

  #fade(element: Element, side: Side): void {
    const opacityAt = (state: ContainerState) => {
      // A content that is wholly covered would still show as a fringe around the container.
      const isCovered = side !== this.#topSide && this.#isFilledByTopContent(state);
      return isCovered ? 0 : state[side].opacity;
    };
    this.#animate(element, this.#layout.sampler.opacityKeyframes(opacityAt));
  }

  #isFilledByTopContent(state: ContainerState): boolean {
    const { box, opacity } = state[this.#topSide];
    return (
      !!this.#layout.endpoints[this.#topSide].opaqueColor &&
      opacity === 1 &&
      box.width + ROUNDING_TOLERANCE_PX > state.mask.width &&
      box.height + ROUNDING_TOLERANCE_PX > state.mask.height
    );
  }

  #animate(element: Element, keyframes: Keyframe[]): void {
    this.movingTracks.push({ element, keyframes });
  }
}

const transformKeyframe = ([x, y, scale]: number[], ownTransform = ''): Keyframe => ({
  transform: `translate(${x}px, ${y}px) scale(${scale}) ${ownTransform}`,
});
