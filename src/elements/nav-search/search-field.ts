import { adoptStyles, html, render } from 'lit';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import { deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import { fieldStyles } from './styles.js';

/** Safari ends a composition before it sends the key that did so, and marks the key with this. */
const IME_KEY_CODE = 229;

export interface FieldTexts {
  readonly label: string;
  readonly placeholder: string;
  readonly clearLabel: string;
  readonly enterKeyHint: string;
}

export interface FieldListener {
  /** The user has changed the text. */
  onInput(details: InputEventInit): void;
  onCompositionEnd(): void;
  /** The user has pressed Enter, or has cleared the field. */
  onSearch(): void;
  /** The user has pressed Escape in the empty field. Returns whether that has done anything. */
  onEscape(): boolean;
  onBlur(): void;
}

/**
 * The box with the input and its clear button. It has its own shadow root and styles, so that it
 * looks the same in an app bar and in a screen. Moving it keeps its text and its selection.
 */
export class SearchField {
  readonly element = document.createElement('div');
  readonly input: HTMLInputElement;
  readonly #root = this.element.attachShadow({ mode: 'open' });
  readonly #listener: FieldListener;
  #texts: FieldTexts;

  constructor(texts: FieldTexts, listener: FieldListener) {
    this.#texts = texts;
    this.#listener = listener;
    this.element.setAttribute('part', 'search');
    this.element.setAttribute('role', 'search');
    adoptStyles(this.#root, [iconStyles, fieldStyles]);
    this.#render(false);
    this.input = this.#root.querySelector('input')!;
  }

  get value(): string {
    return this.input.value;
  }

  set value(value: string) {
    // Assigning even the same text would end a composition, and in Safari move the caret.
    if (value !== this.input.value) this.input.value = value;
    this.#render();
  }

  get hasFocus(): boolean {
    return this.#root.activeElement !== null;
  }

  setTexts(texts: FieldTexts): void {
    this.#texts = texts;
    this.#render();
  }

  blur(): void {
    if (this.hasFocus) (deepActiveElement() as HTMLElement).blur();
  }

  #render(isFilled = this.value !== ''): void {
    const { label, placeholder, clearLabel, enterKeyHint } = this.#texts;
    this.element.setAttribute('aria-label', label);
    // WebKit keeps every Escape from a dialog while the focus is in an `<input type=search>`.
    const template = html`<span class="leading">${renderIcon('search')}</span>
      <input
        role="searchbox"
        inputmode="search"
        class=${isFilled ? 'filled' : ''}
        aria-label=${label}
        placeholder=${placeholder}
        enterkeyhint=${enterKeyHint}
        autocomplete="off"
        autocapitalize="none"
        spellcheck="false"
        @input=${this.#handleInput}
        @compositionend=${this.#handleCompositionEnd}
        @keydown=${this.#handleKeyDown}
        @blur=${this.#handleBlur}
      />
      <button
        title=${clearLabel}
        aria-label=${clearLabel}
        ?hidden=${!isFilled}
        @mousedown=${keepFocus}
        @click=${this.#clear}
      >
        <touch-ripple></touch-ripple>${renderIcon('close')}
      </button>`;
    render(template, this.#root, { host: this });
  }

  #handleInput(event: InputEvent): void {
    // The tag fires its own, which reaches the screen's listeners wherever the field is.
    event.stopPropagation();
    this.#render();
    const { data, inputType, isComposing } = event;
    this.#listener.onInput({ data, inputType, isComposing });
  }

  #handleCompositionEnd(): void {
    this.#listener.onCompositionEnd();
  }

  #handleBlur(): void {
    this.#listener.onBlur();
  }

  #handleKeyDown(event: KeyboardEvent): void {
    // During a composition, Enter and Escape accept and cancel the input method's suggestion.
    if (event.isComposing || event.keyCode === IME_KEY_CODE) return;
    if (event.key === 'Enter') {
      event.preventDefault();
      this.#listener.onSearch();
      // An on-screen keyboard would cover the results.
      if (matchMedia('(pointer: coarse)').matches) this.blur();
    } else if (event.key === 'Escape') {
      if (this.value) this.#clear();
      else if (!this.#listener.onEscape()) return;
      // A dialog or a panel around the field must not close on the same press.
      event.preventDefault();
      event.stopPropagation();
    }
  }

  #clear(): void {
    // The button is about to be hidden, and would take the focus with it.
    tryFocus(this.input);
    this.value = '';
    this.#listener.onInput({ inputType: 'deleteContent' });
    this.#listener.onSearch();
  }
}

/** A press on the clear button must not blur the input, which would close an on-screen keyboard. */
const keepFocus = (event: Event): void => event.preventDefault();
