/** The node that renders `node`: its slot, its parent, or the host of its shadow root. */
export const composedParent = (node: Node): Node | null =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host ?? null;

/** `node` and everything that it is rendered inside, innermost first. */
export function composedAncestors(node: Node): Node[] {
  const ancestors = [];
  for (let at: Node | null = node; at; at = composedParent(at)) ancestors.push(at);
  return ancestors;
}

/** Whether `node` is `ancestor` or is rendered inside it, through slots and shadow roots. */
export function composedContains(ancestor: Node, node: Node | null): boolean {
  while (node && node !== ancestor) node = composedParent(node);
  return node === ancestor;
}

/** The focused element, inside however many open shadow roots. */
export function deepActiveElement(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Whether `element` took the focus. */
export function tryFocus(element: Element | null | undefined): boolean {
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });
  return !!element && composedContains(element, deepActiveElement());
}

/** Everything inside `root`, through open shadow roots and through the slots that lead out of it. */
export function descendantsOf(root: Element): Element[] {
  const found = new Set<Element>();
  const visit = (parent: ParentNode | null) => parent?.querySelectorAll('*').forEach(add);
  const add = (element: Element): void => {
    found.add(element);
    visit(element.shadowRoot);
  };
  visit(root);
  visit(root.shadowRoot);
  // A set visits what is added to it on the way, so slots inside slotted elements are followed too.
  for (const slot of found) {
    if (!(slot instanceof HTMLSlotElement)) continue;
    for (const element of slot.assignedElements()) {
      if (found.has(element)) continue;
      add(element);
      visit(element);
    }
  }
  return [...found];
}
