import { missingImageError } from '../../support/missing-image.js';
import { nextEvent, nextTask } from '../async.js';
import type { Pixels } from '../types.js';
import { drawSample, hasVisiblePixels, type ReadContext } from './draw.js';

const MAX_DRAW_ATTEMPTS = 20;
const DRAW_RETRY_MS = 50;

/** The events after which a video may have a frame, or may have failed. */
const STATE_EVENTS = ['loadeddata', 'canplay', 'seeked', 'error', 'emptied'];

/** Samples the frame that a video is showing, once it has one. */
export async function readVideo(video: HTMLVideoElement, context: ReadContext): Promise<Pixels> {
  while (video.readyState < video.HAVE_CURRENT_DATA || video.seeking) {
    assertCanLoad(video, context.subject);
    await nextEvent(video, STATE_EVENTS, context.signal);
    // A `<source>` fires its `error` before the video's own state shows that it has given up.
    await nextTask();
  }

  // WebKit announces the first frame before it can draw it: https://webkit.org/b/240779
  // A frame can also be truly transparent, so the last attempt stands.
  for (let attempt = 1; ; attempt++) {
    const size = { width: video.videoWidth, height: video.videoHeight };
    const pixels = drawSample(video, size, context);
    if (hasVisiblePixels(pixels) || attempt === MAX_DRAW_ATTEMPTS) return pixels;
    await new Promise((resolve) => setTimeout(resolve, DRAW_RETRY_MS));
    context.signal?.throwIfAborted();
  }
}

function assertCanLoad(video: HTMLVideoElement, subject: string): void {
  const hasSource = video.src || video.srcObject || video.querySelector('source');
  if (!hasSource) throw missingImageError(subject, 'it has no source');

  const hasTriedEverySource = video.currentSrc && video.networkState === video.NETWORK_NO_SOURCE;
  if (video.error || hasTriedEverySource) {
    throw missingImageError(subject, 'it cannot be played', video.error);
  }
}
