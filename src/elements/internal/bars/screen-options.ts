import type { StackEntry } from '../../../navigation/entries/stack-entry.js';
import { isOverlay } from '../../../navigation/stack/state.js';
import type { Entry } from '../../../navigation/types/index.js';
import type { BarAttributes, HostView } from '../../../screens/hosts.js';
import { normalizeKeyword, splitKeywords } from '../../../support/attribute-values.js';
import type { LazyFeature } from '../../../support/lazy-feature.js';

/** What a destination asks of the bars. The host reports values that it does not know. */
export interface ScreenOptions {
  /** The value of `app-bar`, in lower case. */
  readonly appBar: string;
  readonly hidesNavBar: boolean;
  /** The names of the bars that hide on scrolling. */
  readonly hideOnScroll: readonly string[];
}

export function readOptions({ appBar, navBar, hideOnScroll }: BarAttributes = {}): ScreenOptions {
  return {
    appBar: normalizeKeyword(appBar ?? ''),
    hidesNavBar: normalizeKeyword(navBar ?? '') === 'hidden',
    hideOnScroll: splitKeywords(hideOnScroll),
  };
}

export const optionsOf = (view: HostView | undefined, entry: Entry | undefined): ScreenOptions =>
  readOptions(entry && view?.destinationOf?.(entry));

/**
 * The entries that the bars follow, bottom first. There are two when a detail is shown beside its
 * list. During a swipe they are those that it leads to. Overlays do not change the bars.
 */
export function displayedPages(view: HostView | undefined): Entry[] {
  if (!view) return [];
  // Nothing is on screen until the first screen has loaded, but its title is already known.
  const entries = view.shown.length ? (view.displayed ?? view.shown) : view.nav.visible;
  return entries.filter((entry) => !isOverlay(entry as StackEntry));
}

/** Whether `entry` is one that a swipe is revealing, and may yet cover again. */
export const isPreviewed = (view: HostView | undefined, entry: Entry | undefined): boolean =>
  !!view?.shown.length && !!entry && !view.shown.includes(entry);

/** Fetches a bar's lazy code while the page is idle, if any of the host's destinations needs it. */
export function prefetchFor(
  view: HostView | undefined,
  feature: LazyFeature<unknown>,
  isNeededBy: (options: ScreenOptions) => boolean,
): void {
  if (!view || feature.loaded) return;
  const destinations = [...view.element.getElementsByTagName('nav-destination')];
  if (destinations.map((tag) => readOptions(tag)).some(isNeededBy)) feature.prefetch();
}
