// Walks the page as it is rendered: into open shadow roots, and through slots.

/** The node that renders `node`: its slot, its parent, or the host of its shadow root. */
export const composedParent = (node: Node): Node | null =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host ?? null;

/** `node` and everything that it is rendered inside, innermost first. */
export function composedAncestors(node: Node): Node[] {
  const ancestors = [];
  for (let current: Node | null = node; current; current = composedParent(current)) {
    ancestors.push(current);
  }
  return ancestors;
}

/** Whether `node` is `ancestor` or is rendered inside it, through slots and shadow roots. */
export function composedContains(ancestor: Node, node: Node | null): boolean {
  while (node && node !== ancestor) node = composedParent(node);
  return node === ancestor;
}

/** The focused element, even if it is nested in open shadow roots. */
export function deepActiveElement(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Focuses `element` without scrolling. Returns whether it, or something in it, took the focus. */
export function tryFocus(element: Element | null | undefined): boolean {
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });
  return !!element && composedContains(element, deepActiveElement());
}

/** Every element inside `root`, including those in open shadow roots and those slotted into it. */
export function descendantsOf(root: Element): Element[] {
  const found = new Set<Element>();
  const addAllIn = (parent: ParentNode | null) => parent?.querySelectorAll('*').forEach(add);
  const add = (element: Element): void => {
    found.add(element);
    addAllIn(element.shadowRoot);
  };
  addAllIn(root);
  addAllIn(root.shadowRoot);
  // This loop also reaches what it adds to the set, so it follows slots inside slotted elements.
  for (const slot of found) {
    if (!(slot instanceof HTMLSlotElement)) continue;
    for (const element of slot.assignedElements()) {
      if (found.has(element)) continue;
      add(element);
      addAllIn(element);
    }
  }
  return [...found];
}

/**
 * Whether `element` is displayed: it has a box, and neither `visibility` nor an ancestor's
 * `content-visibility` hides it. That is false for everything in a covered screen.
 */
export function isShown(element: Element): boolean {
  if (getComputedStyle(element).visibility !== 'visible') return false;
  // Safari lacks `checkVisibility()` before 17.4, but then it lacks `content-visibility` too.
  return element.checkVisibility?.() ?? element.getClientRects().length > 0;
}
