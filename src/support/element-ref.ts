import { normalizeValue } from './attribute-values.js';
import { SegueError } from './segue-error.js';

/**
 * Finds the element that an attribute such as `for` refers to, in the same document or shadow root
 * as its `owner`. The id may be written with a leading `#`.
 *
 * @throws A `no-element` error if there is no such element.
 */
export function elementById(owner: Element, attribute: string, value: string): HTMLElement {
  // The root of a detached element is an element, which cannot look up ids.
  const root = owner.getRootNode() as Partial<Document>;
  const id = normalizeValue(value);
  const found = root.getElementById?.(id) ?? root.getElementById?.(id.replace(/^#/, ''));
  if (found) return found;
  throw new SegueError(
    'no-element',
    `<${owner.localName} ${attribute}="${value}"> names no element. Give one that id in the same document or shadow root, or set ${attribute}Element.`,
  );
}

/** The element that a tag's `forElement` or `for` refers to, if either is set. */
export function elementFor(
  tag: Element & { for?: string | null; forElement?: Element | null },
): Element | undefined {
  if (tag.forElement) return tag.forElement;
  return tag.for?.trim() ? elementById(tag, 'for', tag.for) : undefined;
}
