import { barRoomOf } from '../../screens/layout/bar-room.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { isOverlay } from '../../navigation/stack/state.js';
import type { Entry } from '../../navigation/types/index.js';
import { composedContains } from '../../support/composed-tree.js';

/**
 * Puts the indicator's track at the top of what can be seen of a screen, in its middle. The tag may
 * be anywhere in the screen, so this measures where the track's own coordinates begin.
 */
export function placeTrack(track: HTMLElement, entry: Entry): void {
  const { element, scroller } = entry;
  if (!element || !scroller) return;
  const isInOverlay = isOverlay(entry as StackEntry);
  track.classList.toggle('in-overlay', isInOverlay);
  track.style.left = track.style.top = '0';

  const origin = track.getBoundingClientRect();
  const scale = origin.width / track.offsetWidth || 1;
  const toLocalY = (y: number) => `${(y - origin.top) / scale}px`;
  const isPage = scroller === document.scrollingElement;
  const port = isPage ? new DOMRect(0, 0, innerWidth, 0) : scroller.getBoundingClientRect();
  // An overlay's element has no box. A page's may be narrower than what scrolls it, or start lower.
  const screen = isInOverlay ? port : element.getBoundingClientRect();
  const middle = (Math.max(port.left, screen.left) + Math.min(port.right, screen.right)) / 2;

  const belowBar = `${toLocalY(port.top)} + var(--_inset)`;
  const belowNotch = `${toLocalY(0)} + env(safe-area-inset-top, 0px)`;
  const scrollsScreen = composedContains(scroller, element);
  const screenStart = toLocalY(screen.top + (scrollsScreen ? scroller.scrollTop * scale : 0));
  const atContent = `${screenStart} + ${barRoomOf(element)}px - var(--_scrolled)`;
  noteScroll(track, scroller);
  track.style.top = `max(${belowBar}, ${belowNotch}, ${atContent})`;
  track.style.left = `${(middle - origin.left - origin.width / 2) / scale}px`;
}

/** Lets a track that has been placed follow a headline or a header as that scrolls away. */
export function noteScroll(track: HTMLElement, scroller: Element): void {
  track.style.setProperty('--_scrolled', `${scroller.scrollTop}px`);
}
