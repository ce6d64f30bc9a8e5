import { composedAncestors, descendantsOf } from '../../support/composed-tree.js';

const IDENTIFYING_ATTRIBUTES = ['href', 'src', 'data-route', 'data-index'];

/**
 * The element that stands where `element` stood in a screen. That is the element itself, unless the
 * app has removed its row and rendered it anew, as a virtual list does.
 */
export function findAgain(element: Element, screen: Element): Element | undefined {
  if (element.isConnected) return element;
  const row = composedAncestors(element).findLast((node) => node instanceof Element) ?? element;
  const parts = partsOf(row);
  const signature = signatureOf(parts);
  const isSameRow = (other: Element) =>
    other.localName === row.localName &&
    other.textContent === row.textContent &&
    signatureOf(partsOf(other)) === signature;

  // Of several rows that look alike, any one may be the wrong one.
  const [newRow, ...others] = descendantsOf(screen).filter(isSameRow);
  return newRow && !others.length ? partsOf(newRow)[parts.indexOf(element)] : undefined;
}

const partsOf = (row: Element): Element[] => [row, ...descendantsOf(row)];

/**
 * What tells rows apart. Classes and styles change with a row's state, and so may the number of its
 * links to one URL: a `<container-transform>` has a second one under the pointer.
 */
function signatureOf(parts: readonly Element[]): string {
  const content = parts.map(({ localName, textContent }) => [localName, textContent]);
  const values = parts.flatMap((part) =>
    IDENTIFYING_ATTRIBUTES.flatMap((name) => part.getAttribute(name) ?? []),
  );
  return JSON.stringify([content, [...new Set(values)].sort()]);
}
