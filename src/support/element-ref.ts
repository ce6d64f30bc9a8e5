import { normalizeValue } from './attribute-values.js';
import { SegueError } from './segue-error.js';

/** The element that an attribute such as `for` names by id, in the same root as its `owner`. */
export function elementById(owner: Element, attribute: string, value: string): HTMLElement {
  const root = owner.getRootNode() as Partial<Document>;
  const id = normalizeValue(value);
  const found = root.getElementById?.(id) ?? root.getElementById?.(id.replace(/^#/, ''));
  if (found) return found;
  throw new SegueError(
    'no-element',
    `<${owner.localName} ${attribute}="${value}"> names no element. Give one that id in the same document or shadow root, or set ${attribute}Element.`,
  );
}

/** The element that a tag's `forElement` or `for` names, if it has either. */
export const elementFor = (
  tag: Element & { for?: string | null; forElement?: Element | null },
): Element | undefined =>
  tag.forElement ?? (tag.for?.trim() ? elementById(tag, 'for', tag.for) : undefined);
