import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { nameOf, notLoaded } from '../../color/image/image-errors.js';
import { styles } from './styles.js';

const tidy = (src: string | undefined) => src?.toString().trim();

/** Whether the page may read an image's pixels, without which it cannot be a mask. */
function isReadable(image: HTMLImageElement): boolean {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  try {
    context.drawImage(image, 0, 0, 1, 1);
    context.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}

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

  /** How the image is painted, once it has loaded or failed. */
  @state() private paint?: 'mask' | 'shadow' | 'none';

  protected override willUpdate(changed: PropertyValues<this>): void {
    // A change of spaces alone loads nothing, so no event would bring the paint back.
    if (changed.has('src') && tidy(changed.get('src')) !== tidy(this.src)) this.paint = undefined;
  }

  protected override render() {
    const label = this.label?.trim();
    const src = tidy(this.src);
    const image = html`<img
      src=${src!}
      alt=""
      decoding="sync"
      @load=${this.#onLoad}
      @error=${this.#onError}
    />`;
    return html`<span
      class="window"
      role=${label ? 'img' : nothing}
      aria-label=${label || nothing}
      data-paint=${this.paint ?? nothing}
    >
      <span class="caster">${src ? image : nothing}</span>
    </span>`;
  }

  #onLoad(event: Event): void {
    const image = event.target as HTMLImageElement;
    if (!image.complete) return;
    this.paint = isReadable(image) ? 'mask' : 'shadow';
    const window = image.closest<HTMLElement>('.window');
    window?.style.setProperty('--_shape', `url(${JSON.stringify(image.src)})`);
  }

  #onError(event: Event): void {
    const image = event.target as HTMLImageElement;
    if (!image.complete) return;
    this.paint = 'none';
    console.error(notLoaded(nameOf(image.src), 'it is missing, or is not an image'));
  }
}
