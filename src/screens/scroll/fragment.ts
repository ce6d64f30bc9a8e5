/** Scrolls to the target of `#name` inside one screen. Covered screens may use the same ids. */
export function scrollToFragment(screen: Element, fragment: string): boolean {
  let name = fragment.slice(1);
  try {
    name = decodeURIComponent(name);
  } catch {
    // An id may hold a literal %.
  }
  const escaped = CSS.escape(name);
  const target = name && screen.querySelector(`#${escaped}, a[name="${escaped}"]`);
  if (target) target.scrollIntoView({ behavior: 'instant' });
  return !!target;
}
