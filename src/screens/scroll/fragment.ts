/**
 * Scrolls to the target of a URL fragment inside one screen. The browser would search the whole
 * document, in which covered screens may use the same ids.
 *
 * @param fragment The fragment with its `#`, or an empty string.
 * @returns Whether the screen has such a target.
 */
export function scrollToFragment(screen: Element, fragment: string): boolean {
  const name = CSS.escape(decode(fragment.slice(1)));
  if (!name) return false;
  const target = screen.querySelector(`#${name}, a[name="${name}"]`);
  target?.scrollIntoView({ behavior: 'instant' });
  return target !== null;
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    // An id may contain a literal `%`.
    return name;
  }
}
