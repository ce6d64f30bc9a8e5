import { between, boxOf, parentOf, px, spaceOf } from '../dom/measure.js';
import type { Rect } from '../geometry/rect.js';
import type { Track } from '../types.js';

/** A `div` that fills what it is in. */
export function sheet(style: Partial<CSSStyleDeclaration> = {}, ...children: Node[]): HTMLElement {
  const element = document.createElement('div');
  Object.assign(element.style, { position: 'absolute', inset: 0 }, style);
  element.append(...children);
  return element;
}

/** A sheet whose pixels are those of the viewport, and the track that lays it over `bounds`. */
export function layerOver(bounds: Rect, position: string, zIndex: number): [HTMLElement, Track] {
  const element = document.createElement('div');
  // It may be put among the app's own elements, whose rules would reach it.
  element.style.cssText = `all:unset;display:block;position:${position};z-index:${zIndex};left:0;top:0;width:${bounds.width}px;height:${bounds.height}px;overflow:clip;pointer-events:none;forced-color-adjust:none`;
  element.inert = true;
  const keyframes = () => {
    const space = spaceOf(parentOf(element));
    const translate = px(space(between(boxOf(element), bounds)));
    const place = { translate, scale: `${space({ x: 1, y: 0 }).x} ${space({ x: 0, y: 1 }).y}` };
    return [place, place];
  };
  return [element, { element, keyframes }];
}
