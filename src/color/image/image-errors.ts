import { SegueError } from '../../support/segue-error.js';
import type { Size } from '../types.js';

/** Decoded, this many pixels take 400 MB. */
const MOST_PIXELS = 100_000_000;

/** What a message calls the image at `url`. */
export const nameOf = (url: string): string =>
  `The image "${url.length > 200 ? `${url.slice(0, 60)}…` : url}"`;

export const notLoaded = (name: string, reason: string, cause?: unknown): SegueError =>
  new SegueError('image-missing', `${name} did not load: ${reason}. Check its address.`, { cause });

export const corrupt = (name: string, cause?: unknown): SegueError =>
  new SegueError(
    'image-corrupt',
    `${name} cannot be decoded: it is damaged, or is not in an image format that is supported here. Check the file, or convert it to JPEG or PNG.`,
    { cause },
  );

export const crossOrigin = (name: string, cause?: unknown): SegueError =>
  new SegueError(
    'image-cross-origin',
    `${name} has pixels from another origin that this page may not read. Serve them with the CORS header Access-Control-Allow-Origin, or from the page's own origin.`,
    { cause },
  );

export const empty = (name: string): SegueError =>
  new SegueError('image-empty', `${name} is empty. Use one with a width and a height above 0.`);

export function checkSize(name: string, { width, height }: Size): void {
  if (!width || !height) throw empty(name);
  if (width * height > MOST_PIXELS) {
    throw new SegueError(
      'image-too-large',
      `${name} is ${width} × ${height}, over the limit of ${MOST_PIXELS / 1e6} megapixels. Use a smaller copy.`,
    );
  }
}
