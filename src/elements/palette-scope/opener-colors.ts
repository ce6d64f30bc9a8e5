// Remembers the colours of the scope that was pressed to open each screen. This cannot wait for the
// code of `tint-bars`, since a page may show that it uses that only once the screen has opened.
import type { Entry } from '../../navigation/types/index.js';
import type { NavigationEvent } from '../../screens/events.js';
import type { Declarations } from '../../theme/css-text.js';

/** A navigation that comes later than this after a press was not caused by it. */
const PRESS_LIFETIME_MS = 1000;
const CONTROL_SELECTOR = ':any-link, button, [data-route], container-transform';

/** The variables that each scope shows. One that shows its fallback has none. */
export const shownColors = new WeakMap<EventTarget, Declarations>();

/** The variables of the scope that was pressed to open an entry. */
export const openerColors = new WeakMap<Entry, Declarations>();

let lastPress: { readonly colors: Declarations | undefined; readonly time: number } | undefined;

/** Starts to watch the page's presses and navigations. A second call does nothing. */
export function watchOpeners(): void {
  addEventListener('click', handlePress, true);
  addEventListener('keydown', handlePress, true);
  addEventListener('beforenavigate', handleNavigation, true);
}

function handlePress(event: Event): void {
  const colors = event.composedPath().map(colorsOf).find(Boolean);
  lastPress = { colors, time: performance.now() };
}

/** A key presses a link itself, even if all that the link shows is inside a scope. */
function colorsOf(target: EventTarget): Declarations | undefined {
  const isControl = target instanceof Element && target.matches(CONTROL_SELECTOR);
  return shownColors.get((isControl && target.querySelector('palette-scope')) || target);
}

function handleNavigation({ to, kind }: NavigationEvent): void {
  const { colors, time = 0 } = lastPress ?? {};
  lastPress = undefined;
  const opensScreen = kind === 'push' || kind === 'replace';
  if (colors && opensScreen && performance.now() - time < PRESS_LIFETIME_MS) {
    openerColors.set(to, colors);
  }
}
