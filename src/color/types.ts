/** One colour of an image. */
export interface Swatch {
  /** The colour, as `#rrggbb`. */
  readonly hex: string;
  /** How many of the sampled pixels it stands for. 0 means that it was made from another swatch. */
  readonly population: number;
  /** White or black for large text on the colour, as `#rrggbbaa`, with a contrast of 3 or more. */
  readonly titleText: string;
  /** The same for small text, with a contrast of 4.5 or more. */
  readonly bodyText: string;
}

/** The colours of an image. One that the image lacks is `null`. */
export interface Palette {
  readonly vibrant: Swatch | null;
  readonly lightVibrant: Swatch | null;
  readonly darkVibrant: Swatch | null;
  readonly muted: Swatch | null;
  readonly lightMuted: Swatch | null;
  readonly darkMuted: Swatch | null;
  /** The swatch with the greatest population. */
  readonly dominant: Swatch | null;
  /** Every colour that the image was reduced to. */
  readonly swatches: readonly Swatch[];
}

export type PaletteAlgorithm = 'vibrant' | 'android';

/** A rectangle in pixels of the image file, turned upright. */
export interface PaletteRegion {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PaletteOptions {
  /** `vibrant`, the default, is node-vibrant's. `android` gives the colours of Android's Palette. */
  algorithm?: PaletteAlgorithm;
  /** The part of the image to read. */
  region?: PaletteRegion;
  /** Rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

/** Pixels as RGBA bytes, row by row: an `ImageData`, or any object of that shape. */
export interface Pixels {
  readonly data: Uint8ClampedArray | Uint8Array;
  readonly width: number;
  readonly height: number;
}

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

/** Options that have been checked. */
export interface Recipe {
  algorithm: PaletteAlgorithm;
  region?: PaletteRegion;
}

/** Material 3's ways of making colour roles from one colour. */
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
