// What a `<container-transform>` has been given as children. These functions read the light DOM, so
// they also work before the tag has rendered its slots.

/** The elements that are shown while the tag is closed. */
export const closedElements = (tag: Element): Element[] =>
  [...tag.children].filter(({ slot }) => slot === '');

/** The elements that the tag grows into. */
export const openElements = (tag: Element): Element[] =>
  [...tag.children].filter(({ slot }) => slot === 'open');

export const hasClosedContent = (tag: Element): boolean =>
  hasText(tag) || closedElements(tag).length > 0;

/** Whether the closed content is a single button. That button is then the tag's control. */
export function isSingleButton(tag: Element): boolean {
  const [first, ...others] = closedElements(tag);
  return !!first && others.length === 0 && !hasText(tag) && isButton(first);
}

export function hasText(tag: Element): boolean {
  return [...tag.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
}

/** A custom element's role cannot be read, so one such as `<md-icon-button>` is known by its name. */
function isButton(element: Element): boolean {
  const words = element.localName.split('-');
  return words.includes('button') || words.includes('fab') || element.matches('[role=button]');
}
