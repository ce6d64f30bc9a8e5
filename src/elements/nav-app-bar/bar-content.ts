import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { isOverlay } from '../../navigation/stack/state.js';
import type { Entry } from '../../navigation/types/index.js';
import type { HostView } from '../../screens/hosts.js';
import type { BarAction } from '../nav-action/registry.js';
import { findActions } from './find-actions.js';

/** What the app bar shows for a screen. */
export interface BarContent {
  /** The entry that this content is for. There is none while the bar is hidden. */
  entry?: Entry;
  title: string;
  hasUp: boolean;
  /** The action that takes the place of the Up button. */
  startAction?: BarAction;
  /** The actions for the end of the bar and its overflow menu, in order. */
  endActions: BarAction[];
}

/**
 * The entries that the bar describes, top first. There are two when a detail is shown beside its
 * list. Dialogs and sheets are left out, because they do not change the bar.
 *
 * During a swipe they are those that it leads to. The exception is a swipe to or from a screen that
 * hides the bar, since the bar's height must not change under screens that have been measured.
 */
export function describedEntries(view: HostView | undefined): Entry[] {
  if (!view) return [];
  // Nothing is on screen until the first screen has loaded, but its title is already known.
  if (view.shown.length === 0) return pagesTopFirst(view.nav.visible);
  const { shown, displayed = shown } = view;
  const isBarHidden = [...shown, ...displayed].some((entry) => view.hidesAppBar(entry));
  return pagesTopFirst(isBarHidden ? shown : displayed);
}

const pagesTopFirst = (entries: readonly Entry[]): Entry[] =>
  entries.filter((entry) => !isOverlay(entry as StackEntry)).reverse();

/**
 * Collects the content for the screens that are showing.
 *
 * @param bar The bar, whose own children are actions on every screen.
 * @param previous What the bar has shown until now.
 */
export function readContent(
  bar: Element,
  view: HostView | undefined,
  previous: BarContent,
): BarContent {
  const [entry, ...entriesBeside] = describedEntries(view);
  const ownActions = findActions(entry?.element);
  const actionsBeside = entriesBeside.flatMap(({ element }) => findActions(element));
  const sharedActions = findActions(bar);
  const hasUp = !!view && !!entry && canGoUpFrom(entry, view, previous);

  // A screen's own start action replaces Up. A shared one only fills the place when there is no Up.
  const startCandidates = hasUp ? ownActions : [...ownActions, ...sharedActions];
  return {
    entry,
    title: entry?.label ?? '',
    hasUp,
    startAction: startCandidates.find(isAtStart),
    endActions: [...ownActions, ...actionsBeside, ...sharedActions].filter(
      (action) => !isAtStart(action),
    ),
  };
}

const isAtStart = (action: BarAction) => action.keywords.place === 'start';

function canGoUpFrom(entry: Entry, view: HostView, previous: BarContent): boolean {
  if (entry === view.nav.current) return view.canGoUp;
  // The entry is under an overlay, or is still showing while the next screen loads. `canGoUp` is
  // about the current entry, so it does not apply.
  if (entry === previous.entry) return previous.hasUp;
  return view.nav.stack.indexOf(entry) > 0;
}
