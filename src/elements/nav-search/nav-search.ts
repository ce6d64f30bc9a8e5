import { ReactiveElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ArgBinding } from '../internal/arg-binding.js';
import { EntryConnection } from '../internal/entry-connection.js';
import { FieldPlacement } from './field-placement.js';
import { SearchField, type FieldTexts } from './search-field.js';
import { SearchFocus } from './search-focus.js';
import { styles } from './styles.js';

/**
 * How long typing must pause before the argument follows. Each change writes to the browser's
 * history, which Safari allows 100 times in ten seconds, and runs the destination's `load`.
 */
const TYPING_PAUSE_MS = 200;
/**
 * The same during a composition, whose text is usually not yet what the user means. It cannot wait
 * for the end, since Android's keyboards compose every word.
 */
const COMPOSING_PAUSE_MS = 700;

/**
 * Declares a search field for the `<nav-app-bar>`. Put it anywhere in a screen, and the bar shows
 * the field in place of that screen's title. If no bar can show it, as in a dialog or a
 * sheet, the field appears where you wrote the tag.
 *
 * With `arg`, the text is part of the URL, and the destination's `load` runs when typing pauses.
 *
 * @summary A search field in the app bar, declared inside the screen that it belongs to.
 *
 * @attr {boolean} autofocus - Focuses the field when its screen opens.
 * @attr {string} enterkeyhint - The label or icon of the Enter key on an on-screen keyboard. Defaults to `search`.
 * @attr {boolean} hidden - Removes the field, so that the bar shows its title.
 * @csspart search - The field, when it is not in an app bar. In a bar, use the `search` part of `<nav-app-bar>`.
 * @fires input - Fires each time the user edits the text. It bubbles.
 * @fires search - Fires when the user presses Enter or clears the field, after the route argument has been updated. It bubbles.
 *
 * @example
 * ```html
 * <nav-destination route="/search" args="q: string?" label="Search">
 *   <template>
 *     <nav-search arg="q" label="Search places" autofocus></nav-search>
 *     <p>Results for [[q]]</p>
 *   </template>
 * </nav-destination>
 * ```
 */
export class NavSearch extends ReactiveElement {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden', 'enterkeyhint'];
  }

  /** The name of a route argument to keep in sync with the text. Without it, the text is not in the URL. */
  @property() arg?: string;

  /** The field's name for screen readers. Defaults to `Search`. */
  @property() label?: string;

  /** What the field shows while it is empty. Defaults to its `label`. */
  @property() placeholder?: string;

  /** The tooltip and accessible name of the button that clears the field. Defaults to `Clear`. */
  @property({ attribute: 'clear-label' }) clearLabel = 'Clear';

  /**
   * The text in the field, which is empty by default. With `arg`, the text starts as the value of
   * that route argument, and setting it updates the argument.
   */
  @property()
  set value(value: string) {
    const text = String(value ?? '');
    if (text === this.value) return;
    this.#setText(text);
    if (this.#hasStarted) this.#binding.write(this.value);
  }

  get value(): string {
    return this.#field?.value ?? this.#earlyText;
  }

  // The next two members complete the `BarSearch` and `FocusDelegate` interfaces. They are left out
  // of the published types, so the class cannot say `implements`.

  /** @internal */
  get field(): HTMLElement {
    return this.#getField().element;
  }

  /** @internal */
  get standIn(): HTMLElement {
    return this.#getField().input;
  }

  /** It is made on first use, since a server has no DOM to make it from. */
  #field: SearchField | undefined;
  #earlyText = '';
  /** Until this is set, the argument overrules `value`. */
  #hasStarted = false;
  readonly #connection = new EntryConnection(this);
  readonly #binding = new ArgBinding(this, this.#connection, (text) => this.#setText(text ?? ''));
  readonly #focus = new SearchFocus(this, this.#connection, () => this.#getField());
  readonly #placement = new FieldPlacement(this, this.#connection, () => this.#focus.handleShown());

  /** Focuses the field, wherever it is shown. */
  override focus(options?: FocusOptions): void {
    // While its screen is still being made, the host notes this call and repeats it later.
    super.focus(options);
    this.#focus.focus(options);
  }

  /** Removes the focus from the field. */
  override blur(): void {
    this.#field?.blur();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A bar may show the field before Lit's first update of this tag.
    this.performUpdate();
    // Some frameworks set a tag's first properties just after they have connected it.
    queueMicrotask(() => {
      if (!this.#hasStarted) this.#binding.read();
      this.#hasStarted = true;
    });
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'enterkeyhint') this.requestUpdate();
    if (name === 'hidden' && this.hasUpdated) this.#placement.update();
  }

  protected override updated(): void {
    this.#getField().setTexts(this.#texts);
  }

  get #texts(): FieldTexts {
    const label = this.label?.trim() || 'Search';
    return {
      label,
      placeholder: this.placeholder ?? label,
      clearLabel: this.clearLabel?.trim() || 'Clear',
      enterKeyHint: this.getAttribute('enterkeyhint')?.trim() || 'search',
    };
  }

  #setText(text: string): void {
    if (this.#field) this.#field.value = text;
    else this.#earlyText = text;
  }

  #getField(): SearchField {
    if (this.#field) return this.#field;
    this.#field = new SearchField(this.#texts, {
      onInput: (details) => this.#handleInput(details),
      onCompositionEnd: () => this.#binding.writeLater(this.value, TYPING_PAUSE_MS),
      onSearch: () => this.#handleSearch(),
      onEscape: () => this.#handleEscape(),
      // A press on a result blurs the field first, so Back from it finds the whole text in the URL.
      onBlur: () => queueMicrotask(() => this.#binding.flush()),
    });
    this.#field.value = this.#earlyText;
    return this.#field;
  }

  #handleInput(details: InputEventInit): void {
    const delayMs = details.isComposing ? COMPOSING_PAUSE_MS : TYPING_PAUSE_MS;
    this.#binding.writeLater(this.value, delayMs);
    this.dispatchEvent(new InputEvent('input', { ...details, bubbles: true, composed: true }));
  }

  #handleSearch(): void {
    this.#binding.flush();
    this.dispatchEvent(new Event('search', { bubbles: true }));
  }

  /** In a screen, Escape is left to whatever is around the field, such as a dialog. */
  #handleEscape(): boolean {
    if (this.#placement.isInline) return false;
    this.#focus.giveBack();
    return true;
  }
}
