import { SegueError } from '../../support/segue-error.js';
import { nextEvent } from '../async.js';
import type { PaletteSource, Pixels } from '../types.js';
import { absoluteUrl, hasSource, isSettled } from './image-element.js';
import { badSourceError, classNameOf, copyPixels, isPixels } from './sources.js';

/** What to find a palette in, sorted by the way that it is read. */
export type ImageInput =
  | { kind: 'url'; url: string; element?: HTMLImageElement }
  | { kind: 'blob'; blob: Blob }
  | { kind: 'pixels'; pixels: Pixels }
  | { kind: 'video'; video: HTMLVideoElement }
  | { kind: 'canvas'; snapshot: Promise<ImageBitmap>; isEmpty: boolean };

/**
 * Checks a source and records what it shows now, since it may change while the code that reads it
 * loads. Only an `<img>` that is still loading is waited for.
 */
export async function toImageInput(
  source: PaletteSource,
  signal?: AbortSignal,
): Promise<ImageInput> {
  if (isPixels(source)) return { kind: 'pixels', pixels: copyPixels(source) };
  if (typeof createImageBitmap === 'undefined') {
    throw new SegueError(
      'bad-source',
      'There is no browser here to decode an image. In Node, import extractPalette from "segue-elements/color".',
    );
  }
  switch (classNameOf(source)) {
    case 'String':
    case 'URL': {
      const url = (source as string | URL).toString().trim();
      if (url) return { kind: 'url', url: absoluteUrl(url) };
      break;
    }
    case 'HTMLImageElement':
      return imageElementInput(source as HTMLImageElement, signal);
    case 'Blob':
    case 'File':
      return { kind: 'blob', blob: source as Blob };
    case 'HTMLVideoElement':
      return { kind: 'video', video: source as HTMLVideoElement };
    case 'HTMLCanvasElement':
    case 'OffscreenCanvas':
    case 'ImageBitmap':
      return canvasInput(source as HTMLCanvasElement | OffscreenCanvas | ImageBitmap);
  }
  throw badSourceError(source, 'a URL, an <img>, a <video>, a canvas, a Blob or ImageData');
}

async function imageElementInput(
  element: HTMLImageElement,
  signal?: AbortSignal,
): Promise<ImageInput> {
  if (!isSettled(element)) await nextEvent(element, ['load', 'error'], signal);
  const url = element.currentSrc || element.src;
  if (url && hasSource(element)) return { kind: 'url', url, element };
  throw new SegueError('image-missing', 'The <img> has no source. Give it a src or a srcset.');
}

/** The snapshot is taken at once, because a WebGL canvas is blank by the next frame. */
function canvasInput(canvas: HTMLCanvasElement | OffscreenCanvas | ImageBitmap): ImageInput {
  const snapshot = createImageBitmap(canvas);
  // The reader reports a failure later. Until then it must not count as an unhandled rejection.
  snapshot.catch(() => {});
  return { kind: 'canvas', snapshot, isEmpty: !canvas.width || !canvas.height };
}
