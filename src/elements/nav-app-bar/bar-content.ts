import { fillBindings, splitBindings } from '../../navigation/entries/bindings.js';
import type { Entry } from '../../navigation/types/index.js';
import type { HostView } from '../../screens/hosts.js';
import { optionsOf, type ScreenOptions } from '../internal/bars/screen-options.js';
import type { BarAction } from '../nav-action/registry.js';
import { findActions, findSearch } from './find-actions.js';
import type { BarSearch } from './search-registry.js';

const VARIANTS = ['medium', 'large', 'overlay'] as const;

/** The kinds of app bar. */
export type Variant = 'small' | (typeof VARIANTS)[number];

/** What the app bar shows over one screen. */
export interface BarContent {
  /** The entry that this content is for. There is none over a placeholder, or in a hidden bar. */
  readonly entry?: Entry;
  readonly variant: Variant;
  readonly hidesOnScroll?: boolean;
  readonly isScrolled?: boolean;
  readonly title: string;
  readonly subtitle?: string;
  readonly search?: BarSearch;
  readonly hasUp?: boolean;
  /** The action that takes the place of the Up button. */
  readonly startAction?: BarAction;
  /** The actions for the end of the bar and its overflow menu, in order. */
  readonly endActions: readonly BarAction[];
}

/** The part of the app bar that stands over one screen, as its lazy code sees it. */
export interface RenderedPane {
  readonly name: 'list' | 'main';
  readonly content: BarContent;
  /** The pane's surface, while it is rendered. */
  readonly element: HTMLElement | null;
}

export const NO_CONTENT: BarContent = { variant: 'small', title: '', endActions: [] };

/** The kind of bar that a destination asks for. */
export const kindOf = ({ appBar, hideOnScroll }: ScreenOptions) => ({
  variant: VARIANTS.find((variant) => variant === appBar) ?? ('small' as const),
  hidesOnScroll: hideOnScroll.includes('app-bar'),
});

/** Whether the screen reaches up under the bar, which then cannot have room of its own. */
export const floats = ({ variant, hidesOnScroll }: BarContent): boolean =>
  variant === 'overlay' || !!hidesOnScroll;

/** Whether the bar is anything but a small one that stays where it is. */
export const followsScroll = (content: Pick<BarContent, 'variant' | 'hidesOnScroll'>): boolean =>
  content.variant !== 'small' || !!content.hidesOnScroll;

/** What a bar keeps while it slides out of view. */
export function whileHidden({ variant, title, subtitle, hasUp }: BarContent): BarContent {
  return { ...NO_CONTENT, ...(variant === 'small' && { title, subtitle }), hasUp };
}

/**
 * Collects the content for one screen.
 *
 * @param sharedActions Those of the bar's own actions that belong over this screen.
 */
export function readContent(
  view: HostView | undefined,
  entry: Entry | undefined,
  hasUp: boolean,
  sharedActions: readonly BarAction[],
): BarContent {
  const ownActions = findActions(entry?.element);
  // A screen's own start action replaces Up. A shared one only fills the place when there is no Up.
  const startCandidates = hasUp ? ownActions : [...ownActions, ...sharedActions];
  return {
    entry,
    ...kindOf(optionsOf(view, entry)),
    isScrolled: isScrolled(view, entry),
    title: entry?.label ?? '',
    subtitle: entry && subtitleOf(entry, view),
    search: findSearch(entry?.element),
    hasUp,
    startAction: startCandidates.find(isAtStart),
    endActions: [...ownActions, ...sharedActions].filter((action) => !isAtStart(action)),
  };
}

export const isAtStart = (action: BarAction): boolean => action.keywords.place === 'start';

/** A host of an earlier release only tells whether any of its pages is scrolled. */
export const isScrolled = (view: HostView | undefined, entry: Entry | undefined): boolean =>
  !!view && !!entry && (view.scrolledPages?.includes(entry) ?? view.isScrolled);

function subtitleOf(entry: Entry, view: HostView | undefined): string {
  const text = String(view?.destinationOf?.(entry).subtitle ?? '');
  return fillBindings(splitBindings(text), entry).trim();
}

/** @param previous What the bar has shown until now. */
export function canGoUpFrom(entry: Entry, view: HostView, previous: BarContent): boolean {
  if (entry === view.nav.current) return view.canGoUp;
  // The entry is under an overlay, or is still showing while the next screen loads. `canGoUp` is
  // about the current entry, so it does not apply.
  if (entry === previous.entry) return !!previous.hasUp;
  return view.nav.stack.indexOf(entry) > 0;
}
