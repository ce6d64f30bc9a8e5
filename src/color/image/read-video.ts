import { nextEvent } from '../next-event.js';
import { nextTask } from '../next-task.js';
import type { Pixels } from '../types.js';
import { draw, type Job } from './draw.js';
import { notLoaded } from './image-errors.js';

const CLEAR_FRAME_TRIES = 20;

/** The frame that is showing, once there is one. */
export async function readVideo(video: HTMLVideoElement, job: Job): Promise<Pixels> {
  const hasFrame = () => video.readyState >= video.HAVE_CURRENT_DATA && !video.seeking;
  const hasSource = () => video.src || video.srcObject || video.querySelector('source');
  const hasFailed = () =>
    video.error ?? (video.currentSrc && video.networkState === video.NETWORK_NO_SOURCE);

  while (!hasFrame()) {
    if (!hasSource()) throw notLoaded(job.name, 'it has no source');
    if (hasFailed()) throw notLoaded(job.name, 'it cannot be played', video.error);
    await nextEvent(video, ['loadeddata', 'canplay', 'seeked', 'error', 'emptied'], job.signal);
    // A `<source>` fails before its video has given up.
    await nextTask();
  }

  // WebKit announces the first frame before it can draw it. A frame may also be truly clear.
  for (let tries = 1; ; tries++) {
    const pixels = draw(video, { width: video.videoWidth, height: video.videoHeight }, job);
    if (tries === CLEAR_FRAME_TRIES || pixels.data.some(Boolean)) return pixels;
    await new Promise((resolve) => setTimeout(resolve, 50));
    job.signal?.throwIfAborted();
  }
}
