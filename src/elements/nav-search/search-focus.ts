import type { ReactiveController, ReactiveElement } from 'lit';
import type { NavigationEvent } from '../../screens/events.js';
import { composedContains, deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import type { EntryConnection } from '../internal/entry-connection.js';
import type { SearchField } from './search-field.js';

/** Makes the focus treat a field in the app bar as if it were in its screen. */
export class SearchFocus implements ReactiveController {
  readonly #tag: ReactiveElement;
  readonly #connection: EntryConnection;
  readonly #getField: () => SearchField;
  /** What had the focus before the field did. */
  #previous: WeakRef<Element> | undefined;
  /** A `focus()` that came before the field had been placed. */
  #request: { options: FocusOptions | undefined } | undefined;
  #hasAutofocused = false;
  #listeners: AbortController | undefined;

  constructor(tag: ReactiveElement, connection: EntryConnection, getField: () => SearchField) {
    this.#tag = tag;
    this.#connection = connection;
    this.#getField = getField;
    tag.addController(this);
  }

  hostConnected(): void {
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    const { element } = this.#getField();
    addEventListener('navchange', (event) => this.#handleNavChange(event), {
      signal,
      capture: true,
    });
    element.addEventListener('focusin', (event) => this.#handleFocusIn(event), { signal });
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#request = undefined;
  }

  focus(options?: FocusOptions): void {
    const { input } = this.#getField();
    input.focus(options);
    // A tag that has just been added to a shown screen gets its place in the bar in a microtask.
    const isAboutToShow = !input.isConnected && this.#isOnTop && !this.#tag.hidden;
    this.#request = isAboutToShow ? { options } : undefined;
  }

  /** Must be called when the field is in its place on a shown screen. */
  handleShown(): void {
    const { input } = this.#getField();
    if (!input.isConnected) return;
    if (this.#request) this.focus(this.#request.options);

    // The host honours `autofocus` when the screen changes. This is for the first screen, and for a
    // tag that comes later. Like a browser, it does so once, and only if nothing else has the focus.
    const wantsFocus = this.#tag.hasAttribute('autofocus') && !this.#hasAutofocused;
    if (wantsFocus && this.#isOnTop && this.#isFocusFree) {
      tryFocus(input);
    }
    this.#hasAutofocused = true;
  }

  /** Gives the focus back to what had it before, or else to the screen. */
  giveBack(): void {
    if (tryFocus(this.#previous?.deref())) return;
    const scroller = this.#screenScroller;
    // The screen takes this attribute away again when it loses the focus.
    scroller?.setAttribute('tabindex', '-1');
    if (!tryFocus(scroller)) this.#getField().blur();
  }

  get #isOnTop(): boolean {
    const { entry, isOutsideScreens } = this.#connection;
    return isOutsideScreens || entry?.lifecycle === 'active';
  }

  /** The element that the host focuses when nothing in a screen asks for the focus. */
  get #screenScroller(): Element | null | undefined {
    return this.#connection.screen?.shadowRoot?.querySelector('[part~=scroller]');
  }

  get #isFocusFree(): boolean {
    return [null, document.body, this.#screenScroller].includes(deepActiveElement());
  }

  #handleFocusIn({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Element) this.#previous = new WeakRef(relatedTarget);
  }

  /**
   * A new screen leaves the focus in a field outside the host, in case the user is typing. This one
   * is about to go with its screen. The host has already noted it, and so returns to it on Back.
   */
  #handleNavChange({ from, to }: NavigationEvent): void {
    const { entry, screen } = this.#connection;
    const field = this.#getField();
    const isInBar = !!screen && !composedContains(screen, field.element);
    if (isInBar && from === entry && to !== from) field.blur();
  }
}
