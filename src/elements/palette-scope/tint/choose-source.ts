// Which of several scopes with `tint-bars` gives its colours to a screen, and which to the bars.
import type { Entry } from '../../../navigation/types/index.js';
import type { HostView } from '../../../screens/hosts.js';
import { composedContains } from '../../../support/composed-tree.js';
import type { TintSource } from './tint-source.js';

/** The entries that a host's frames show or are moving to, bottom first. */
export const displayedIn = (view: HostView): readonly Entry[] => view.displayed ?? view.shown;

/** Whether a gesture is revealing screens that the host may yet cover again. */
export const isPreviewing = (view: HostView): boolean =>
  displayedIn(view).at(-1) !== view.shown.at(-1);

const isIn = (source: TintSource, { element }: Entry) =>
  !!element && composedContains(element, source.element);

/** The latest source in one of `view`'s screens. If it is in a nested host, that has to display it. */
export function sourceOfScreen(
  view: HostView,
  entry: Entry,
  sources: readonly TintSource[],
): TintSource | undefined {
  return sources.findLast((source) => {
    const nestedHosts = source.hosts.slice(0, source.hosts.indexOf(view));
    const isDisplayedIn = (host: HostView) => displayedIn(host).some((one) => isIn(source, one));
    return isIn(source, entry) && nestedHosts.every(isDisplayedIn);
  });
}

/**
 * The source of the topmost of `entries` that has one, or else one outside every screen. So a dialog
 * with no source leaves the bars as they are, and a detail comes before the list beside it.
 */
export function topSource(
  view: HostView,
  entries: readonly Entry[],
  sources: readonly TintSource[],
): TintSource | undefined {
  const inScreens = entries.map((entry) => sourceOfScreen(view, entry, sources));
  return inScreens.findLast(Boolean) ?? sources.findLast((source) => source.isOutsideScreens);
}
