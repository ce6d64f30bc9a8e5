import { html, LitElement, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { nameOf, notLoaded } from '../../color/image-errors.js';
import { styles } from './styles.js';

/**
 * @summary Paints the shape of any image in the current text colour.
 *
 * @cssprop [--tinted-icon-size=24px] - The width and the height.
 */
export class TintedIcon extends LitElement {
  static override styles = styles;

  /** The URL of the image. It may be on any origin, with or without CORS. */
  @property() src?: string;

  /** What a screen reader says. Without it the icon is decoration. */
  @property() label?: string;

  @state() private loadedSrc?: string;
  @state() private failedSrc?: string;

  protected override willUpdate(): void {
    if (this.src !== this.failedSrc) this.failedSrc = undefined;
  }

  protected override render() {
    const label = this.label?.trim();
    const src = this.failedSrc ? undefined : this.src?.toString().trim();
    return html`<span class="window" role=${label ? 'img' : nothing} aria-label=${label || nothing}>
      <span class="caster" ?data-loaded=${src && src === this.loadedSrc}>
        ${src ? this.#image(src) : nothing}
      </span>
    </span>`;
  }

  #image(src: string) {
    const onLoad = () => (this.loadedSrc = src);
    return html`<img src=${src} alt="" decoding="sync" @load=${onLoad} @error=${this.#onError} />`;
  }

  #onError(event: Event): void {
    const src = (event.target as Element).getAttribute('src')!;
    if (src !== this.src?.toString().trim()) return;
    this.failedSrc = this.src;
    console.error(notLoaded(nameOf(src), 'it is missing, or is not an image'));
  }
}
