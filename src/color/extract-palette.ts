import { SegueError, wrapError } from '../support/segue-error.js';
import { abortable } from './async.js';
import type { Input } from './extractor.js';
import { badSource, copyPixels, isPixels, kindOf } from './image/sources.js';
import { nextEvent } from './next-event.js';
import { cacheKey, extractOnce } from './palette-cache.js';
import { readOptions } from './read-options.js';
import type { Palette, PaletteOptions, PaletteSource, Recipe } from './types.js';

const blobIds = new WeakMap<Blob, number>();
let blobCount = 0;

/**
 * Finds the prominent colours of an image. The palettes of URLs, images and Blobs are cached.
 * Rejects with a `SegueError` when the image cannot be read.
 */
export async function extractPalette(
  source: PaletteSource,
  options: PaletteOptions = {},
): Promise<Palette> {
  const recipe = readOptions(options);
  const { signal } = options;
  signal?.throwIfAborted();

  const input =
    kindOf(source) === 'HTMLImageElement'
      ? await whenLoaded(source as HTMLImageElement, signal)
      : inputOf(source);
  const id = 'url' in input ? input.url : 'blob' in input && idOf(input.blob);
  return id
    ? extractOnce(cacheKey(id, recipe), (shared) => extract(input, recipe, shared), signal)
    : abortable(extract(input, recipe, signal), signal);
}

async function extract(input: Input, recipe: Recipe, signal?: AbortSignal): Promise<Palette> {
  const extractor = await import('./extractor.js').catch((error: unknown) => {
    throw wrapError('load-failed', 'The palette code did not load', error, LOAD_MEND);
  });
  return extractor.extract(input, recipe, signal);
}

export const LOAD_MEND = 'Check the connection, and that every chunk of the build is served.';

/** The URL as an `<img>` would resolve it, so that both share a cached palette. */
export function absoluteUrl(url: string): string {
  try {
    return new URL(url, typeof document === 'undefined' ? location.href : document.baseURI).href;
  } catch {
    return url;
  }
}

function inputOf(source: PaletteSource): Input {
  if (isPixels(source)) return { pixels: copyPixels(source) };
  if (typeof createImageBitmap === 'undefined') {
    throw new SegueError(
      'bad-source',
      'There is no browser here to decode an image. In Node, import extractPalette from "segue-elements/color".',
    );
  }
  switch (kindOf(source)) {
    case 'String':
    case 'URL': {
      const url = (source as string | URL).toString().trim();
      if (url) return { url: absoluteUrl(url) };
      break;
    }
    case 'Blob':
    case 'File':
      return { blob: source as Blob };
    case 'HTMLVideoElement':
      return { video: source as HTMLVideoElement };
    case 'HTMLCanvasElement':
    case 'OffscreenCanvas':
    case 'ImageBitmap': {
      // Taken now: a WebGL canvas is blank by the next frame.
      const canvas = source as HTMLCanvasElement;
      const snapshot = createImageBitmap(canvas);
      snapshot.catch(() => {});
      return { snapshot, isEmpty: !canvas.width || !canvas.height };
    }
  }
  throw badSource(source, 'a URL, an <img>, a <video>, a canvas, a Blob or ImageData');
}

/** Whether an image has chosen a file, and has loaded it or failed to. */
export const isSettled = (image: HTMLImageElement): boolean =>
  image.complete && (!!image.currentSrc || !hasSource(image));

export const hasSource = (image: HTMLImageElement): boolean =>
  !!(image.getAttribute('src')?.trim() || image.srcset) ||
  !!image.closest('picture')?.querySelector('source[srcset]');

async function whenLoaded(element: HTMLImageElement, signal?: AbortSignal): Promise<Input> {
  if (!isSettled(element)) await nextEvent(element, ['load', 'error'], signal);
  const url = element.currentSrc || element.src;
  if (url && hasSource(element)) return { url, element };
  throw new SegueError('image-missing', 'The <img> has no source. Give it a src or a srcset.');
}

function idOf(blob: Blob): string {
  if (!blobIds.has(blob)) blobIds.set(blob, ++blobCount);
  return `Blob ${blobIds.get(blob)}`;
}
