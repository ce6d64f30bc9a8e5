import type { ReactiveController, ReactiveElement } from 'lit';
import { isOverlay } from '../../navigation/stack/state.js';
import { hostsAround } from '../../screens/hosts.js';
import type { EntryConnection } from '../internal/entry-connection.js';
import { actionRegistry } from '../nav-action/registry.js';
import { searchRegistry, type BarSearch } from '../nav-app-bar/search-registry.js';

type SearchTag = ReactiveElement & BarSearch;

/**
 * Offers a tag's field to the app bars, and shows it inside the tag if none takes it: in a dialog
 * or a sheet, in a screen that hides the bar, and in an app that has no bar.
 */
export class FieldPlacement implements ReactiveController {
  readonly #tag: SearchTag;
  readonly #connection: EntryConnection;
  readonly #onShown: () => void;
  #listeners: AbortController | undefined;

  /** @param onShown Is called whenever the field turns out to be in its place, on a shown screen. */
  constructor(tag: SearchTag, connection: EntryConnection, onShown: () => void) {
    this.#tag = tag;
    this.#connection = connection;
    this.#onShown = onShown;
    connection.watch(() => this.#placeIfNoBarCan());
    tag.addController(this);
  }

  /** Whether the tag shows the field itself. */
  get isInline(): boolean {
    return this.#tag.field.parentNode === this.#tag.renderRoot;
  }

  hostConnected(): void {
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    searchRegistry().add(this.#tag);
    this.update();
    this.#connection.screen?.addEventListener('naventer', () => this.#checkSoon(), { signal });

    // This is how the tag learns that its bar has been removed, or has let go of the field.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.#check()));
    observer.observe(this.#tag.field);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    searchRegistry().delete(this.#tag);
    // The tag may be on its way to a screen that has a bar.
    if (this.isInline) this.#tag.field.remove();
    updateBars();
  }

  /** Must be called when the tag is hidden or shown. */
  update(): void {
    updateBars();
    this.#placeIfNoBarCan();
    this.#checkSoon();
  }

  /** Where it is known beforehand, the field is there when the screen is measured and focused. */
  #placeIfNoBarCan(): void {
    const { entry, isOutsideScreens } = this.#connection;
    const hasNoBar =
      actionRegistry().bars.size === 0 ||
      (entry && (isOverlay(entry) || hostsAround(this.#tag)[0]?.hidesAppBar(entry)));
    if (isOutsideScreens || (entry && hasNoBar)) this.#placeInline();
  }

  /** A bar renders in a microtask, which was queued before this one or from within it. */
  #checkSoon(): void {
    void Promise.resolve()
      .then(() => undefined)
      .then(() => this.#check());
  }

  /** While a screen is covered or leaving, its field is nowhere, and its layout must not change. */
  #check(): void {
    const { entry, isOutsideScreens } = this.#connection;
    const [host] = hostsAround(this.#tag);
    const isOn = (entries?: readonly unknown[]) => entries?.includes(entry) ?? false;
    const isShown = isOn(host?.shown) && isOn(host?.displayed ?? host?.shown);
    if (!isShown && !isOutsideScreens) return;
    this.#placeInline();
    this.#onShown();
  }

  #placeInline(): void {
    const { field, hidden, isConnected, renderRoot } = this.#tag;
    if (isConnected && !hidden && !field.isConnected) renderRoot.append(field);
  }
}

function updateBars(): void {
  for (const bar of actionRegistry().bars) bar.update();
}
