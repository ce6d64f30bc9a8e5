/*
 * Each box of a copy is given the size that it was measured to have, so that nothing depends on what
 * is around the copy or is left out of it. This file keeps the layout the same in spite of that.
 */
import { boxIn } from '../coordinates.js';
import { computedSizeOf } from '../measure.js';
import type { Declarations } from './painted-properties.js';

type Edge = 'top' | 'bottom';

const SAME_EDGE_PX = 0.05;

/** How far to look for a child that is in the flow, in a box that may hold thousands of floats. */
const MAX_SKIPPED_CHILDREN = 8;

/** The nodes that are rendered inside an element, through its shadow root or as a slot. */
export function renderedChildNodes(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'absolute' || position === 'fixed';

/** The styles that hold a box at its size. */
export function sizeDeclarations(element: Element, style: CSSStyleDeclaration): Declarations {
  const { width, height } = computedSizeOf(element, style);
  const declarations: Declarations = {
    'box-sizing': 'border-box',
    'flex-shrink': '0',
    width: `${width}px`,
  };
  // The height that is measured for a table includes its caption, and the one that is set does not.
  if (!(element as Partial<HTMLTableElement>).caption) declarations.height = `${height}px`;

  // A child's margin no longer collapses through the bottom of a box that has a height.
  const margins = childrenAtEdge(element, 'bottom').map(
    (child) => getComputedStyle(child).marginBottom,
  );
  if (margins.length > 0) {
    const own = parseFloat(style.marginBottom);
    const collapsed = Math.max(Math.max(own, 0), ...margins.map(parseFloat)) + Math.min(own, 0);
    declarations['margin-bottom'] = `${collapsed}px`;
  }

  // A box whose lines are clamped computes to `flow-root`, which does not clamp them.
  if (style.webkitLineClamp !== 'none' && style.webkitBoxOrient === 'vertical') {
    declarations['-webkit-box-orient'] = 'vertical';
    if (style.display === 'flow-root') declarations.display = '-webkit-box';
  }
  return declarations;
}

/** The child, grandchild and so on whose margins collapse through one edge of a block. */
export function childrenAtEdge(element: Element, edge: Edge): Element[] {
  const isBlock = ['block', 'list-item'].includes(getComputedStyle(element).display);
  const child = isBlock && outermostBlockIn(element, edge);
  if (!child) return [];
  const gap = child.getBoundingClientRect()[edge] - element.getBoundingClientRect()[edge];
  return Math.abs(gap) < SAME_EDGE_PX ? [child, ...childrenAtEdge(child, edge)] : [];
}

/** The first or the last child in the flow, unless that is inline. */
function outermostBlockIn(parent: Element, edge: Edge): Element | undefined {
  const children = renderedChildNodes(parent).filter(isElement);
  if (edge === 'bottom') children.reverse();
  for (const child of children.slice(0, MAX_SKIPPED_CHILDREN)) {
    const style = getComputedStyle(child);
    if (style.display === 'none' || style.float !== 'none' || isOutOfFlow(style)) continue;
    if (style.display === 'contents') return outermostBlockIn(child, edge);
    return style.display.startsWith('inline') ? undefined : child;
  }
  return undefined;
}

/**
 * The styles that take a box out of the flow, and put it where it is drawn now.
 *
 * @param origin The point of `container`'s border box from which the copy is positioned.
 */
export function placeDeclarations(
  element: Element,
  container: Element,
  origin = { x: 0, y: 0 },
): Declarations {
  const { left, top } = boxIn(element, container);
  return {
    position: 'absolute',
    inset: `${top - origin.y}px auto auto ${left - origin.x}px`,
    margin: '0',
    'grid-area': 'auto',
    'place-self': 'auto',
    transform: 'none',
    translate: 'none',
  };
}

/**
 * Makes a copy scroll to where its original is. A scroll position cannot be set on a detached element,
 * and is lost whenever the copy is moved. So the copy snaps to a mark, each time that it is laid out.
 */
export function copyScrollPosition({ scrollLeft, scrollTop }: Element, copy: HTMLElement): void {
  if (!scrollLeft && !scrollTop) return;
  // A field draws no children, and can only be scrolled once it has a size.
  if (copy.matches('input, select, textarea')) {
    new ResizeObserver(() => copy.scrollTo(scrollLeft, scrollTop)).observe(copy);
    return;
  }
  const mark = document.createElement('div');
  Object.assign(mark.style, {
    position: 'absolute',
    inset: `${scrollTop}px auto auto ${scrollLeft}px`,
    width: '100%',
    height: '100%',
    scrollSnapAlign: 'start',
  });
  copy.append(mark);
  copy.style.scrollSnapType = 'both mandatory';
  makeContainingBlock(copy);
}

export function makeContainingBlock({ style }: HTMLElement): void {
  if (style.position === 'static') style.position = 'relative';
}

/** Gives an item of an ordered list its number, in a copy that lacks the items before it. */
export function numberListItem(source: Element, copy: HTMLLIElement): void {
  if (copy.hasAttribute('value')) return;
  copy.value = ordinalOf(source);
  // Firefox and WebKit apply `value` as this property, which the copied styles have overridden.
  if (copy.style.counterSet === 'none') copy.style.counterSet = `list-item ${copy.value}`;
}

function ordinalOf(item: Element): number {
  const list = item.parentElement as HTMLOListElement | null;
  const items = [...(list?.children ?? [])].filter(({ localName }) => localName === 'li');
  const step = list?.reversed ? -1 : 1;
  const first = list?.reversed && !list.hasAttribute('start') ? items.length : (list?.start ?? 1);
  return first + step * items.indexOf(item);
}
