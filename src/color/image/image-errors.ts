// In each of these, `subject` starts the message. It names the image, as `The image "a.jpg"` does.
import { SegueError } from '../../support/segue-error.js';
import type { Size } from '../types.js';

/** An image of this size takes 400 MB once it is decoded. */
const MAX_MEGAPIXELS = 100;

export function corruptImageError(subject: string, cause?: unknown): SegueError {
  return new SegueError(
    'image-corrupt',
    `${subject} cannot be decoded: it is damaged, or is not in an image format that is supported here. Check the file, or convert it to JPEG or PNG.`,
    { cause },
  );
}

/** Explains the `cause` with which a browser refused to draw an image or to give its pixels. */
export function unreadableImageError(subject: string, cause: unknown): SegueError {
  if ((cause as Error).name !== 'SecurityError') return corruptImageError(subject, cause);
  return new SegueError(
    'image-cross-origin',
    `${subject} has pixels from another origin that this page may not read. Serve them with the CORS header Access-Control-Allow-Origin, or from the page's own origin.`,
    { cause },
  );
}

export function emptyImageError(subject: string): SegueError {
  return new SegueError(
    'image-empty',
    `${subject} is empty. Use one with a width and a height above 0.`,
  );
}

/** Throws if an image has no pixels, or too many to decode safely. */
export function assertUsableSize(subject: string, { width, height }: Size): void {
  if (!width || !height) throw emptyImageError(subject);
  if (width * height > MAX_MEGAPIXELS * 1_000_000) {
    throw new SegueError(
      'image-too-large',
      `${subject} is ${width} × ${height}, over the limit of ${MAX_MEGAPIXELS} megapixels. Use a smaller copy.`,
    );
  }
}
