import { boxOf, offsetBetweenCenters } from '../dom/measure.js';
import { sizeStyle } from '../dom/proxy.js';
import { toCssTranslate, viewportToLocal } from '../dom/transforms.js';
import { composedParentElement } from '../dom/tree.js';
import type { Rect } from '../geometry/rect.js';
import type { Track } from '../types.js';

/** Adds a `div` that fills `parent`. */
export function addFill(parent: Element, style: Partial<CSSStyleDeclaration> = {}): HTMLElement {
  const fill = document.createElement('div');
  Object.assign(fill.style, { position: 'absolute', inset: 0 }, style);
  return parent.appendChild(fill);
}

/** A layer to draw in, which is as large as `bounds`. `alignLayer` puts it in place. */
export function createLayer(bounds: Rect, position: string, zIndex: number): HTMLElement {
  const layer = document.createElement('div');
  Object.assign(layer.style, {
    // The layer may be put among the app's own elements, whose rules would reach it.
    all: 'unset',
    display: 'block',
    position,
    zIndex,
    left: 0,
    top: 0,
    ...sizeStyle(bounds),
    overflow: 'clip',
    pointerEvents: 'none',
    forcedColorAdjust: 'none',
  });
  layer.inert = true;
  return layer;
}

/**
 * A track that lays a layer over `bounds` and undoes its ancestors' scale, so that its pixels are
 * those of the viewport. It measures once the layer is in the page.
 */
export function alignLayer(layer: Element, bounds: Rect): Track {
  const keyframes = () => {
    const space = viewportToLocal(composedParentElement(layer));
    const aligned = {
      translate: toCssTranslate(space(offsetBetweenCenters(boxOf(layer), bounds))),
      scale: `${space({ x: 1, y: 0 }).x} ${space({ x: 0, y: 1 }).y}`,
    };
    return [aligned, aligned];
  };
  return { element: layer, keyframes };
}
