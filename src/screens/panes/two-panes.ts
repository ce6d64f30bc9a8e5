import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { Match } from '../../navigation/routes/route-table.js';
import { isOverlay, stackOf } from '../../navigation/stack/state.js';
import { isPageScreen } from '../content/screen.js';
import type { HostView } from '../hosts.js';
import type { Presenter } from '../presenter.js';
import { CurrentLinks, type RateLink } from './current-links.js';
import { Placeholders } from './placeholders.js';
import { rateLink } from './rate-link.js';

/** Ratings above this count as this, which leaves room for those of the next URL in a list. */
const MAX_RATING = 1000;

/** What a host adds to a list in a pane: its placeholder, and the mark on the link to its detail. */
export class TwoPanes {
  readonly #core: NavigatorCore;
  readonly #presenter: Presenter;
  readonly #placeholders: Placeholders;
  readonly #links: CurrentLinks;
  /** The URL that each detail had when it was first seen. */
  readonly #firstUrls = new WeakMap<StackEntry, string>();

  constructor(view: HostView, core: NavigatorCore, presenter: Presenter) {
    this.#core = core;
    this.#presenter = presenter;
    this.#links = new CurrentLinks(view);
    this.#placeholders = new Placeholders(presenter.frames, view.widthProbe ?? view.element);
    presenter.frames.filler = this.#placeholders;
  }

  /**
   * Follows the screens that are shown, until `signal` aborts.
   *
   * @param refit Has the host lay its pages out again.
   */
  watchShown(refit: () => void, signal: AbortSignal): void {
    const { shown, frames } = this.#presenter;
    const [list, detail] = shown.filter(isPageScreen);
    if (signal.aborted || !list) return;

    // The app may add or remove a placeholder at any time.
    const followPlaceholder = () => {
      if (list.frame.pane !== frames.paneOf(list.entry)) refit();
      this.#placeholders.update();
    };
    const observer = new MutationObserver(followPlaceholder);
    for (const parent of [list.frame.element, list.source]) {
      observer.observe(parent, { childList: true });
    }
    signal.addEventListener('abort', () => observer.disconnect());
    followPlaceholder();

    if (detail) {
      let markedUrl: string | undefined;
      const unsubscribe = detail.entry.subscribe(({ url }) => {
        if (url === markedUrl) return;
        markedUrl = url;
        this.#links.follow(list.frame.element, this.#raterFor(list.entry, detail.entry));
      });
      signal.addEventListener('abort', unsubscribe);
    } else if (this.#links.list === list.frame.element || !frames.stage.isWide) {
      // A list that is covered along with its detail keeps its mark, to leave and return with it.
      this.#links.clear();
    }
  }

  /**
   * Prefers a link to the detail as it is now, and then one to the URL that it was opened at. If it
   * was pushed from another detail, the link to that one is next.
   */
  #raterFor(list: StackEntry, detail: StackEntry): RateLink {
    const { table, state } = this.#core;
    if (!this.#firstUrls.has(detail)) this.#firstUrls.set(detail, detail.url);
    const stack = stackOf(state);
    const between = stack.slice(stack.indexOf(list) + 1, Math.max(stack.indexOf(detail), 0));
    const candidates = [...between.filter((entry) => !isOverlay(entry)), detail]
      .flatMap((entry) => [entry.redirectedFrom, this.#firstUrls.get(entry), entry.url])
      .flatMap((url) => (url && table.find(url)) || []);

    const rate = (link: Match) => {
      const ratings = candidates.map((open) => Math.min(rateLink(link, open), MAX_RATING));
      const index = ratings.findLastIndex(Boolean);
      return index < 0 ? 0 : index * MAX_RATING + ratings[index]!;
    };
    // A list is looked through at each of its changes, and most of its links stay the same.
    const known = new Map<string, number>();
    return (url) => {
      if (!known.has(url)) {
        const link = table.find(url, list.url);
        known.set(url, link ? rate(link) : 0);
      }
      return known.get(url) ?? 0;
    };
  }
}
