import { SegueError } from './segue-error.js';

/** A URL that is longer than this, as a `data:` URL can be, is cut short in error messages. */
const MAX_URL_LENGTH = 200;
const SHORTENED_URL_LENGTH = 60;

/** The subject of an error message about the image at `url`. */
export function describeImage(url: string): string {
  const shown = url.length > MAX_URL_LENGTH ? `${url.slice(0, SHORTENED_URL_LENGTH)}…` : url;
  return `The image "${shown}"`;
}

export function missingImageError(subject: string, reason: string, cause?: unknown): SegueError {
  const message = `${subject} did not load: ${reason}. Check its address.`;
  return new SegueError('image-missing', message, { cause });
}

/** The error for an element that fired `error` for `url`. That event does not give a reason. */
export function imageElementError(url: string): SegueError {
  return missingImageError(describeImage(url), 'it is missing, or is not an image');
}

/** Makes an image that has failed ask for its file again when the browser is next online. */
export function reloadWhenOnline(image: Element, urlAttribute: 'src' | 'href'): void {
  // The listener may never be called, so it must not keep a removed image in memory.
  const reference = new WeakRef(image);
  const reload = () => {
    const element = reference.deref();
    const url = element?.getAttribute(urlAttribute);
    if (!element || !url) return;
    // Firefox ignores an SVG image's URL if it is set to the value that it has.
    element.removeAttribute(urlAttribute);
    element.setAttribute(urlAttribute, url);
  };
  addEventListener('online', reload, { once: true });
}
