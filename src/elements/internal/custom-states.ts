import { unsafeCSS, type CSSResult } from 'lit';

/** Lists a tag's states in browsers that have no `:state()`. */
const FALLBACK_ATTRIBUTE = 'data-segue-state';

/**
 * The custom states of a tag, which its styles select with `:state(name)`.
 *
 * That needs Chrome 125, Firefox 126 or Safari 17.4. Older browsers get an attribute instead, so
 * pass the styles through `withStateFallback()`. Newer ones do not, as it would upset hydration.
 */
export class CustomStates {
  readonly #tag: HTMLElement;
  readonly #names: Set<string>;
  // Chrome has had `states` since 90, but before 125 it throws on a name without leading dashes.
  readonly #isNative = CSS.supports('selector(:state(a))');

  constructor(tag: HTMLElement) {
    this.#tag = tag;
    this.#names = this.#isNative ? tag.attachInternals().states : new Set();
  }

  /** Adds or removes a state. */
  toggle(name: string, isOn: boolean): void {
    if (isOn) this.#names.add(name);
    else this.#names.delete(name);
    if (!this.#isNative) this.#reflect();
  }

  #reflect(): void {
    const value = [...this.#names].join(' ');
    if (!value) this.#tag.removeAttribute(FALLBACK_ATTRIBUTE);
    else if (value !== this.#tag.getAttribute(FALLBACK_ATTRIBUTE)) {
      this.#tag.setAttribute(FALLBACK_ATTRIBUTE, value);
    }
  }
}

/**
 * Makes each `:state(name)` in `styles` match the fallback attribute too. A browser skips what it
 * does not know inside `:is()`, where it would otherwise drop the whole rule.
 */
export const withStateFallback = (styles: CSSResult): CSSResult =>
  unsafeCSS(
    styles.cssText.replace(/:state\(([\w-]+)\)/g, `:is($&, [${FALLBACK_ATTRIBUTE}~='$1'])`),
  );
