import { nextEvent } from '../next-event.js';

/** How an `<img>` asks for its file. */
export type ImageRequest = Partial<Pick<HTMLImageElement, 'crossOrigin' | 'referrerPolicy'>>;

/** Resolves with a new image of `url`, or with nothing if it does not load. */
export async function loadImage(
  url: string,
  request: ImageRequest,
  signal: AbortSignal | undefined,
): Promise<HTMLImageElement | undefined> {
  const image = Object.assign(new Image(), request, { src: url });
  const { type } = await nextEvent(image, ['load', 'error'], signal);
  return type === 'load' ? image : undefined;
}
