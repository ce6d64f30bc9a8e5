import type { ReactiveController, ReactiveElement } from 'lit';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { entryContext, entryProvider } from '../../screens/content/context.js';
import { composedAncestors } from '../../support/composed-tree.js';

/** A destination with plain children is itself the screen. Any other holds one for each entry. */
const SCREEN_SELECTOR = 'nav-destination, nav-destination > [data-screen]';

/**
 * Connects a tag to the entry whose screen it is in. The plain children of a destination pass from
 * one entry to the next, and have none until the destination is first shown.
 */
export class EntryConnection implements ReactiveController {
  /** The element that holds the tag's screen, or `undefined` if the tag is in none. */
  screen: HTMLElement | undefined;
  entry: StackEntry | undefined;
  /** Whether the tag is on the page, but in no screen. */
  isOutsideScreens = false;

  readonly #tag: ReactiveElement;
  readonly #listeners = new Set<() => void>();
  #unwatchScreen: (() => void) | undefined;
  #unwatchEntry: (() => void) | undefined;

  constructor(tag: ReactiveElement) {
    this.#tag = tag;
    tag.addController(this);
  }

  /** Calls `listener` when the tag has another entry or none, and when its entry changes. */
  watch(listener: () => void): void {
    this.#listeners.add(listener);
  }

  hostConnected(): void {
    this.screen = composedAncestors(this.#tag).find(isScreen);
    this.isOutsideScreens = !this.screen;
    if (!this.screen) return;
    // The destination may not have been upgraded yet, and then nothing would answer the request.
    entryProvider(this.screen);
    const callback = (entry: StackEntry | null, unsubscribe?: () => void) => {
      this.#unwatchScreen = unsubscribe;
      this.#connectTo(entry ?? undefined);
    };
    const request = { context: entryContext, subscribe: true, callback };
    this.screen.dispatchEvent(Object.assign(new Event('context-request'), request));
  }

  hostDisconnected(): void {
    this.#unwatchScreen?.();
    this.screen = undefined;
    this.isOutsideScreens = false;
    this.#connectTo(undefined);
  }

  #connectTo(entry: StackEntry | undefined): void {
    if (entry === this.entry) return;
    this.#unwatchEntry?.();
    this.entry = entry;
    // Subscribing calls the listener at once.
    this.#unwatchEntry = entry?.subscribe(() => this.#notify());
    if (!entry) this.#notify();
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}

const isScreen = (node: Node): node is HTMLElement =>
  node instanceof HTMLElement && node.matches(SCREEN_SELECTOR);
