import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { renderIcon } from '../../../icons/icons.js';
import { isRtl } from '../../../support/environment.js';
import type { NavAction } from '../../nav-action/nav-action.js';
import { renderMenuItem } from '../action-button.js';
import { keyedList } from '../keyed-list.js';

/** The gap under the button, and the least to the edge of the window. */
const MARGIN = 4;
/** The pause after which a typed letter begins a new word. */
const TYPING_PAUSE = 600;

/** The app bar's menu button and its menu, which is a popover and so lies above everything. */
export class OverflowMenu implements ReactiveController {
  readonly #bar: ReactiveElement;
  #whileOpen: AbortController | undefined;
  #typed = { text: '', at: -TYPING_PAUSE };

  constructor(bar: ReactiveElement) {
    this.#bar = bar;
    bar.addController(this);
  }

  get button(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector('#more');
  }

  get #menu(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector('#menu');
  }

  get #items(): HTMLElement[] {
    return [...(this.#menu?.querySelectorAll<HTMLElement>('.item') ?? [])];
  }

  get #isOpen(): boolean {
    return !!this.#menu?.matches(':popover-open');
  }

  close(): void {
    if (this.#isOpen) this.#menu?.hidePopover();
  }

  hostUpdated(): void {
    // A popover that is removed closes without an event.
    if (!this.#isOpen) this.#closed();
    // The item that had the focus may be gone.
    else if (!this.#menu?.matches(':focus-within')) this.#items[0]?.focus();
  }

  hostDisconnected(): void {
    this.#closed();
  }

  render(actions: readonly NavAction[], label: string): TemplateResult {
    const isIndented = actions.some(({ icon }) => icon);
    return html`<button
        id="more"
        part="more"
        class="button"
        title=${label}
        aria-label=${label}
        aria-haspopup="menu"
        aria-expanded="false"
        popovertarget="menu"
        @click=${this.#onButtonClick}
        @keydown=${this.#onButtonKey}
      >
        <touch-ripple></touch-ripple>${renderIcon('more')}
      </button>
      <div
        id="menu"
        part="menu"
        popover
        role="menu"
        aria-labelledby="more"
        @beforetoggle=${this.#onToggle}
        @keydown=${this.#onMenuKey}
      >
        ${keyedList(actions, (action) => renderMenuItem(action, isIndented))}
      </div>`;
  }

  #open(itemIndex: number): void {
    const [button, menu] = [this.button, this.#menu];
    if (!button || !menu) return;
    // A popover gives the focus back to what had it, and Safari does not focus a clicked button.
    button.focus({ preventScroll: true });
    if (!this.#isOpen) menu.showPopover();
    this.#place(button, menu);
    this.#items.at(itemIndex)?.focus();

    this.#whileOpen?.abort();
    const { signal } = (this.#whileOpen = new AbortController());
    for (const type of ['resize', 'scroll']) {
      addEventListener(type, () => this.#place(button, menu), { signal, capture: true });
    }
  }

  /** Hangs the menu from the end of its button, within the window. */
  #place(button: HTMLElement, menu: HTMLElement): void {
    const { left, right, bottom } = button.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = menu;
    const rtl = isRtl(button);
    const within = (wanted: number, room: number) =>
      `${Math.max(MARGIN, Math.min(wanted, room - MARGIN))}px`;
    style.left = within(rtl ? left : right - width, document.documentElement.clientWidth - width);
    style.top = within(bottom + MARGIN, innerHeight - height);
    style.transformOrigin = rtl ? 'left top' : 'right top';
  }

  #closed(): void {
    this.#whileOpen?.abort();
    this.button?.setAttribute('aria-expanded', 'false');
  }

  readonly #onToggle = ({ newState }: ToggleEvent) => {
    if (newState === 'open') return this.button?.setAttribute('aria-expanded', 'true');
    this.#closed();
    if (this.#menu?.matches(':focus-within')) this.button?.focus({ preventScroll: true });
  };

  // `popovertarget` only keeps a press on the button from counting as one outside the menu.
  readonly #onButtonClick = (event: Event) => {
    event.preventDefault();
    if (this.#isOpen) this.close();
    else this.#open(0);
  };

  readonly #onButtonKey = (event: KeyboardEvent) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    this.#open(event.key === 'ArrowDown' ? 0 : -1);
  };

  readonly #onMenuKey = (event: KeyboardEvent) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Tab then moves on from the button.
    if (key === 'Tab') return this.close();
    const items = this.#items;
    const at = items.indexOf(event.target as HTMLElement);
    const step = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[key];
    const isInWord = event.timeStamp - this.#typed.at < TYPING_PAUSE;

    if (step !== undefined) items.at(step)?.focus();
    else if (key === 'Escape') this.close();
    else if (key === 'Enter' || (key === ' ' && !isInWord)) items[at]?.click();
    else if (key.length === 1) this.#findTyped((isInWord ? this.#typed.text : '') + key, at);
    else return;
    this.#typed.at = key.length === 1 && this.#isOpen ? event.timeStamp : -TYPING_PAUSE;
    event.preventDefault();
  };

  /** One letter, however often it is typed, steps through the items that begin with it. */
  #findTyped(text: string, from: number): void {
    this.#typed.text = text;
    const isOneLetter = new Set(text).size === 1;
    const start = (isOneLetter ? text.charAt(0) : text).toLowerCase();
    const items = this.#items;
    [...items.slice(isOneLetter ? from + 1 : from), ...items]
      .find((item) => item.textContent.trim().toLowerCase().startsWith(start))
      ?.focus();
  }
}
