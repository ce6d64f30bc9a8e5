/** The room that a screen keeps above its content for an app bar's headline, or for a floating bar. */
export function barRoomOf(screen: Element): number {
  const slot = screen.shadowRoot?.querySelector('slot');
  return (slot && parseFloat(getComputedStyle(slot, '::before').height)) || 0;
}
