import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { imageElementError, reloadWhenOnline } from '../../support/missing-image.js';
import { styles } from './styles.js';

/**
 * Takes the shape of an image from its alpha channel, and fills it with `currentColor`.
 *
 * @summary Paints the shape of any image in the current text colour.
 *
 * @cssprop [--tinted-icon-size=24px] - The width and height of the icon.
 *
 * @example
 * ```html
 * <tinted-icon src="star.png" label="Starred" style="color: crimson"></tinted-icon>
 * ```
 */
export class TintedIcon extends LitElement {
  static override styles = styles;

  /** The URL of the image. It may be on any origin, with or without CORS. */
  @property() src?: string;

  /** The name that a screen reader gives the icon. Without it, the icon is decoration. */
  @property() label?: string;

  /**
   * How the image is painted: as a mask if the page may read its pixels, as a drop shadow if it may
   * not, and not at all if it has failed. It is unset while the image loads.
   */
  @state() private paint?: 'mask' | 'shadow' | 'none';

  protected override willUpdate(changed: PropertyValues<this>): void {
    // A change of spaces alone loads nothing, so no event would set `paint` again.
    if (changed.has('src') && trimUrl(changed.get('src')) !== trimUrl(this.src)) {
      this.paint = undefined;
    }
  }

  protected override render() {
    const label = this.label?.trim();
    const src = trimUrl(this.src);
    return html`<span
      class="window"
      role=${label ? 'img' : nothing}
      aria-label=${label || nothing}
      data-paint=${this.paint ?? nothing}
    >
      <span class="shadow-source">${src ? this.#renderImage(src) : nothing}</span>
    </span>`;
  }

  #renderImage(src: string) {
    return html`<img
      src=${src}
      alt=""
      decoding="sync"
      @load=${this.#handleLoad}
      @error=${this.#handleError}
    />`;
  }

  #handleLoad(event: Event): void {
    const image = event.target as HTMLImageElement;
    if (isLoadingAnother(image)) return;
    this.paint = canReadPixels(image) ? 'mask' : 'shadow';
    // A JSON string is also a CSS string, with its quotes and backslashes escaped.
    const maskImage = `url(${JSON.stringify(image.src)})`;
    image.closest<HTMLElement>('.window')?.style.setProperty('--_shape', maskImage);
  }

  #handleError(event: Event): void {
    const image = event.target as HTMLImageElement;
    if (isLoadingAnother(image)) return;
    this.paint = 'none';
    console.error(imageElementError(image.src));
    reloadWhenOnline(image, 'src');
  }
}

/** A script may give `src` a `URL` object. */
function trimUrl(src: string | undefined): string | undefined {
  return src?.toString().trim();
}

/** Whether an image has been given a new source since it queued the event that is being handled. */
function isLoadingAnother(image: HTMLImageElement): boolean {
  return !image.complete;
}

/** Whether the page may read an image's pixels. If it may not, the image cannot be a CSS mask. */
function canReadPixels(image: HTMLImageElement): boolean {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return false;
  try {
    context.drawImage(image, 0, 0, 1, 1);
    context.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}
