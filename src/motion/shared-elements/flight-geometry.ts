import { offsetBetweenCenters } from '../dom/measure.js';
import type { VectorTransform } from '../dom/transforms.js';
import { eachCorner, type Corners } from '../geometry/corners.js';
import { lerp, lerpRect } from '../geometry/lerp.js';
import { fitPicture } from '../geometry/object-fit.js';
import { centerOf, translateRect, type Point, type Rect, type Size } from '../geometry/rect.js';
import type { SharedEndpoint } from './endpoint.js';

/** The coordinates of the layer in which proxies fly: its own pixels, from its top left corner. */
export interface LayerCoordinates {
  /** Where the layer is drawn in the viewport. */
  box: Rect;
  /** Its size in its own pixels. */
  width: number;
  height: number;
  space: VectorTransform;
}

/** Where a shared element is at one moment, and how much of it shows, in its layer's coordinates. */
export interface FlightGeometry {
  box: Rect;
  /** What its copy covers: the box, or the whole of a picture that the box crops. */
  content: Rect;
  /** What the scrollers around it leave visible. */
  view: Rect;
  radii: Corners;
}

/**
 * The geometry of an endpoint at rest.
 *
 * @param fallbackImage Lends its natural size to a picture that has not loaded.
 */
export function restingGeometry(
  { state, view, radii, picture }: SharedEndpoint,
  layer: LayerCoordinates,
  fallbackImage?: HTMLImageElement,
): FlightGeometry {
  // In a rotated layer, the box that is drawn in the viewport is larger than the element.
  const isRotated = layer.space({ x: 1, y: 0 }).y !== 0;
  const box = rectInLayer(state.box, layer, isRotated ? state : undefined);

  let content = box;
  const image = picture?.image.naturalWidth ? picture.image : fallbackImage;
  if (picture && image?.naturalWidth) {
    const naturalSize = { width: image.naturalWidth, height: image.naturalHeight };
    const fitted = fitPicture(naturalSize, box, picture.fit, picture.position);
    content = { ...fitted, left: box.left + fitted.left, top: box.top + fitted.top };
  }
  return {
    box,
    content,
    view: rectInLayer(view, layer),
    radii: scaleRadii(radii, box.width / state.width),
  };
}

/**
 * Converts a rect of the viewport to the layer's coordinates.
 *
 * @param size Its size in the layer, if that is known.
 */
export function rectInLayer(rect: Rect, layer: LayerCoordinates, size?: Size): Rect {
  const xAxis = layer.space({ x: 1, y: 0 });
  const scale = Math.hypot(xAxis.x, xAxis.y);
  const { width, height } = size ?? { width: rect.width * scale, height: rect.height * scale };
  const offset = layer.space(offsetBetweenCenters(layer.box, rect));
  return {
    left: offset.x + (layer.width - width) / 2,
    top: offset.y + (layer.height - height) / 2,
    width,
    height,
  };
}

export const translateGeometry = (
  { box, content, view, radii }: FlightGeometry,
  { x, y }: Point,
): FlightGeometry => ({
  box: translateRect(box, x, y),
  content: translateRect(content, x, y),
  view: translateRect(view, x, y),
  radii,
});

export const mixGeometry = (
  from: FlightGeometry,
  to: FlightGeometry,
  progress: number,
): FlightGeometry => ({
  box: lerpRect(from.box, to.box, progress),
  content: lerpRect(from.content, to.content, progress),
  view: lerpRect(from.view, to.view, progress),
  radii: eachCorner((corner) => lerp(from.radii[corner], to.radii[corner], progress)),
});

/**
 * Scales a geometry about the centre of `box`, and moves that centre to the centre of `drawnBox`.
 * `box` is in the layer's coordinates, and `drawnBox` in the viewport's.
 */
export function moveGeometry(
  geometry: FlightGeometry,
  box: Rect,
  drawnBox: Rect,
  scale: number,
  layer: LayerCoordinates,
): FlightGeometry {
  const origin = centerOf(box);
  const offset = layer.space(offsetBetweenCenters(layer.box, drawnBox));
  const move = ({ left, top, width, height }: Rect): Rect => ({
    left: layer.width / 2 + offset.x + (left - origin.x) * scale,
    top: layer.height / 2 + offset.y + (top - origin.y) * scale,
    width: width * scale,
    height: height * scale,
  });
  return {
    box: move(geometry.box),
    content: move(geometry.content),
    view: move(geometry.view),
    radii: scaleRadii(geometry.radii, scale),
  };
}

/**
 * Where a rect that lies on `restingBox` is when that has become `box`. It scales with the width, and
 * keeps to the edge that it was near. One that reached from edge to edge goes on doing so.
 */
export function attachedRect(rect: Rect, restingBox: Rect, box: Rect): Rect {
  const scale = box.width / restingBox.width;
  const placeAlong = (start: 'left' | 'top', size: 'width' | 'height') => {
    const slack = restingBox[size] - rect[size];
    if (slack < 1) return [box[start], box[size]] as const;
    const alignment = (rect[start] - restingBox[start]) / slack;
    const length = rect[size] * scale;
    return [box[start] + (box[size] - length) * alignment, length] as const;
  };
  const [left, width] = placeAlong('left', 'width');
  const [top, height] = placeAlong('top', 'height');
  return { left, top, width, height };
}

const scaleRadii = (radii: Corners, scale: number): Corners =>
  eachCorner((corner) => radii[corner] * scale);
