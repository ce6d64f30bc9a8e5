import { nextEvent } from '../async.js';

/** The properties that decide how an `<img>` requests its file. */
export type ImageRequest = Partial<Pick<HTMLImageElement, 'crossOrigin' | 'referrerPolicy'>>;

/** Loads `url` into a new `<img>`. Resolves to `undefined` if it does not load. */
export async function loadImage(
  url: string,
  request: ImageRequest,
  signal: AbortSignal | undefined,
): Promise<HTMLImageElement | undefined> {
  const image = Object.assign(new Image(), request, { src: url });
  const event = await nextEvent(image, ['load', 'error'], signal);
  return event.type === 'load' ? image : undefined;
}
