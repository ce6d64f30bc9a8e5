/** One colour of an image. */
export interface Swatch {
  /** The colour, as `#rrggbb`. */
  readonly hex: string;
  /** How many of the sampled pixels it stands for. 0 means that it was made from another swatch. */
  readonly population: number;
  /** White or black for large text on the colour, as `#rrggbbaa`, with a contrast of 3 or more. */
  readonly titleText: string;
  /** White or black for small text on the colour, as `#rrggbbaa`, with a contrast of 4.5 or more. */
  readonly bodyText: string;
}

/** The prominent colours of an image. A named swatch is `null` if the image has no such colour. */
export interface Palette {
  /** A saturated colour of middle lightness. */
  readonly vibrant: Swatch | null;
  /** A saturated, light colour. */
  readonly lightVibrant: Swatch | null;
  /** A saturated, dark colour. */
  readonly darkVibrant: Swatch | null;
  /** A subdued colour of middle lightness. */
  readonly muted: Swatch | null;
  /** A subdued, light colour. */
  readonly lightMuted: Swatch | null;
  /** A subdued, dark colour. */
  readonly darkMuted: Swatch | null;
  /**
   * The largest single swatch: the one with the greatest `population`. It is not always the colour
   * that covers most of the image. A shaded area, such as a sky, is split into several swatches, so
   * it can lose to a smaller area of flat colour.
   */
  readonly dominant: Swatch | null;
  /** Every colour that the image was reduced to. */
  readonly swatches: readonly Swatch[];
}

/** How swatches are chosen: as node-vibrant does it, or as Android's Palette does. */
export type PaletteAlgorithm = 'vibrant' | 'android';

/** A rectangle in the pixels of an image file, after any EXIF rotation has been applied. */
export interface PaletteRegion {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The options of `extractPalette()`. */
export interface PaletteOptions {
  /** `'vibrant'` gives node-vibrant's swatches, and `'android'` Android's. Default `'vibrant'`. */
  algorithm?: PaletteAlgorithm;
  /** The part of the image to read, which is clipped to the image. Default: all of it. */
  region?: PaletteRegion;
  /** Cancels the call, whose promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Pixels as RGBA bytes, row by row: an `ImageData`, or any object of that shape. */
export interface Pixels {
  readonly data: Uint8ClampedArray | Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** What `extractPalette()` can read. A string is a URL, and a video gives its current frame. */
export type PaletteSource =
  | string
  | URL
  | Blob
  | HTMLImageElement
  | HTMLVideoElement
  | HTMLCanvasElement
  | OffscreenCanvas
  | ImageBitmap
  | Pixels;

export interface Size {
  width: number;
  height: number;
}

/** The options that decide which palette an image gives, after they have been checked. */
export interface ExtractionSettings {
  algorithm: PaletteAlgorithm;
  region?: PaletteRegion;
}

/** Material 3's dynamic colour schemes, each of which makes every colour role from one colour. */
export type SchemeName =
  | 'tonal-spot'
  | 'vibrant'
  | 'content'
  | 'fidelity'
  | 'expressive'
  | 'neutral'
  | 'monochrome'
  | 'rainbow'
  | 'fruit-salad';
