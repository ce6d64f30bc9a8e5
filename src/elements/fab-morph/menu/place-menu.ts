import { scaleOf } from '../../../gestures/read-facts.js';
import { selfAndAncestors } from '../../../motion/dom/tree.js';
import { intersect, type Rect } from '../../../motion/geometry/rect.js';
import { nearestHost } from '../../../screens/hosts.js';
import { barsOf } from '../../internal/host-connection.js';

/** The gap between the button and its menu, and the least one between the menu and an edge. */
const GAP_PX = 8;

/**
 * Opens the menu towards the room that there is: upwards unless it fits only below, and away from
 * the nearer side. A menu that is still too tall scrolls.
 */
export function placeMenu(menu: HTMLElement, fab: HTMLElement): void {
  const box = fab.getBoundingClientRect();
  const scale = scaleOf(fab);
  const { left, top, width, height } = roomAround(fab);
  const room = {
    above: box.top - Math.max(top, visualViewport?.offsetTop ?? 0, appBarBottomOver(fab, box)),
    below: top + height - box.bottom,
    left: box.right - left,
    right: left + width - box.left,
  };
  const setLimit = (name: string, length: number) =>
    menu.style.setProperty(name, `${length / scale - 2 * GAP_PX}px`);

  menu.classList.toggle('from-left', room.right > room.left);
  setLimit('--_max-width', Math.max(room.left, room.right));
  setLimit('--_max-height', room.above);
  const opensDown = menu.scrollHeight > menu.clientHeight && room.below > room.above;
  menu.classList.toggle('downwards', opensDown);
  if (opensDown) setLimit('--_max-height', room.below);
}

/** The part of the viewport that a button's ancestors do not clip, such as its screen or its pane. */
function roomAround(fab: HTMLElement): Rect {
  const { clientWidth } = document.documentElement;
  let room: Rect = { left: 0, top: 0, width: clientWidth, height: innerHeight };
  let isFixed = false;
  for (const element of selfAndAncestors(fab)) {
    if (element === document.body || element.matches(':modal')) break;
    const { contain, display, overflow, position } = getComputedStyle(element);
    // A fixed box escapes the scrollers around it, but not the frame of its screen.
    const isContaining = /paint|content|strict/.test(contain);
    const isClipping = isContaining || (overflow !== 'visible' && !isFixed);
    if (isClipping && display !== 'contents')
      room = intersect(room, element.getBoundingClientRect());
    isFixed = position === 'fixed' || (isFixed && !isContaining);
  }
  return room;
}

/** Where the page scrolls, the app bar lies over the host's content, and would hide the first items. */
function appBarBottomOver(fab: HTMLElement, { top }: DOMRect): number {
  const view = nearestHost(fab);
  const bottoms = [...(view ? barsOf(view) : [])]
    .filter(({ localName }) => localName === 'nav-app-bar')
    .map((bar) => bar.getBoundingClientRect().bottom);
  return Math.max(0, ...bottoms.filter((bottom) => bottom <= top));
}
