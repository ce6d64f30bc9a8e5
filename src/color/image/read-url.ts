import { missingImageError } from '../../support/missing-image.js';
import type { SegueError } from '../../support/segue-error.js';
import type { Pixels } from '../types.js';
import { drawImageElement, type ReadContext } from './draw.js';
import { assertUsableSize, corruptImageError } from './image-errors.js';
import { loadImage, type ImageRequest } from './load-image.js';
import { isSmallImage, readBlob } from './read-blob.js';

/** How much of a response is enough to tell HTML from an image with the wrong content type. */
const HTML_SNIFF_BYTES = 64;

/** An image at a URL, with the way to request it and the page's `<img>` of it, if there is one. */
interface UrlImage {
  url: string;
  request: ImageRequest;
  element?: HTMLImageElement;
}

/**
 * Samples the image at `url`, which `element` may have loaded already. Drawing an element decodes it
 * on the main thread, so that is only done for a small image. A large one is fetched, from the HTTP
 * cache if possible, and decoded from its bytes.
 */
export async function readUrl(
  url: string,
  context: ReadContext,
  element?: HTMLImageElement,
): Promise<Pixels> {
  const request = {
    crossOrigin: element?.crossOrigin ?? null,
    referrerPolicy: element?.referrerPolicy ?? '',
  };
  const image: UrlImage = { url, request, element };

  if (isReadableWithoutNetwork(image)) {
    const pixels = await drawIfSmall(image, context);
    if (pixels) return pixels;
  }

  let response: Response;
  let blob: Blob;
  try {
    response = await fetchImage(image, context.signal);
    blob = await response.blob();
  } catch (error) {
    context.signal?.throwIfAborted();
    return readAfterFailedFetch(image, context, error);
  }
  await assertImageResponse(response, blob, context.subject);

  // If the fetch needed CORS, an element needs it too, or its pixels could not be read.
  const crossOrigin = request.crossOrigin ?? (response.type === 'cors' ? 'anonymous' : null);
  return readBlob(blob, context, () => loadImage(url, { ...request, crossOrigin }, context.signal));
}

/**
 * The page's element, if it can stand for the file. Ask again after every `await`, since the element
 * may move on to another image at any time.
 */
function reusableElement({ url, element }: UrlImage): HTMLImageElement | undefined {
  if (!element?.complete || element.currentSrc !== url || !element.naturalWidth) return undefined;
  // A `srcset` divides the natural size by a density, so that it is no longer the size of the file.
  const mayHaveDensity = element.srcset || element.parentElement?.localName === 'picture';
  return mayHaveDensity ? undefined : element;
}

async function loadAsElement(
  image: UrlImage,
  signal?: AbortSignal,
): Promise<HTMLImageElement | undefined> {
  return reusableElement(image) ?? loadImage(image.url, image.request, signal);
}

function isReadableWithoutNetwork(image: UrlImage): boolean {
  const { url, request } = image;
  if (/^(data|blob):/.test(url)) return true;
  if (!reusableElement(image)) return false;
  return Boolean(request.crossOrigin) || url.startsWith(`${location.origin}/`);
}

async function drawIfSmall(image: UrlImage, context: ReadContext): Promise<Pixels | undefined> {
  // The page's element is drawn with no `await` before it, so that it cannot change in between.
  const element = reusableElement(image) ?? (await loadAsElement(image, context.signal));
  if (!element?.naturalWidth) return undefined;
  const size = { width: element.naturalWidth, height: element.naturalHeight };
  assertUsableSize(context.subject, size);
  if (!isSmallImage(size)) return undefined;
  try {
    return drawImageElement(element, context);
  } catch (error) {
    // The URL has redirected to another origin, which may still allow a fetch.
    if ((error as SegueError).code === 'image-cross-origin') return undefined;
    throw error;
  }
}

/** Requests the file as an `<img>` would, so that the HTTP cache can answer. */
function fetchImage({ url, request, element }: UrlImage, signal?: AbortSignal): Promise<Response> {
  return fetch(url, {
    cache: element ? 'force-cache' : 'default',
    credentials: request.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    referrerPolicy: request.referrerPolicy as ReferrerPolicy,
    headers: { accept: 'image/webp,image/*,*/*;q=0.8' },
    signal,
  });
}

/**
 * A fetch does not say why it failed, but an element tells the causes apart. If it loads and can be
 * read, only fetching was forbidden. If it loads and cannot be read, drawing it blames CORS.
 */
async function readAfterFailedFetch(
  image: UrlImage,
  context: ReadContext,
  fetchError: unknown,
): Promise<Pixels> {
  const { url, request } = image;
  const element = await loadAsElement(image, context.signal);
  if (element?.naturalWidth) return drawImageElement(element, context);
  if (url.startsWith('data:')) throw corruptImageError(context.subject, fetchError);
  if (request.crossOrigin) {
    const withoutCors = await loadImage(url, { ...request, crossOrigin: null }, context.signal);
    if (withoutCors) return drawImageElement(withoutCors, context);
  }
  throw missingImageError(context.subject, 'the request failed', fetchError);
}

async function assertImageResponse(response: Response, body: Blob, subject: string): Promise<void> {
  if (!response.ok) throw missingImageError(subject, `the server answered ${response.status}`);
  // Many development servers answer every unknown path with the app's own page.
  if (!body.type.startsWith('text/html')) return;
  const start = await body.slice(0, HTML_SNIFF_BYTES).text();
  if (start.trimStart().startsWith('<')) {
    throw missingImageError(subject, 'the server answered with a web page');
  }
}
