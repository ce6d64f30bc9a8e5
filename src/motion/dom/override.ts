/** Sets an attribute, or removes it for `null`. Returns what puts it back. */
export function overrideAttribute(
  element: Element,
  name: string,
  value: string | null,
): () => void {
  const set = (to: string | null) =>
    to === null ? element.removeAttribute(name) : element.setAttribute(name, to);
  const before = element.getAttribute(name);
  set(value);
  return () => set(before);
}

/** Sets inline styles, for what an animation cannot hold. Returns what puts them back. */
export function overrideStyle(element: Element, values: Record<string, string>): () => void {
  const { style } = element as HTMLElement;
  const hadStyle = element.hasAttribute('style');
  const before = Object.entries(values).map(([name, value]) => {
    const old = [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    style.setProperty(name, value, 'important');
    return old;
  });
  return () => {
    for (const [name, value, priority] of before) {
      // The app may have written a value of its own since, and that stays.
      if (style.getPropertyPriority(name)) style.setProperty(name, value, priority);
    }
    // Reading the attribute also makes WebKit and Chromium write it, without which it comes back.
    if (!element.getAttribute('style') && !hadStyle) element.removeAttribute('style');
  };
}
