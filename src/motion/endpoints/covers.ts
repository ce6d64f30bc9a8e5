/*
 * A cover is something that lies over the element at one end of a flight or a container transform:
 * a badge on a photo, a Close button, a sticky header. The proxy is drawn above the whole screen, so
 * it has to draw the covers too, or they would vanish as it sets off and appear when it has landed.
 */
import { isShown } from '../../support/environment.js';
import { BOX, readDeclarations, SIZING, toCssText } from '../dom/copy/painted-properties.js';
import { temporaryElements } from '../dom/exiting-elements.js';
import { boxOf, measureElement } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import { sizeStyle } from '../dom/proxy.js';
import { boxMatrixOf } from '../dom/transforms.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import { intersect, type Rect } from '../geometry/rect.js';
import type { ElementState } from '../types.js';
import { paintLevelIn, staysInPlace, zIndexOf } from './paint-order.js';

export interface Cover {
  element: Element;
  /** Set if the cover is this pseudo-element of `element`. */
  pseudoElement?: string;
  /** In the viewport. */
  box: Rect;
  /** Whether it lies wholly on the covered element and scrolls with it, as a badge does. */
  isAttached: boolean;
  /** It has the size of `box`, and lies in the top left corner of whatever it is put in. */
  copy: HTMLElement;
}

/** Where to look for the covers of an element. */
export interface CoverScope {
  /** The ancestor that holds the element's screen. Other screens lie beside it, and do not count. */
  frame: Element;
  /** Set if the proxy is drawn above the whole page. What lies around this element counts too. */
  host?: Element;
}

/** An element or pseudo-element that is painted above another. */
type Overlap = Pick<Cover, 'element' | 'pseudoElement'> & { level: number };

/** Boxes that overlap by no more than this only touch. */
const EDGE_TOLERANCE_PX = 1;

/** The search looks inside no more than this many of an element's neighbours, nearest first. */
const MAX_OPENED_ELEMENTS = 100;

/** Finds and copies what is painted over an element, lowest first. */
export function readCovers(covered: Element, { frame, host }: CoverScope): Cover[] {
  const chain = [...selfAndAncestors(covered)];
  const inFrame = chain.slice(0, Math.max(chain.indexOf(frame), 0));
  const aroundHost = host ? chain.slice(chain.indexOf(host), chain.indexOf(document.body)) : [];
  const search = new CoverSearch(covered);
  const overlaps = [...inFrame, ...aroundHost].flatMap((branch) => search.findBeside(branch));
  return overlaps.sort((a, b) => a.level - b.level).flatMap((one) => copyCover(one, search.box));
}

class CoverSearch {
  readonly box: Rect;
  readonly #covered: Element;
  #openedCount = 0;

  constructor(covered: Element) {
    this.#covered = covered;
    this.box = boxOf(covered);
  }

  /** The covers among the siblings of `branch`, which is the covered element or one around it. */
  findBeside(branch: Element): Overlap[] {
    const parent = composedParentElement(branch);
    if (!parent) return [];
    const siblings = renderedChildrenOf(parent);
    const index = siblings.indexOf(branch);
    const ownLevel = paintLevelIn(parent, this.#covered);
    const isHigher = (level: number) => level > ownLevel;
    const isAsHigh = (level: number) => level >= ownLevel;
    return [
      ...findPseudoElement(parent, '::before', isHigher),
      ...this.#findAmong(siblings.slice(0, index).reverse(), parent, isHigher).reverse(),
      ...this.#findAmong(siblings.slice(index + 1), parent, isAsHigh),
      ...findPseudoElement(parent, '::after', isAsHigh),
    ];
  }

  #findAmong(elements: Element[], parent: Element, isAbove: (level: number) => boolean): Overlap[] {
    return elements.flatMap((element) => {
      if (temporaryElements.has(element)) return [];
      const { width, height } = intersect(boxOf(element), this.box);
      const overlaps = Math.min(width, height) > EDGE_TOLERANCE_PX;
      if (overlaps && isShown(element)) {
        const level = paintLevelIn(parent, element);
        if (isAbove(level)) return [{ element, level }];
      }
      if (!this.#mayHoldCovers(element, overlaps)) return [];
      return this.#findAmong(renderedChildrenOf(element), parent, isAbove);
    });
  }

  /** A positioned descendant may be above the covered element, or reach it, when its parent is not. */
  #mayHoldCovers(element: Element, overlaps: boolean): boolean {
    if (!overlaps && this.#openedCount++ >= MAX_OPENED_ELEMENTS) return false;
    const { display, opacity, overflow } = getComputedStyle(element);
    return display !== 'none' && opacity !== '0' && (overlaps || overflow === 'visible');
  }
}

function renderedChildrenOf(element: Element): Element[] {
  if (element instanceof HTMLSlotElement) return element.assignedElements({ flatten: true });
  return [...(element.shadowRoot ?? element).children];
}

/** A pseudo-element cannot be measured. One that is laid over its own element counts as a cover. */
function findPseudoElement(
  element: Element,
  pseudoElement: string,
  isAbove: (level: number) => boolean,
): Overlap[] {
  const style = getComputedStyle(element, pseudoElement);
  const isLaidOver =
    style.content !== 'none' &&
    style.position === 'absolute' &&
    getComputedStyle(element).position !== 'static';
  const level = zIndexOf(style);
  return isLaidOver && isAbove(level) ? [{ element, pseudoElement, level }] : [];
}

function copyCover({ element, pseudoElement }: Overlap, coveredBox: Rect): Cover[] {
  const state = measureElement(element);
  if (!state) return [];
  const { box, width, height } = state;
  const content = pseudoElement ? copyPseudoElement(state, pseudoElement) : paintCopy(element);
  // A cover may be scaled, or rotated as a ribbon is.
  const { a, b, c, d } = boxMatrixOf(element);
  Object.assign(content.style, {
    left: `${(box.width - width) / 2}px`,
    top: `${(box.height - height) / 2}px`,
    transform: `matrix(${a}, ${b}, ${c}, ${d}, 0, 0)`,
    transformOrigin: 'center',
  });
  const copy = createBox(box);
  copy.append(content);

  const overlap = intersect(box, coveredBox);
  const overhang = Math.max(box.width - overlap.width, box.height - overlap.height);
  const isAttached = overhang <= EDGE_TOLERANCE_PX && !staysInPlace(getComputedStyle(element));
  return [{ element, pseudoElement, box, isAttached, copy }];
}

/** The pseudo-element, inside an empty box that stands for its element. */
function copyPseudoElement(state: ElementState, pseudoElement: string): HTMLElement {
  const { element, box, width, height } = state;
  const style = getComputedStyle(element, pseudoElement);
  const copy = document.createElement('div');
  copy.style.cssText = toCssText(readDeclarations(style, [...BOX, ...SIZING]));
  copy.textContent = /^"(.*)"$/.exec(style.content)?.[1] ?? '';

  const holder = createBox({ ...box, width, height });
  const { borderWidth } = getComputedStyle(element);
  Object.assign(holder.style, { boxSizing: 'border-box', border: 'solid #0000', borderWidth });
  holder.append(copy);
  return holder;
}

/** An empty box of this size in its parent's corner. It is reset, as the app's rules may reach it. */
function createBox(size: Rect): HTMLElement {
  const box = document.createElement('div');
  Object.assign(box.style, { all: 'unset', position: 'absolute', left: 0, top: 0 });
  Object.assign(box.style, sizeStyle(size), { transformOrigin: '0 0' });
  return box;
}
