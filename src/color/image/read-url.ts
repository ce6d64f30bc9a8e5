import type { SegueError } from '../../support/segue-error.js';
import type { Pixels } from '../types.js';
import { drawImage, type Job } from './draw.js';
import { checkSize, corrupt, notLoaded } from './image-errors.js';
import { loadImage, type ImageRequest } from './load-image.js';
import { readBlob, SMALL_AREA } from './read-blob.js';

const isLocal = (url: string) => /^(data|blob):/.test(url);

/**
 * Reads the image at `url`, which `element` may have loaded already. Drawing an element decodes it
 * on the main thread, so a large one is fetched from the browser's cache and decoded from its bytes.
 */
export async function readUrl(url: string, job: Job, element?: HTMLImageElement): Promise<Pixels> {
  const request: ImageRequest = {
    crossOrigin: element?.crossOrigin ?? null,
    referrerPolicy: element?.referrerPolicy ?? '',
  };
  // The element may move on to another image at any time, and this one has to be told apart.
  const showing = () => (element?.complete && element.currentSrc === url ? element : undefined);
  const asElement = async (settings: ImageRequest) =>
    isPlain(showing()) && settings === request ? element : loadImage(url, settings, job.signal);

  if (isLocal(url) || (isPlain(showing()) && (request.crossOrigin || isSameOrigin(url)))) {
    const image = await asElement(request);
    const pixels = image?.naturalWidth && drawIfSmall(image, job);
    if (pixels) return pixels;
  }

  let response: Response, blob: Blob;
  try {
    response = await fetch(url, {
      cache: element ? 'force-cache' : 'default',
      credentials: request.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
      referrerPolicy: request.referrerPolicy as ReferrerPolicy,
      headers: { accept: 'image/webp,image/*,*/*;q=0.8' },
      signal: job.signal,
    });
    blob = await response.blob();
  } catch (error) {
    job.signal?.throwIfAborted();
    // A refused fetch does not say why. Whether an element loads, and may be read, does.
    const image = await asElement(request);
    if (image?.naturalWidth) return drawImage(image, job);
    if (url.startsWith('data:')) throw corrupt(job.name, error);
    if (request.crossOrigin) {
      const opaque = await asElement({ ...request, crossOrigin: null });
      if (opaque) return drawImage(opaque, job);
    }
    throw notLoaded(job.name, 'the request failed', error);
  }

  if (!response.ok) throw notLoaded(job.name, `the server answered ${response.status}`);
  // Many development servers answer every unknown path with the app's own page.
  const isPage = blob.type.startsWith('text/html') && /^\s*</.test(await blob.slice(0, 64).text());
  if (isPage) throw notLoaded(job.name, 'the server answered with a web page');
  const crossOrigin = request.crossOrigin ?? (response.type === 'cors' ? 'anonymous' : null);
  return readBlob(blob, job, () => asElement({ ...request, crossOrigin }));
}

function drawIfSmall(image: HTMLImageElement, job: Job): Pixels | undefined {
  const { naturalWidth: width, naturalHeight: height } = image;
  checkSize(job.name, { width, height });
  try {
    return width * height <= SMALL_AREA ? drawImage(image, job) : undefined;
  } catch (error) {
    // The URL redirected to another origin, which may yet allow a fetch.
    if ((error as SegueError).code === 'image-cross-origin') return undefined;
    throw error;
  }
}

const isSameOrigin = (url: string) => url.startsWith(`${location.origin}/`);

/** Whether an element's natural size is that of its file, which `srcset` scales by a density. */
const isPlain = (image: HTMLImageElement | undefined) =>
  !!image?.naturalWidth && !image.srcset && image.parentElement?.localName !== 'picture';
