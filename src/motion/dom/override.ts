/** Sets an attribute, or removes it if `value` is `null`. Returns a function that restores it. */
export function overrideAttribute(
  element: Element,
  name: string,
  value: string | null,
): () => void {
  const original = element.getAttribute(name);
  setOrRemoveAttribute(element, name, value);
  return () => setOrRemoveAttribute(element, name, original);
}

/**
 * Sets inline styles as `!important`, for properties that an animation cannot set. Returns a
 * function that restores them.
 */
export function overrideStyle(element: Element, values: Record<string, string>): () => void {
  const { style } = element as HTMLElement;
  const hadStyleAttribute = element.hasAttribute('style');
  const originals = Object.keys(values).map((name) => ({
    name,
    value: style.getPropertyValue(name),
    priority: style.getPropertyPriority(name),
  }));
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value, 'important');

  return () => {
    for (const { name, value, priority } of originals) {
      // A value that is no longer important was set by the app in the meantime, so it stays.
      const isStillOverridden = style.getPropertyPriority(name) === 'important';
      if (isStillOverridden) style.setProperty(name, value, priority);
    }
    // WebKit and Chromium write the attribute only when it is read. If it were removed without
    // being read first, it would come back as `style=""`.
    const isEmpty = !element.getAttribute('style');
    if (isEmpty && !hadStyleAttribute) element.removeAttribute('style');
  };
}

function setOrRemoveAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
