// Walks the tree of elements as it is rendered, through slots and shadow roots.
import { composedParent } from '../../support/composed-tree.js';

/** The element that `node` is rendered inside. */
export function composedParentElement(node: Node): Element | null {
  const parent = composedParent(node);
  return !parent || parent instanceof Element ? parent : composedParentElement(parent);
}

/** `element` and the elements that it is rendered inside, innermost first. */
export function* selfAndAncestors(element: Element | null): Generator<Element> {
  for (let current = element; current; current = composedParentElement(current)) yield current;
}

/** Whether an element is drawn inside an `<svg>`, as a shape or a group is, and so has no CSS box. */
export function isShape(element: Element | null): element is SVGGraphicsElement {
  return element instanceof SVGGraphicsElement && element.ownerSVGElement !== null;
}

/**
 * The children that `parent` lays out. A child with `display: contents`, such as a slot, has no box
 * of its own, and is replaced by its own children.
 */
export function layoutChildrenOf(parent: Element): Element[] {
  return directChildrenOf(parent).flatMap((child) => {
    // The width is cheaper to read than the style, and rules out almost every child.
    const isContents = !child.clientWidth && getComputedStyle(child).display === 'contents';
    return isContents ? layoutChildrenOf(child) : child;
  });
}

/** A slot's assigned elements, an element's children or, if it has none, its shadow root's. */
function directChildrenOf(parent: Element): Element[] {
  if (parent instanceof HTMLSlotElement) return parent.assignedElements({ flatten: true });
  if (parent.firstElementChild) return [...parent.children];
  return [...(parent.shadowRoot?.children ?? [])];
}
