import { normalizeValue } from './attribute-values.js';
import { SegueError } from './segue-error.js';

/**
 * What follows an id in its alias, which it has while a screen on show uses the same id. A tag may
 * come from another copy of the package than its host, so this must not change.
 */
export const ALIAS_MARK = '--screen-';

/**
 * Finds the element that an attribute such as `for` refers to, in the same document or shadow root
 * as its `owner`, and in the same screen if that has one. The id may be written with a leading `#`.
 *
 * @throws A `no-element` error if there is no such element.
 */
export function elementById(owner: Element, attribute: string, value: string): HTMLElement {
  const id = normalizeValue(value);
  const found = nearestById(owner, id) ?? nearestById(owner, id.replace(/^#/, ''));
  if (found) return found;
  throw new SegueError(
    'no-element',
    `<${owner.localName} ${attribute}="${value}"> names no element. Give one that id in the same document or shadow root, or set ${attribute}Element.`,
  );
}

function nearestById(from: Element, id: string): HTMLElement | null | undefined {
  const screen = from.parentElement?.closest('nav-destination, nav-destination > [data-screen]');
  // The root of a detached element is an element, which cannot look up ids.
  if (!screen) return (from.getRootNode() as Partial<Document>).getElementById?.(id);

  const escaped = CSS.escape(id);
  const selector = `[id="${escaped}"], [id^="${escaped}${ALIAS_MARK}"]`;
  // The destination around a frame holds the other copies, which are no nearer than the page.
  const destination = screen.closest('nav-destination') ?? screen;
  return screen.querySelector<HTMLElement>(selector) ?? nearestById(destination, id);
}

/** The element that a tag's `forElement` or `for` refers to, if either is set. */
export function elementFor(
  tag: Element & { for?: string | null; forElement?: Element | null },
): Element | undefined {
  if (tag.forElement) return tag.forElement;
  return tag.for?.trim() ? elementById(tag, 'for', tag.for) : undefined;
}
